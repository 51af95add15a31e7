// The messages of the two commits that make a sweep.
import { printable } from '../problems/render.ts';
import { IGNORE_REVS_PATH } from './ignore-revs.ts';
import type { Plan, PlannedFile } from './plan.ts';

/** In the message of every formatting commit, and so the way to find one again after a rebase. */
export const SWEEP_PLEDGE = 'Only whitespace changes: every file has the same tokens as before.';

/** The file's name, and how much of it is taken if that is not all. */
export function describePlanned({ path, forms: { taken, left } }: PlannedFile): string {
  return printable(left === 0 ? path : `${path} (${taken} of ${taken + left} unformatted forms)`);
}

export function sweepMessage({ files }: Plan): string {
  const what = files.length === 1 ? printable(files[0].path) : `${files.length} files`;
  const list = files.map((file) => `- ${describePlanned(file)}\n`).join('');
  return `Format ${what}\n\n${SWEEP_PLEDGE}\n\n${list}`;
}

export function recordMessage(...sweeps: string[]): string {
  const what = sweeps.length === 1 ? 'a formatting commit' : 'formatting commits';
  return `Keep ${what} out of blame\n\nList ${sweeps.join(', ')} in ${IGNORE_REVS_PATH}.\n`;
}
