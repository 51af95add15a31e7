// The messages of the two commits that make a sweep.
import { printable } from '../problems/render.ts';
import { IGNORE_REVS_PATH } from './ignore-revs.ts';
import type { Plan, PlannedFile } from './plan.ts';

/** The file's name, and how much of it is taken if that is not all. */
export function describePlanned({ path, forms: { taken, left } }: PlannedFile): string {
  return printable(left === 0 ? path : `${path} (${taken} of ${taken + left} unformatted forms)`);
}

export function sweepMessage({ files }: Plan): string {
  const what = files.length === 1 ? printable(files[0].path) : `${files.length} files`;
  const list = files.map((file) => `- ${describePlanned(file)}\n`).join('');
  return `Format ${what}\n\nOnly whitespace changes: every file has the same tokens as before.\n\n${list}`;
}

export function recordMessage(sweep: string): string {
  return `Keep a formatting commit out of blame\n\nList ${sweep} in ${IGNORE_REVS_PATH}.\n`;
}
