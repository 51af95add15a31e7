// The size of a batch as `git diff --numstat` and GitHub will show it. git's diff is not the shortest
// one: between changed lines it gives up on those that occur all over the file, such as blank lines
// and `end`, and shows them as changed too (`xdl_cleanup_records`). So those are counted as well.
import { applyEdits } from '../format/edits.ts';
import { splitLines } from '../text/line-diff.ts';
import type { Edit } from '../types.ts';
import { LineFate, lineFates } from './line-fates.ts';

/** The lines added or the lines removed, whichever is more. It errs on the high side. */
export function diffSize(source: Uint8Array, edits: readonly Edit[], output?: Uint8Array): number {
  if (edits.length === 0) return 0;
  const before = splitLines(source);
  const after = splitLines(output ?? applyEdits(source, edits));
  const fates = lineFates(source, edits);
  const isCommon = commonLines(before, after);

  let removed = 0;
  // Unchanged common lines since the last rewritten one; none once a rarer line anchors the diff.
  let adrift: number | undefined;
  for (const [index, line] of before.entries()) {
    if (fates[index + 1] === LineFate.rewritten) {
      removed += 1 + (adrift ?? 0);
      adrift = 0;
    } else if (adrift !== undefined) {
      adrift = isCommon(line) ? adrift + 1 : undefined;
    }
  }
  return Math.max(1, removed, removed + after.length - before.length);
}

function commonLines(...versions: string[][]): (line: string) => boolean {
  const often = Math.sqrt(Math.min(...versions.map((lines) => lines.length)));
  const common = new Set<string>();
  for (const lines of versions) {
    const counts = new Map<string, number>();
    for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
    for (const [line, count] of counts) if (count >= often) common.add(line);
  }
  return (line) => common.has(line);
}
