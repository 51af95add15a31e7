// Reads bytes, never decoded text: the file comes back in its own encoding, and no strings are built.
// It accepts any input. What is not Erlang becomes a token that no grammar rule takes.

import { MAX_RESULT_BYTES } from '../../problems/limits.ts';
import { Byte, bomLength } from '../../text/ascii.ts';
import { CharClass, LATIN1_CLASSES, spells, UTF8_CLASSES, wideClass } from '../../text/characters.ts';
import type { Encoding } from '../../text/platform.ts';
import { asciiNameEnd, indentationEnd } from '../../text/runs.ts';
import {
  blanksEnd,
  charEnd,
  codePointEnd,
  declaredBase,
  digitsEnd,
  fractionEnd,
  NOT_CLOSED,
  openingQuotes,
  quotedEnd,
  sigilCloser,
  tripleQuotedEnd,
} from './literal-ends.ts';
import { longestSpelling, SHORT_SYMBOLS, UNDECIDED, wordKind } from './scanner-tables.ts';
import { Tok } from './token-kind.ts';
import type { TokenTable } from './token-table.ts';

/** Stands for a no-break space, which is skipped like any blank. */
const WIDE_BLANK = -1 as Tok;

/** Few enough tokens to stay in the processor's cache, and for V8 to optimise `fill` only once. */
export const BATCH = 1024;

export class Scanner {
  /** The end of the last token read, and the line that it ends on. */
  private end: number;
  private line: number = 1;

  private readonly utf8: boolean;
  private readonly classes: Uint8Array;
  private readonly textStart: number;
  private afterHash: number = 0;
  /** No later line starts with this many quotes. Remembering it keeps the search linear. */
  private unmatchedQuotes: number = MAX_RESULT_BYTES;

  constructor(
    private readonly bytes: Uint8Array,
    encoding: Encoding,
  ) {
    this.utf8 = encoding === 'utf-8';
    this.classes = encoding === 'utf-8' ? UTF8_CLASSES : LATIN1_CLASSES;
    this.textStart = bomLength(bytes);
    this.end = bomLength(bytes);
  }

  /** Reads a batch of tokens, or all up to `EndOfInput`, into `table` from row `from`. Returns the rows in use. */
  fill(table: TokenTable, from: number): number {
    const bytes = this.bytes;
    const classes = this.classes;
    const size = bytes.length;
    let at = this.end;
    let line = this.line;
    let row = from;
    // Nine in ten tokens are a name or a short symbol, and this loop reads those by itself.
    while (row < from + BATCH) {
      const first = at;
      let kind: Tok = UNDECIDED;
      if (at < size) {
        const byte = bytes[at++];
        const charClass = classes[byte];
        if (charClass === CharClass.Blank) {
          if (byte === Byte.LineFeed) line++;
          // Most spaces stand alone.
          if (byte !== Byte.Space) at = indentationEnd(bytes, at);
          continue;
        }
        if (charClass >= CharClass.Lower) {
          at = asciiNameEnd(bytes, at);
          if (at < size && bytes[at] >= 0x80) at = this.nameEnd(at);
          kind = charClass === CharClass.Lower ? wordKind(bytes, first, at) : Tok.Variable;
        } else {
          const symbol = SHORT_SYMBOLS[(byte << 8) | (at < size ? bytes[at] : 0)];
          kind = symbol >> 1;
          at += symbol & 1;
        }
      }
      table.start[row] = first;
      table.line[row] = line;
      if (kind === UNDECIDED) {
        this.line = line;
        kind = this.other(first);
        at = this.end;
        line = this.line;
        if (kind === WIDE_BLANK) continue;
      }
      table.kind[row] = kind;
      table.end[row] = at;
      table.endLine[row++] = line;
      if (kind === Tok.EndOfInput) break;
    }
    this.end = at;
    this.line = line;
    return row;
  }

  private token(kind: Tok, end: number): Tok {
    this.end = end;
    return kind;
  }

  /** Ends a token that may hold line ends. */
  private longToken(kind: Tok, start: number, end: number): Tok {
    const bytes = this.bytes;
    this.end = end === NOT_CLOSED ? bytes.length : end;
    for (let at = start; at < this.end; at++) if (bytes[at] === Byte.LineFeed) this.line++;
    return end === NOT_CLOSED ? Tok.Unclosed : kind;
  }

  private other(at: number): Tok {
    const bytes = this.bytes;
    if (at === bytes.length) return this.token(Tok.EndOfInput, at);
    switch (bytes[at]) {
      case Byte.Percent:
        return this.comment(at);
      case Byte.DoubleQuote:
        return this.longToken(Tok.String, at, this.stringEnd(at, true));
      case Byte.Quote:
        return this.longToken(Tok.Atom, at, quotedEnd(bytes, at + 1, Byte.Quote, true));
      case Byte.Dollar:
        return this.longToken(
          at + 1 < bytes.length ? Tok.Char : Tok.Stray,
          at,
          charEnd(bytes, at + 1, this.utf8),
        );
      case Byte.Tilde:
        return this.sigil(at);
      case Byte.Dot:
        return this.endsForm(at + 1) && !this.isSpacedField(at)
          ? this.token(Tok.FullStop, at + 1)
          : this.symbol(at);
      case Byte.Less:
        return this.isMarker(at, '<<<<<<<') && this.opensConflict(at) ? this.conflict(at) : this.symbol(at);
      case Byte.Hash:
        return this.hash(at);
      default:
        if (this.classes[bytes[at]] === CharClass.Digit) return this.number(at);
        return bytes[at] < 0x80 || !this.utf8 ? this.symbol(at) : this.wide(at);
    }
  }

