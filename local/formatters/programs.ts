import { accessSync, constants } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { EfmtError } from '../../engine/problems/problem.ts';
import type { FormatterStep } from '../../engine/settings/settings.ts';
import { statOf } from '../disk/disk.ts';
import { FormatterProblems } from './problems.ts';
import type { Conditions } from './recipe.ts';

/** The words of a command that are paths from the repository's root. */
export function repositoryPaths(step: FormatterStep): string[] {
  if (typeof step === 'string' || 'style' in step) return [];
  return step.command.filter(
    (word, index) => /^\.\.?\//.test(word) || (index === 0 && /[\\/]/.test(word) && !isAbsolute(word)),
  );
}

export function findProgram(name: string, { env }: Conditions): string | undefined {
  // A relative entry of PATH could lead into the repository.
  const folders = (env.PATH ?? '').split(delimiter).filter(isAbsolute);
  const endings = process.platform === 'win32' ? [...(env.PATHEXT ?? '.EXE').split(';'), ''] : [''];
  return (isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name)))
    .flatMap((path) => endings.map((ending) => path + ending))
    .find(isExecutable);
}

/** `more` goes on from "is not on PATH". */
export function missingProgram(name: string, more = ''): never {
  const reason = isAbsolute(name) ? 'is not an executable file' : `is not on PATH${more}`;
  throw new EfmtError(FormatterProblems.missing, `the formatter in .efmt.yml needs ${name}, which ${reason}`);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statOf(path)?.isFile() === true;
  } catch {
    return false;
  }
}
