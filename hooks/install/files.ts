import { accessSync, constants, lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { EfmtError } from '../../engine/problems/problem.ts';
import { reasonFor } from '../../local/disk/errors.ts';
import { HookProblems } from '../problems.ts';

/** The script is complete and known to be runnable before `putInPlace` moves anything. */
export function writeHook(folder: string, script: string, putInPlace: (draft: string) => void): void {
  const draft = join(folder, `pre-commit.efmt-bot-${process.pid}`);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(draft, script, { mode: 0o755 });
    accessSync(draft, constants.X_OK);
    putInPlace(draft);
  } catch (error) {
    if (readHook(draft) !== undefined) rmSync(draft);
    throw new EfmtError(
      HookProblems.hookNotWritten,
      `could not install the hook in ${shown(folder)}: ${reasonFor(error)}`,
    );
  }
}

/** Empty for something that exists and cannot be read, such as a dangling link: that is kept too. */
export function readHook(path: string): string | undefined {
  try {
    lstatSync(path);
  } catch {
    return undefined;
  }
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function shown(path: string): string {
  const near = relative(process.cwd(), path);
  return near.startsWith('..') ? path : near;
}
