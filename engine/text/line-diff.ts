import diffSequencesModule from '@jest/diff-sequences';
import { partitionPoint } from '../basics/partition-point.ts';
import type { LineRange, Source } from '../types.ts';
import { decode, toBytes } from './encoding.ts';

// The package's types describe its CommonJS entry, while its ES module exports the function itself.
const diffSequences = diffSequencesModule as unknown as typeof diffSequencesModule.default;

/** A stretch that differs. Indexes count from 0, and the ends are excluded. */
export interface Hunk {
  readonly beforeStart: number;
  readonly beforeEnd: number;
  readonly afterStart: number;
  readonly afterEnd: number;
}

/** Myers' algorithm is quadratic in the number of differences, so longer input is first cut into pieces. */
const LONGEST_UNCUT = 4000;
const MAX_COMPARISONS = 50_000_000;

/** One character per byte, without each LF and a CR before it. */
export function splitLines(bytes: Uint8Array): string[] {
  const lines = decode(bytes, 'latin1').split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** The lines of `after` that `before` lacks. */
export function touchedLines(before: Source | undefined, after: Source): LineRange[] {
  return diffLines(splitLines(toBytes(before ?? '')), splitLines(toBytes(after)))
    .filter(({ afterStart, afterEnd }) => afterEnd > afterStart)
    .map(({ afterStart, afterEnd }) => ({ first: afterStart + 1, last: afterEnd }));
}

export function diffLines(before: readonly string[], after: readonly string[]): Hunk[] {
  return hunksOf(matchLines(before, after), before.length);
}

/** What lies between the matches that `matchLines` found. */
export function hunksOf(origins: Int32Array, beforeLength: number): Hunk[] {
  const hunks: Hunk[] = [];
  let beforeStart = 0;
  let afterStart = 0;
  const close = (beforeEnd: number, afterEnd: number) => {
    if (beforeEnd > beforeStart || afterEnd > afterStart)
      hunks.push({ beforeStart, beforeEnd, afterStart, afterEnd });
    beforeStart = beforeEnd + 1;
    afterStart = afterEnd + 1;
  };
  origins.forEach((origin, index) => {
    if (origin >= 0) close(origin, index);
  });
  close(beforeLength, origins.length);
  return hunks;
}

/** For each line of `after`, the line of `before` that it repeats, or -1. */
export function matchLines(before: readonly string[], after: readonly string[]): Int32Array {
  const origins = new Int32Array(after.length).fill(-1);
  let head = 0;
  let beforeEnd = before.length;
  let afterEnd = after.length;
  for (; head < beforeEnd && head < afterEnd && before[head] === after[head]; head++) origins[head] = head;
  while (beforeEnd > head && afterEnd > head && before[beforeEnd - 1] === after[afterEnd - 1]) {
    origins[--afterEnd] = --beforeEnd;
  }
  if (head === beforeEnd || head === afterEnd) return origins;

  // A line that only one side has cannot match, and leaving it out keeps a rewritten file quick.
  const ids = new Map<string, number>();
  for (let at = head; at < beforeEnd; at++) if (!ids.has(before[at])) ids.set(before[at], ids.size);
  const b = numbered(after, head, afterEnd, (line) => ids.get(line));
  const inAfter = new Set(b.ids);
  const a = numbered(before, head, beforeEnd, (line) => {
    const id = ids.get(line);
    return id !== undefined && inAfter.has(id) ? id : undefined;
  });
  matchIds(a.ids, b.ids, (inA, inB) => {
    origins[b.places[inB]] = a.places[inA];
  });
  return origins;
}

function numbered(
  lines: readonly string[],
  from: number,
  to: number,
  idOf: (line: string) => number | undefined,
) {
  const ids: number[] = [];
  const places: number[] = [];
  for (let at = from; at < to; at++) {
    const id = idOf(lines[at]);
    if (id === undefined) continue;
    ids.push(id);
    places.push(at);
  }
  return { ids, places };
}

function matchIds(
  a: readonly number[],
  b: readonly number[],
  found: (inA: number, inB: number) => void,
): void {
  const cuts = a.length + b.length > LONGEST_UNCUT ? uniqueCommonRun(a, b) : [];
  let comparisons = 0;
  let fromA = 0;
  let fromB = 0;
  for (const [toA, toB] of [...cuts, [a.length, b.length]]) {
    const isCommon = (i: number, j: number) => {
      if (++comparisons > MAX_COMPARISONS) throw new RangeError('too many differences');
      return a[fromA + i] === b[fromB + j];
    };
    try {
      diffSequences(toA - fromA, toB - fromB, isCommon, (count, i, j) => {
        for (let n = 0; n < count; n++) found(fromA + i + n, fromB + j + n);
      });
    } catch (error) {
      // What is left of the piece counts as rewritten.
      if (comparisons <= MAX_COMPARISONS) throw error;
    }
    if (toA < a.length) found(toA, toB);
    fromA = toA + 1;
    fromB = toB + 1;
  }
}

/** The longest run, in the same order on both sides, of values that each side has once. */
function uniqueCommonRun(a: readonly number[], b: readonly number[]): [number, number][] {
  const [placeInA, placeInB] = [a, b].map((values) => {
    const places = new Map<number, number>();
    for (const [at, value] of values.entries()) places.set(value, places.has(value) ? -1 : at);
    return places;
  });
  interface Link {
    readonly pair: [number, number];
    readonly previous: Link | undefined;
  }
  const runEnds: Link[] = [];
  for (const [value, inB] of placeInB) {
    const inA = placeInA.get(value) ?? -1;
    if (inA < 0 || inB < 0) continue;
    const length = partitionPoint(runEnds.length, (at) => runEnds[at].pair[0] < inA);
    runEnds[length] = { pair: [inA, inB], previous: runEnds[length - 1] };
  }
  const run: [number, number][] = [];
  for (let link = runEnds.at(-1); link; link = link.previous) run.push(link.pair);
  return run.reverse();
}
