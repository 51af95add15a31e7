// The files that `status` and `sweep` look at.

import { lstatSync, realpathSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { EfmtError } from '../../engine/problems/problem.ts';
import { isErlangPath, loadProject, type Project } from '../../engine/settings/project.ts';
import { diskReader, pathFrom, statOf } from '../../local/disk/disk.ts';
import { findProjectRoot } from '../../local/disk/root.ts';
import type { FileStyle } from '../../local/formatters/recipe.ts';
import { readAttributes } from '../../local/git/attributes.ts';
import { openRecipes } from '../../local/git/recipes.ts';
import type { Repository } from '../../local/git/repository.ts';
import { listUnignored } from '../../local/git/work-tree.ts';
import type { HeaderFlags } from '../header-flags.ts';
import { printError } from '../output/diagnostics.ts';
import { SweepCommandProblems } from './problems.ts';

export interface Workspace {
  readonly root: string;
  readonly repository: Repository | undefined;
  readonly project: Project;
  readonly headerFlags: HeaderFlags;
  /** Whether a path is one of those on the command line, or lies below one. */
  isAskedFor(path: string): boolean;
  styleOf(path: string): FileStyle;
}

export interface Selection {
  readonly paths: readonly string[];
  readonly excluded: readonly {
    path: string;
    reason: 'settings' | 'linguist-generated' | 'name-not-utf-8';
  }[];
}

export async function openWorkspace(
  repository: Repository | undefined,
  named: readonly string[],
  headerFlags: HeaderFlags,
): Promise<Workspace> {
  const root = repository?.root ?? findProjectRoot(process.cwd()) ?? process.cwd();
  const scopes = named.map((path) => scopeOf(root, path));
  const isAskedFor = (path: string) =>
    scopes.length === 0 || scopes.some((scope) => scope === '' || `${path}/`.startsWith(`${scope}/`));
  const project = await loadProject(diskReader(root));
  const recipeFor = await openRecipes(project, { root, repository });
  const styleOf = (path: string) => ({ ...project.optionsFor(path), recipe: recipeFor(path) });
  return { root, repository, headerFlags, isAskedFor, project, styleOf };
}

function scopeOf(root: string, named: string): string {
  if (!statOf(named))
    throw new EfmtError(SweepCommandProblems.noSuchPath, 'no such file or folder', { path: named });
  const scope = pathFrom(root, realpathSync.native(named));
  if (scope.split('/')[0] === '..' || isAbsolute(scope)) {
    throw new EfmtError(SweepCommandProblems.noSuchPath, `is outside ${root}`, { path: named });
  }
  return scope;
}

/** What is on disk and not ignored. A link is not a second copy of its file. */
export async function filesOnDisk(workspace: Workspace): Promise<Selection> {
  const { root, repository } = workspace;
  const listed = repository
    ? listUnignored(repository.git)
    : (await import('../../local/disk/walk.ts')).walkFiles(root, root, printError);
  const isFile = (path: string) =>
    statOf(join(root, path))?.isFile() && !lstatSync(join(root, path)).isSymbolicLink();
  const erlang = [...new Set(listed)].filter(isErlangPath);
  return select(
    workspace,
    erlang.filter((path) => isGarbled(path) || isFile(path)),
  );
}

/** A name that is not UTF-8 lost bytes when it was decoded, and no longer leads to its file. */
function isGarbled(path: string): boolean {
  return path.includes('\ufffd');
}

export function select({ repository, project, isAskedFor }: Workspace, all: readonly string[]): Selection {
  const erlang = all.filter((path) => isErlangPath(path) && isAskedFor(path)).sort();
  const generated = repository && readAttributes(repository, erlang).generated;
  const selection = { paths: [] as string[], excluded: [] as Selection['excluded'][number][] };
  for (const path of erlang) {
    if (!project.selects(path)) selection.excluded.push({ path, reason: 'settings' });
    else if (generated?.has(path)) selection.excluded.push({ path, reason: 'linguist-generated' });
    else if (isGarbled(path)) selection.excluded.push({ path, reason: 'name-not-utf-8' });
    else selection.paths.push(path);
  }
  return selection;
}
