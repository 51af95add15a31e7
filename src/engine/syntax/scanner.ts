// Reads bytes, never decoded text: the file comes back in its own encoding, and no strings are built.
// It accepts any input. What is not Erlang becomes a token that no grammar rule takes.
import { Byte } from '../text/ascii.ts';
import { bomLength } from '../text/encoding.ts';
import type { Encoding } from '../types.ts';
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
import {
  CharClass,
  KEYWORDS,
  keywordSlot,
  LATIN1_CLASSES,
  LONGEST_KEYWORD,
  SINGLE_KINDS,
  SYMBOLS,
  spells,
  UTF8_CLASSES,
  wideClass,
} from './scanner-tables.ts';
import { Tok } from './token-kind.ts';

export class Scanner {
  /** The last token read: its byte offsets, and its first and last line. */
  start = 0;
  end: number;
  line = 1;
  endLine = 1;

  private readonly utf8: boolean;
  private readonly classes: Uint8Array;
  private readonly textStart: number;
  private afterHash = 0;
  /** No later line starts with this many quotes. Remembering it keeps the search linear. */
  private unmatchedQuotes = Number.MAX_SAFE_INTEGER;

  constructor(
    private readonly bytes: Uint8Array,
    encoding: Encoding,
  ) {
    this.utf8 = encoding === 'utf-8';
    this.classes = this.utf8 ? UTF8_CLASSES : LATIN1_CLASSES;
    this.textStart = bomLength(bytes);
    this.end = this.textStart;
  }

  next(): Tok {
    const { bytes, classes } = this;
    let at = this.end;
    let line = this.endLine;
    let charClass = CharClass.Blank;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === Byte.Space) continue;
      charClass = classes[byte];
      if (byte >= 0x80 && this.utf8) {
        charClass = wideClass(bytes, at);
        if (charClass === CharClass.Blank) at++;
      }
      if (charClass !== CharClass.Blank) break;
      if (byte === Byte.LineFeed) line++;
    }
    this.start = at;
    this.line = line;
    this.endLine = line;
    switch (charClass) {
      case CharClass.Single:
        return bytes[at] === Byte.Hash ? this.hash(at) : this.token(SINGLE_KINDS[bytes[at]], at + 1);
      case CharClass.Lower:
        return this.word(at);
      case CharClass.Upper:
        return this.token(Tok.Variable, this.nameEnd(at));
      case CharClass.Digit:
        return this.number(at);
      case CharClass.Blank:
        return this.token(Tok.EndOfInput, at);
      default:
        return this.other(at);
    }
  }

  private token(kind: Tok, end: number): Tok {
    this.end = end;
    return kind;
  }

  /** Ends a token that may hold line ends. */
  private longToken(kind: Tok, end: number): Tok {
    const { bytes } = this;
    this.end = end === NOT_CLOSED ? bytes.length : end;
    for (let at = this.start; at < this.end; at++) if (bytes[at] === Byte.LineFeed) this.endLine++;
    return end === NOT_CLOSED ? Tok.Unclosed : kind;
  }

  private other(at: number): Tok {
    const { bytes } = this;
    switch (bytes[at]) {
      case Byte.Percent:
        return this.comment(at);
      case Byte.DoubleQuote:
        return this.longToken(Tok.String, this.stringEnd(at, true));
      case Byte.Quote:
        return this.longToken(Tok.Atom, quotedEnd(bytes, at + 1, Byte.Quote, true));
      case Byte.Dollar:
        return this.longToken(
          at + 1 < bytes.length ? Tok.Char : Tok.Stray,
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
      default:
        return this.symbol(at);
    }
  }

  private nameEnd(from: number): number {
    const { bytes, classes } = this;
    let at = from;
    while (at < bytes.length) {
      const byte = bytes[at];
      if (classes[byte] >= CharClass.AtSign) at++;
      else if (byte >= 0x80 && this.utf8 && wideClass(bytes, at) >= CharClass.AtSign) at += 2;
      else break;
    }
    return at;
  }

  private word(at: number): Tok {
    this.end = this.nameEnd(at);
    const length = this.end - at;
    if (length > LONGEST_KEYWORD) return Tok.Atom;
    const candidates = KEYWORDS[keywordSlot(this.bytes[at], length)];
    for (let i = 0; i < candidates.length; i++) {
      if (spells(this.bytes, at, candidates[i].text)) return candidates[i].kind;
    }
    return Tok.Atom;
  }

  private symbol(at: number): Tok {
    const candidates = SYMBOLS[this.bytes[at]];
    for (let i = 0; i < candidates.length; i++) {
      const { kind, text } = candidates[i];
      if (spells(this.bytes, at, text)) return this.token(kind, at + text.length);
    }
    return this.token(Tok.Stray, codePointEnd(this.bytes, at, this.utf8));
  }

  private number(at: number): Tok {
    const { bytes } = this;
    const decimalEnd = digitsEnd(bytes, at, 10);
    const base = declaredBase(bytes, at, decimalEnd);
    const integerEnd = base > 0 ? digitsEnd(bytes, decimalEnd + 1, base) : decimalEnd;
    const end = fractionEnd(bytes, integerEnd, base);
    return this.token(end > integerEnd ? Tok.Float : Tok.Integer, end);
  }

  private lineEnd(from: number): number {
    const end = this.bytes.indexOf(Byte.LineFeed, from);
    return end < 0 ? this.bytes.length : end;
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
    const { bytes } = this;
    const open = this.nameEnd(at + 1);
    const closer = open < bytes.length ? sigilCloser(bytes[open]) : -1;
    if (closer < 0) return this.token(Tok.Stray, at + 1);
    const name = bytes[at + 1];
    const escapes = open === at + 1 || (open === at + 2 && (name === Byte.LowerS || name === Byte.LowerB));
    const end =
      closer === Byte.DoubleQuote
        ? this.stringEnd(open, escapes)
        : quotedEnd(bytes, open + 1, closer, escapes);
    return this.longToken(Tok.Sigil, end === NOT_CLOSED ? end : this.nameEnd(end));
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
    const { bytes, afterHash } = this;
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
    return this.longToken(Tok.Conflict, this.lineEnd(at));
  }
}
