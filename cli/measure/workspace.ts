// The project that `status` and `sweep` work in, and the part of it that was asked for.

import { realpathSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { EfmtError } from '../../engine/problems/problem.ts';
import type { Project } from '../../engine/settings/project.ts';
import type { StyleName } from '../../engine/types.ts';
import { pathFrom, statOf } from '../../local/disk/disk.ts';
import { openProject } from '../../local/disk/project.ts';
import { findProjectRoot } from '../../local/disk/root.ts';
import type { FileStyle } from '../../local/formatters/recipe.ts';
import { GitProblems } from '../../local/git/problems.ts';
import { openRecipes } from '../../local/git/recipes.ts';
import { openRepository, type Repository } from '../../local/git/repository.ts';
import type { HeaderFlags } from '../header-flags.ts';
import type { StyleFlags } from '../style-flags.ts';
import { type Checkout, openCheckout } from './checkout.ts';
import { SweepCommandProblems } from './problems.ts';

export interface Workspace {
  readonly root: string;
  readonly repository: Repository | undefined;
  readonly checkout: Checkout;
  readonly project: Project;
  readonly headerFlags: HeaderFlags;
  /** The paths on the command line, from the root. */
  readonly named: readonly string[];
  /** Whether a path is one of those, or lies below one. */
  isAskedFor(path: string): boolean;
  styleOf(path: string): FileStyle;
}

export function repositoryIfAny(): Repository | undefined {
  try {
    return openRepository();
  } catch (error) {
    const absent: string[] = [GitProblems.notARepository.code, GitProblems.gitMissing.code];
    if (error instanceof EfmtError && absent.includes(error.code)) return undefined;
    throw error;
  }
}

export async function openWorkspace(
  repository: Repository | undefined,
  paths: readonly string[],
  flags: HeaderFlags & StyleFlags,
): Promise<Workspace> {
  const root = repository?.root ?? findProjectRoot(process.cwd()) ?? process.cwd();
  const checkout = openCheckout(root, repository);
  const named = paths.map((path) => fromRoot(root, checkout, path));
  const isAskedFor = (path: string) => named.length === 0 || named.some((scope) => holds(scope, path));
  const project = await openProject(root, flags, checkout.read);
  const recipeFor = await openRecipes(project, { root, repository });
  const styleOf = (path: string) => ({ ...project.optionsFor(path), recipe: recipeFor(path) });
  return { root, repository, checkout, headerFlags: flags, named, isAskedFor, project, styleOf };
}

/** As under `--style`. */
export function inStyle(workspace: Workspace, style: StyleName): Workspace {
  const project = workspace.project.withStyle(style);
  return { ...workspace, project, styleOf: (path) => project.optionsFor(path) };
}

function holds(scope: string, path: string): boolean {
  return scope === '' || `${path}/`.startsWith(`${scope}/`);
}

function fromRoot(root: string, { absent }: Checkout, named: string): string {
  const exists = statOf(named) !== undefined;
  const scope = pathFrom(root, exists ? realpathSync.native(named) : resolve(named));
  if (!exists && !(named && [...absent].some((path) => holds(scope, path)))) {
    throw new EfmtError(SweepCommandProblems.noSuchPath, 'no such file or folder', { path: named });
  }
  if (scope.split('/')[0] === '..' || isAbsolute(scope)) {
    throw new EfmtError(SweepCommandProblems.noSuchPath, `is outside ${root}`, { path: named });
  }
  return scope;
}
