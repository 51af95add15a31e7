import { Byte } from '../../text/ascii.ts';
import { spells } from '../../text/characters.ts';
import { sameRun } from '../../text/runs.ts';
import type { Tokens } from './tokens.ts';

/** After a backslash these stand for another character. */
const ESCAPE_LETTERS = 'bdefnrstv^';

export function isQuoted(tokens: Tokens, token: number): boolean {
  return tokens.bytes[tokens.start[token]] === Byte.Quote;
}

/** Whether the token is the atom `word`, however that is quoted and escaped. */
export function isAtomNamed(tokens: Tokens, token: number, word: string): boolean {
  const bytes = tokens.bytes;
  const start = tokens.start[token];
  if (!isQuoted(tokens, token))
    return tokens.end[token] - start === word.length && spells(bytes, start, word);
  const end = tokens.end[token] - 1;
  let at = start + 1;
  for (let i = 0; i < word.length; i++) {
    if (at >= end) return false;
    const wanted = word.charCodeAt(i);
    if (bytes[at] === Byte.Backslash) at = afterEscapeOf(wanted, bytes, at + 1, end);
    else if (bytes[at++] !== wanted) return false;
  }
  return at === end;
}

/** Past `end` if the escape at `from` stands for another character. */
function afterEscapeOf(wanted: number, bytes: Uint8Array, from: number, end: number): number {
  const first = bytes[from];
  if (first === wanted && first !== Byte.LowerX && !ESCAPE_LETTERS.includes(String.fromCharCode(first)))
    return from + 1;
  const isHex = first === Byte.LowerX;
  const isBraced = isHex && bytes[from + 1] === Byte.OpenBrace;
  const base = isHex ? 16 : 8;
  const stop = isBraced ? end : Math.min(from + 3, end);
  let at = from + (isHex ? 1 : 0) + (isBraced ? 1 : 0);
  let value = 0;
  while (at < stop && digitValue(bytes[at]) < base && value <= wanted)
    value = value * base + digitValue(bytes[at++]);
  if (isBraced && bytes[at++] !== Byte.CloseBrace) return end + 1;
  return value === wanted ? at : end + 1;
}

function digitValue(byte: number): number {
  if (byte >= Byte.Zero && byte < Byte.Zero + 10) return byte - Byte.Zero;
  return (byte | 0x20) >= Byte.LowerA ? (byte | 0x20) - Byte.LowerA + 10 : 36;
}

/** Apart from quotes. */
export function sameAtom(tokens: Tokens, a: number, b: number): boolean {
  const quoteA = isQuoted(tokens, a) ? 1 : 0;
  const quoteB = isQuoted(tokens, b) ? 1 : 0;
  const length = tokens.end[a] - tokens.start[a] - 2 * quoteA;
  if (tokens.end[b] - tokens.start[b] - 2 * quoteB !== length) return false;
  return sameRun(tokens.bytes, tokens.start[a] + quoteA, tokens.bytes, tokens.start[b] + quoteB, length);
}
