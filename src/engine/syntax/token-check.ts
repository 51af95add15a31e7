import { withScratch } from '../scratch.ts';
import { Scanner } from './scanner.ts';
import { TokenTable } from './token-table.ts';
import type { Tokens } from './tokens.ts';

/** Small enough to stay in the processor's cache. */
const BATCH = 2048;

/** Tokenizes `result` afresh. Returns the first of `tokens` that it does not repeat, or -1. */
export function firstChangedToken(tokens: Tokens, result: Uint8Array): number {
  return withScratch(() => {
    const scanner = new Scanner(result, tokens.encoding);
    const batch = new TokenTable(BATCH);
    for (let first = 0; first <= tokens.count; first += BATCH) {
      const count = scanner.fill(batch, 0);
      const same = countSame(tokens, first, batch, count, result);
      if (same < count) return first + same;
    }
    return -1;
  });
}

/** Both lists end in `EndOfInput`, so one cannot outrun the other unnoticed. */
function countSame(
  tokens: Tokens,
  first: number,
  batch: TokenTable,
  count: number,
  result: Uint8Array,
): number {
  const { bytes, kind, start, end } = tokens;
  const { kind: newKind, start: newStart, end: newEnd } = batch;
  for (let index = 0; index < count; index++) {
    const from = start[first + index];
    const to = end[first + index];
    const shift = newStart[index] - from;
    if (newKind[index] !== kind[first + index] || newEnd[index] !== to + shift) return index;
    for (let at = from; at < to; at++) if (bytes[at] !== result[at + shift]) return index;
  }
  return count;
}
