// Where numbers, characters and quoted text end. Each function takes an offset and returns a later one.
import { Byte, isContinuationByte } from '../../text/ascii.ts';

export const NOT_CLOSED = -1;

function isDigit(bytes: Uint8Array, at: number, base: number): boolean {
  if (at >= bytes.length) return false;
  const decimal = bytes[at] - Byte.Zero;
  if (decimal >= 0 && decimal < 10) return decimal < base;
  const letter = (bytes[at] | 0x20) - Byte.LowerA;
  return letter >= 0 && letter < 26 && letter + 10 < base;
}

export function digitsEnd(bytes: Uint8Array, from: number, base: number): number {
  let at = from;
  while (isDigit(bytes, at, base) || (bytes[at] === Byte.Underscore && isDigit(bytes, at + 1, base))) at++;
  return at;
}

/** The base that the digits from `start` to `end` declare, as in `16#ff`, or 0. */
export function declaredBase(bytes: Uint8Array, start: number, end: number): number {
  if (bytes[end] !== Byte.Hash) return 0;
  let base = 0;
  for (let at = start; at < end; at++) if (isDigit(bytes, at, 10)) base = base * 10 + bytes[at] - Byte.Zero;
  return base >= 2 && base <= 36 && isDigit(bytes, end + 1, base) ? base : 0;
}

/** `.5e-3`, or `.8#e2` in a number with a `base`. Returns `from` if there is no fraction. */
export function fractionEnd(bytes: Uint8Array, from: number, base: number): number {
  if (bytes[from] !== Byte.Dot || !isDigit(bytes, from + 1, base || 10)) return from;
  const end = digitsEnd(bytes, from + 1, base || 10);
  let at = end;
  if (base > 0 && bytes[at++] !== Byte.Hash) return end;
  if ((bytes[at++] | 0x20) !== Byte.LowerE) return end;
  if (bytes[at] === Byte.Plus || bytes[at] === Byte.Minus) at++;
  return isDigit(bytes, at, 10) ? digitsEnd(bytes, at, 10) : end;
}

export function codePointEnd(bytes: Uint8Array, from: number, utf8: boolean): number {
  let at = from + 1;
  while (utf8 && at < bytes.length && isContinuationByte(bytes[at])) at++;
  return Math.min(at, bytes.length);
}

/** `from` is just after the `$`. */
export function charEnd(bytes: Uint8Array, from: number, utf8: boolean): number {
  if (bytes[from] !== Byte.Backslash) return codePointEnd(bytes, from, utf8);
  let at = from + 1;
  if (bytes[at] === Byte.Caret) return codePointEnd(bytes, at + 1, utf8);
  if (bytes[at] === Byte.LowerX && bytes[at + 1] === Byte.OpenBrace) {
    at = digitsEnd(bytes, at + 2, 16);
    return bytes[at] === Byte.CloseBrace ? at + 1 : at;
  }
  if (bytes[at] === Byte.LowerX && isDigit(bytes, at + 1, 16) && isDigit(bytes, at + 2, 16)) return at + 3;
  while (at < from + 4 && isDigit(bytes, at, 8)) at++;
  return at > from + 1 ? at : codePointEnd(bytes, at, utf8);
}

/** `from` is just after the opening delimiter. */
export function quotedEnd(bytes: Uint8Array, from: number, closer: number, escapes: boolean): number {
  for (let at = from; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === closer) return at + 1;
    if (byte === Byte.Backslash && escapes) at += bytes[at + 1] === Byte.Caret ? 2 : 1;
  }
  return NOT_CLOSED;
}

export function blanksEnd(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && bytes[at] <= Byte.Space && bytes[at] !== Byte.LineFeed) at++;
  return at;
}

function quotesAt(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && bytes[at] === Byte.DoubleQuote) at++;
  return at - from;
}

/** How many quotes open a triple-quoted string at `from`: three or more that end their line. Otherwise 0. */
export function openingQuotes(bytes: Uint8Array, from: number): number {
  // Inside a run of quotes nothing opens, and counting there would take quadratic time.
  if (from > 0 && bytes[from - 1] === Byte.DoubleQuote) return 0;
  const quotes = quotesAt(bytes, from);
  return quotes >= 3 && bytes[blanksEnd(bytes, from + quotes)] === Byte.LineFeed ? quotes : 0;
}

export function tripleQuotedEnd(bytes: Uint8Array, from: number, quotes: number): number {
  for (let at = bytes.indexOf(Byte.LineFeed, from); at >= 0; at = bytes.indexOf(Byte.LineFeed, at)) {
    at = blanksEnd(bytes, at + 1);
    if (quotesAt(bytes, at) >= quotes) return at + quotes;
  }
  return NOT_CLOSED;
}

/** The byte that closes a sigil opened by `opener`, or -1. */
export function sigilCloser(opener: number): number {
  const index = '([{</|\'"`#'.indexOf(String.fromCharCode(opener));
  return index < 0 ? -1 : ')]}>/|\'"`#'.charCodeAt(index);
}
