import { MAX_FILE_TOKENS } from '../../problems/limits.ts';
import { Byte, bomLength, isContinuationByte } from '../../text/ascii.ts';
import { type Encoding, textOf } from '../../text/platform.ts';
import { isAscii } from '../../text/runs.ts';
import { BATCH, Scanner } from './scanner.ts';
import { Tok } from './token-kind.ts';
import { TokenTable } from './token-table.ts';

/** Source tokens from `first` to `last`, both included. */
export class TokenRange {
  constructor(
    readonly first: number,
    readonly last: number,
  ) {}
}

/**
 * A file's tokens, comments included, as parallel arrays. Gap `i` is the whitespace before token `i`.
 * An `EndOfInput` token stands at `count`, so the file's last gap is no special case.
 * Scanning stops just past `MAX_FILE_TOKENS`.
 */
export class Tokens {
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
    /** Its rows, if they are known already. */
    scanned: TokenTable | null = null,
  ) {
    const scanner = new Scanner(bytes, encoding);
    // Nearly every file has fewer than three tokens in eight bytes.
    let table = scanned ? scanned : new TokenTable(((3 * bytes.length) >> 3) + BATCH);
    let rows = scanned ? scanned.kind.length : scanner.fill(table, 0);
    while (table.kind[rows - 1] !== Tok.EndOfInput && rows <= MAX_FILE_TOKENS + 1) {
      if (rows + BATCH > table.kind.length) table = table.grownTo(Math.min(2 * rows, bytes.length) + BATCH);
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
    return textOf(this.bytes, start, end, this.encoding);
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
    while (at >= 0 && this.kind[at] === Tok.Comment) at--;
    return at;
  }

  contains(range: TokenRange, kind: Tok): boolean {
    for (let at = range.first; at <= range.last; at++) if (this.kind[at] === kind) return true;
    return false;
  }

  columnAfterToken(column: number, index: number): number {
    const isPlain = this.hasOneBytePerColumn && this.line[index] === this.endLine[index];
    return isPlain
      ? column + this.end[index] - this.start[index]
      : this.columnAfter(column, this.start[index], this.end[index]);
  }

  /** The column reached by printing the bytes from `start` to `end` at `column`, in code points. */
  columnAfter(column: number, start: number, end: number): number {
    const bytes = this.bytes;
    let reached = column;
    for (let at = start; at < end; at++) {
      if (bytes[at] === Byte.LineFeed) reached = 0;
      else if (this.hasOneBytePerColumn || !isContinuationByte(bytes[at])) reached++;
    }
    return reached;
  }
}
