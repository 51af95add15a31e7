// Which lines a set of edits rewrites. It is read off the edits, in linear time, with no diff.
import { countLines } from '../text/bytes.ts';
import type { Edit } from '../types.ts';

/** What happens to an input line. One that is `spaced` stays, and gets more blank lines above it. */
export const LineFate = { kept: 0, spaced: 1, rewritten: 2 } as const;

/** A `LineFate` for each input line, indexed from 1. */
export function lineFates(
  source: Uint8Array,
  edits: readonly Edit[],
  total = countLines(source),
): Uint8Array {
  const fates = new Uint8Array(total + 1);
  for (const edit of edits) {
    if (edit.lines.first === edit.lines.last) {
      fates[edit.lines.first] = LineFate.rewritten;
      continue;
    }
    const before = gapLines(source, edit);
    const after = edit.text.split('\n');
    const { first } = edit.lines;
    const last = first + before.length - 1;
    if (after.length === 1) {
      fates.fill(LineFate.rewritten, first, last + 1);
      continue;
    }
    if (before[0] !== after[0]) fates[first] = LineFate.rewritten;
    if (last <= total && before.at(-1) !== after.at(-1)) fates[last] = LineFate.rewritten;
    // The lines inside a rewrite are not blank, and all count.
    let blanksWanted = edit.rewrite ? 0 : after.length - 2;
    for (let index = 1; index < before.length - 1; index++) {
      if (blanksWanted > 0 && before[index] === after[1]) blanksWanted--;
      else fates[first + index] = LineFate.rewritten;
    }
    if (after.length > before.length) fates[Math.min(last, total)] ||= LineFate.spaced;
  }
  return fates;
}

function gapLines(source: Uint8Array, { start, end }: Edit): string[] {
  let gap = '';
  for (let at = start; at < end; at++) gap += String.fromCharCode(source[at]);
  return gap.split('\n');
}
