// The `patch` of a changed file is a unified diff without the file header:
//
//   @@ -7,3 +7,3 @@ start() ->
//        A = 1,
//   -    B = 2,
//   +    B=3,
//        A + B.
//   \ No newline at end of file
import type { LineRange } from '../../../engine/types.ts';

interface PatchLine {
  readonly sign: string;
  /** With its line end, if it has one. */
  text: string;
}

interface PatchHunk {
  /** How many lines of the new file come before the hunk. */
  readonly offset: number;
  readonly lines: PatchLine[];
}

const HEADER = /^@@ -\d+(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;

/** Nothing for a patch that is absent or does not add up. */
function parsePatch(patch = ''): PatchHunk[] | undefined {
  const hunks: PatchHunk[] = [];
  let [oldLeft, newLeft] = [0, 0];
  for (const line of patch.replace(/\n$/, '').split('\n')) {
    const header = HEADER.exec(line);
    const lines = hunks.at(-1)?.lines;
    const previous = lines?.at(-1);
    if (header && oldLeft === 0 && newLeft === 0) {
      [oldLeft, newLeft] = [Number(header[1] ?? 1), Number(header[3] ?? 1)];
      hunks.push({ offset: Number(header[2]) - (newLeft === 0 ? 0 : 1), lines: [] });
    } else if (previous && line.startsWith('\\')) {
      previous.text = previous.text.slice(0, -1);
    } else if (lines && /^[-+ ]/.test(line)) {
      lines.push({ sign: line[0], text: `${line.slice(1)}\n` });
      if (line[0] !== '+') oldLeft--;
      if (line[0] !== '-') newLeft--;
    } else return undefined;
  }
  return oldLeft === 0 && newLeft === 0 ? hunks : undefined;
}

/** The stretches a suggestion may cover: inside a hunk, and with no deleted line between its ends. */
export function anchorableRanges(patch: string | undefined): LineRange[] {
  const ranges: LineRange[] = [];
  for (const { offset, lines } of parsePatch(patch) ?? []) {
    let [first, last] = [offset + 1, offset];
    for (const { sign } of lines) {
      if (sign !== '-') last++;
      else {
        ranges.push({ first, last });
        first = last + 1;
      }
    }
    ranges.push({ first, last });
  }
  return ranges.filter(({ first, last }) => first <= last);
}

/** The content of a new file, as far as its patch tells. */
export function addedText(patch: string | undefined): string | undefined {
  return parsePatch(patch)?.[0].lines.reduce((text, line) => text + line.text, '');
}

export interface Reverted {
  readonly bytes: Uint8Array;
  /** False when a deleted line is not ASCII: a patch is text, and does not say which bytes that stands for. */
  readonly certain: boolean;
  readonly deletions: number;
  readonly additions: number;
}

/** Undoes a patch, which saves downloading the old file. Nothing if the patch does not fit `after`. */
export function revertPatch(after: Uint8Array, patch: string | undefined): Reverted | undefined {
  const hunks = parsePatch(patch);
  if (!hunks) return undefined;
  const afterText = Buffer.from(after).toString('latin1');
  const afterLines = afterText.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const counts = { deletions: 0, additions: 0, certain: true };
  let [before, next] = ['', 0];
  for (const { offset, lines } of hunks) {
    if (offset < next) return undefined;
    before += afterLines.slice(next, offset).join('');
    next = offset;
    for (const { sign, text } of lines) {
      if (sign === '-') {
        before += Buffer.from(text).toString('latin1');
        counts.deletions++;
        counts.certain &&= asciiOf(text) === text;
        continue;
      }
      const line = afterLines.at(next++);
      if (line === undefined || asciiOf(line) !== asciiOf(text)) return undefined;
      if (sign === ' ') before += line;
      else counts.additions++;
    }
  }
  return { bytes: Buffer.from(before + afterLines.slice(next).join(''), 'latin1'), ...counts };
}

function asciiOf(text: string): string {
  return text.replace(/\P{ASCII}/gu, '');
}
