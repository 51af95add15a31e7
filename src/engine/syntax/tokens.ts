import { MAX_FILE_TOKENS } from '../limits.ts';
import type { Position } from '../problems/problem.ts';
import { isAscii } from '../text/bytes.ts';
import { bomLength, decode } from '../text/encoding.ts';
import { shortText } from '../text/short-text.ts';
import type { Encoding } from '../types.ts';
import { Byte, isContinuationByte } from './ascii.ts';
import { BATCH, Scanner } from './scanner.ts';
import { Tok } from './token-kind.ts';
import { TokenTable } from './token-table.ts';

/** On which line each token starts and ends. Layout decides everything from this alone. */
export interface TokenLines {
  readonly line: Int32Array;
  readonly endLine: Int32Array;
}

/** Source tokens from `first` to `last`, both included. */
export interface TokenRange {
  readonly first: number;
  readonly last: number;
}

const FEWEST_USUAL_BYTES_PER_TOKEN = 2.5;
/** Keeps a diagnostic small when a generated file is one long line. */
const MAX_SOURCE_LINE_BYTES = 4096;

/**
 * A file's tokens, comments included, as parallel arrays. Gap `i` is the whitespace before token `i`.
 * An `EndOfInput` token stands at `count`, so the file's last gap is no special case.
 * Scanning stops just past `MAX_FILE_TOKENS`.
 */
export class Tokens implements TokenLines {
  readonly count: number;
  readonly kind: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly line: Int32Array;
  readonly endLine: Int32Array;
  private readonly hasOneBytePerColumn: boolean;

  constructor(
    readonly bytes: Uint8Array,
    readonly encoding: Encoding,
  ) {
    const scanner = new Scanner(bytes, encoding);
    let table = new TokenTable(Math.ceil(bytes.length / FEWEST_USUAL_BYTES_PER_TOKEN) + BATCH);
    let rows = scanner.fill(table, 0);
    while (table.kind[rows - 1] !== Tok.EndOfInput && rows <= MAX_FILE_TOKENS + 1) {
      if (rows + BATCH > table.kind.length)
        table = new TokenTable(Math.min(2 * rows, bytes.length) + BATCH, table);
      rows = scanner.fill(table, rows);
    }
    table.kind[rows - 1] = Tok.EndOfInput;
    this.hasOneBytePerColumn = encoding === 'latin1' || isAscii(bytes);
    this.count = rows - 1;
    this.kind = table.kind.subarray(0, rows);
    this.start = table.start.subarray(0, rows);
    this.end = table.end.subarray(0, rows);
    this.line = table.line.subarray(0, rows);
    this.endLine = table.endLine.subarray(0, rows);
  }

  text(index: number): string {
    return this.slice(this.start[index], this.end[index]);
  }

  slice(start: number, end: number): string {
    return shortText(this.bytes, start, end) ?? decode(this.bytes.subarray(start, end), this.encoding);
  }

  gapStart(index: number): number {
    return index === 0 ? bomLength(this.bytes) : this.end[index - 1];
  }

  gapText(index: number): string {
    return this.slice(this.gapStart(index), this.start[index]);
  }

  /** The line on which gap `index` starts. */
  gapLine(index: number): number {
    return index === 0 ? 1 : this.endLine[index - 1];
  }

  lineEndsBefore(index: number): number {
    return this.line[index] - this.gapLine(index);
  }

  /** The first token from `index` on that is not a comment. */
  skipComments(index: number): number {
    let at = index;
    while (this.kind[at] === Tok.Comment) at++;
    return at;
  }

  /** The last token from `index` back that is not a comment. */
  skipCommentsBack(index: number): number {
    let at = index;
    while (this.kind[at] === Tok.Comment) at--;
    return at;
  }

  columnAfterToken(column: number, index: number): number {
    const isPlain = this.hasOneBytePerColumn && this.line[index] === this.endLine[index];
    return isPlain
      ? column + this.end[index] - this.start[index]
      : this.columnAfter(column, this.start[index], this.end[index]);
  }

  /** The column reached by printing the bytes from `start` to `end` at `column`, in code points. */
  columnAfter(column: number, start: number, end: number): number {
    const { bytes } = this;
    const utf8 = this.encoding === 'utf-8';
    let reached = column;
    for (let at = start; at < end; at++) {
      if (bytes[at] === Byte.LineFeed) reached = 0;
      else if (!utf8 || !isContinuationByte(bytes[at])) reached++;
    }
    return reached;
  }

  position(index: number): Position {
    const { bytes } = this;
    const at = this.start[index];
    const from = Math.max(0, at - MAX_SOURCE_LINE_BYTES);
    const lineFeed = bytes.subarray(from, at).lastIndexOf(Byte.LineFeed);
    const lineStart = lineFeed < 0 && from === 0 ? bomLength(bytes) : from + lineFeed + 1;
    const rest = bytes.subarray(lineStart, at + MAX_SOURCE_LINE_BYTES);
    const lineEnd = rest.indexOf(Byte.LineFeed);
    return {
      line: this.line[index],
      column: this.columnAfter(1, lineStart, at),
      sourceLine: decode(lineEnd < 0 ? rest : rest.subarray(0, lineEnd), this.encoding).replace(/\r$/, ''),
    };
  }
}
