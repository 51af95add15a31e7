import { withScratch } from '../scratch.ts';
import { viewOf } from '../text/bytes.ts';
import { BATCH, Scanner } from './scanner.ts';
import { TokenTable } from './token-table.ts';
import type { Tokens } from './tokens.ts';

/** Tokenizes `result` afresh. Returns the first of `tokens` that it does not repeat, or -1. */
export function firstChangedToken(tokens: Tokens, result: Uint8Array): number {
  return withScratch(() => {
    const scanner = new Scanner(result, tokens.encoding);
    const batch = new TokenTable(BATCH);
    const texts = new TextComparison(tokens.bytes, result);
    for (let first = 0; first <= tokens.count; first += BATCH) {
      const count = scanner.fill(batch, 0);
      const same = countSame(tokens, first, batch, count, texts);
      if (same < count) return first + same;
    }
    return -1;
  });
}

/** Both lists end in `EndOfInput`, so one cannot outrun the other unnoticed. */
function countSame(tokens: Tokens, first: number, batch: TokenTable, count: number, texts: TextComparison) {
  const { kind, start, end } = tokens;
  const { kind: newKind, start: newStart, end: newEnd } = batch;
  for (let index = 0; index < count; index++) {
    const from = start[first + index];
    const to = end[first + index];
    const shift = newStart[index] - from;
    if (newKind[index] !== kind[first + index] || newEnd[index] !== to + shift) return index;
    if (!texts.agree(from, to, shift)) return index;
  }
  return count;
}

/** Compares ahead, four bytes at a time, since most tokens have moved just as far as the one before. */
class TextComparison {
  private readonly beforeWords: DataView;
  private readonly afterWords: DataView;
  private shift = 0;
  private agreedUpTo = 0;

  constructor(
    private readonly before: Uint8Array,
    private readonly after: Uint8Array,
  ) {
    this.beforeWords = viewOf(before);
    this.afterWords = viewOf(after);
  }

  /** Whether the bytes from `from` to `to` stand `shift` further on afterwards. Ask in order. */
  agree(from: number, to: number, shift: number): boolean {
    if (shift !== this.shift || to > this.agreedUpTo) {
      this.shift = shift;
      this.agreedUpTo = this.firstDifference(from, shift);
    }
    return to <= this.agreedUpTo;
  }

  private firstDifference(from: number, shift: number): number {
    const { before, after, beforeWords, afterWords } = this;
    const end = Math.min(before.length, after.length - shift);
    let at = from;
    for (; at + 4 <= end; at += 4) {
      const differingBits = beforeWords.getInt32(at) ^ afterWords.getInt32(at + shift);
      if (differingBits !== 0) return at + (Math.clz32(differingBits) >> 3);
    }
    while (at < end && before[at] === after[at + shift]) at++;
    return at;
  }
}