  /** What starts with a UTF-8 character of several bytes. */
  private wide(at: number): Tok {
    const charClass = wideClass(this.bytes, at);
    if (charClass === CharClass.Blank) return this.token(WIDE_BLANK, at + 2);
    if (charClass < CharClass.Lower) return this.symbol(at);
    return this.token(charClass === CharClass.Lower ? Tok.Atom : Tok.Variable, this.nameEnd(at));
  }

  private nameEnd(from: number): number {
    const bytes = this.bytes;
    const classes = this.classes;
    let at = from;
    while (at < bytes.length) {
      const byte = bytes[at];
      if (classes[byte] >= CharClass.AtSign) at++;
      else if (byte >= 0x80 && this.utf8 && wideClass(bytes, at) >= CharClass.AtSign) at += 2;
      else break;
    }
    return at;
  }

  private symbol(at: number): Tok {
    const symbol = longestSpelling(this.bytes, at);
    if (symbol) return this.token(symbol.kind, at + symbol.text.length);
    return this.token(Tok.Stray, codePointEnd(this.bytes, at, this.utf8));
  }

  private number(at: number): Tok {
    const bytes = this.bytes;
    const decimalEnd = digitsEnd(bytes, at, 10);
    const base = declaredBase(bytes, at, decimalEnd);
    const integerEnd = base > 0 ? digitsEnd(bytes, decimalEnd + 1, base) : decimalEnd;
    const end = fractionEnd(bytes, integerEnd, base);
    return this.token(end > integerEnd ? Tok.Float : Tok.Integer, end);
  }

  private lineEnd(from: number): number {
    const at = this.bytes.indexOf(Byte.LineFeed, from);
    return at < 0 ? this.bytes.length : at;
  }

  /** A comment's trailing spaces, and the CR of its line end, belong to the next gap. */
  private comment(at: number): Tok {
    let end = this.lineEnd(at);
    while (this.bytes[end - 1] === Byte.Space || this.bytes[end - 1] === Byte.Return) end--;
    return this.token(Tok.Comment, end);
  }

  private stringEnd(at: number, escapes: boolean): number {
    const quotes = openingQuotes(this.bytes, at);
    if (quotes > 0 && quotes < this.unmatchedQuotes) {
      const end = tripleQuotedEnd(this.bytes, at, quotes);
      if (end !== NOT_CLOSED) return end;
      // Before OTP 27 this is an empty string and the start of another.
      this.unmatchedQuotes = quotes;
    }
    return quotedEnd(this.bytes, at + 1, Byte.DoubleQuote, escapes);
  }

  private sigil(at: number): Tok {
    const bytes = this.bytes;
    const open = this.nameEnd(at + 1);
    const closer = open < bytes.length ? sigilCloser(bytes[open]) : -1;
    if (closer < 0) return this.token(Tok.Stray, at + 1);
    const name = bytes[at + 1];
    const escapes = open === at + 1 || (open === at + 2 && (name === Byte.LowerS || name === Byte.LowerB));
    const end =
      closer === Byte.DoubleQuote
        ? this.stringEnd(open, escapes)
        : quotedEnd(bytes, open + 1, closer, escapes);
    return this.longToken(Tok.Sigil, at, end === NOT_CLOSED ? end : this.nameEnd(end));
  }

  private endsForm(at: number): boolean {
    if (at === this.bytes.length) return true;
    const byte = this.bytes[at];
    const charClass = byte >= 0x80 && this.utf8 ? wideClass(this.bytes, at) : this.classes[byte];
    return charClass === CharClass.Blank || byte === Byte.Percent;
  }

  /** An escript's `#!` line counts as a comment. */
  private hash(at: number): Tok {
    if (at === this.textStart && this.bytes[at + 1] === Byte.Bang) return this.comment(at);
    this.afterHash = at + 1;
    return this.token(Tok.Hash, at + 1);
  }

  /** efmt reads `#pot . lid` as a field. No form can end in `#pot`, so nothing valid is misread. */
  private isSpacedField(dot: number): boolean {
    const bytes = this.bytes;
    const afterHash = this.afterHash;
    this.afterHash = 0;
    if (afterHash === 0 || bytes[dot + 1] !== Byte.Space) return false;
    const name = blanksEnd(bytes, afterHash);
    const isOnlyName = blanksEnd(bytes, this.nameEnd(name)) === dot && name < dot;
    return isOnlyName && this.classes[bytes[blanksEnd(bytes, dot + 1)]] === CharClass.Lower;
  }

  private isMarker(at: number, marker: string): boolean {
    return (at === this.textStart || this.bytes[at - 1] === Byte.LineFeed) && spells(this.bytes, at, marker);
  }

  /** Nested binaries also start with a run of `<`, but never with a label after a space. */
  private opensConflict(from: number): boolean {
    let at = from;
    while (this.bytes[at] === Byte.Less) at++;
    return (at - from) % 2 === 1 || this.bytes[at] === Byte.Space;
  }

  private conflict(from: number): Tok {
    let at = from;
    while (at < this.bytes.length && !this.isMarker(at, '>>>>>>>')) at = this.lineEnd(at) + 1;
    return this.longToken(Tok.Conflict, from, this.lineEnd(at));
  }
}
