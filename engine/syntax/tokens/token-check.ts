import { sameRun } from '../../text/runs.ts';
import { BATCH, Scanner } from './scanner.ts';
import { TokenTable } from './token-table.ts';
import type { Tokens } from './tokens.ts';

/** Tokenizes `result` afresh. Returns the first of `tokens` that it does not repeat, or -1. */
export function firstChangedToken(tokens: Tokens, result: Uint8Array): number {
  const scanner = new Scanner(result, tokens.encoding);
  const batch = new TokenTable(BATCH);
  for (let first = 0; first <= tokens.count; first += BATCH) {
    const count = scanner.fill(batch, 0);
    const same = countSame(tokens, first, batch, count, result);
    if (same < count) return first + same;
  }
  return -1;
}

/** Both lists end in `EndOfInput`, so one cannot outrun the other unnoticed. */
function countSame(
  tokens: Tokens,
  first: number,
  batch: TokenTable,
  count: number,
  result: Uint8Array,
): number {
  for (let index = 0; index < count; index++) {
    const from = tokens.start[first + index];
    const length = tokens.end[first + index] - from;
    const newFrom = batch.start[index];
    if (batch.kind[index] !== tokens.kind[first + index] || batch.end[index] - newFrom !== length)
      return index;
    if (!sameRun(tokens.bytes, from, result, newFrom, length)) return index;
  }
  return count;
}
