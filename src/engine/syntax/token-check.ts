import { Scanner } from './scanner.ts';
import { Tok } from './token-kind.ts';
import type { Tokens } from './tokens.ts';

/** Tokenizes `result` afresh. Returns the first of `tokens` that it does not repeat, or -1. */
export function firstChangedToken(tokens: Tokens, result: Uint8Array): number {
  const { bytes, kind, start, end, count } = tokens;
  const scanner = new Scanner(result, tokens.encoding);
  for (let index = 0; index < count; index++) {
    if (scanner.next() !== kind[index]) return index;
    const from = start[index];
    const to = end[index];
    const shift = scanner.start - from;
    if (scanner.end !== to + shift) return index;
    for (let at = from; at < to; at++) if (bytes[at] !== result[at + shift]) return index;
  }
  return scanner.next() === Tok.EndOfInput ? -1 : count;
}
