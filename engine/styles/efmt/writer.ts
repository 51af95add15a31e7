// Turns requests for spaces and breaks into gaps between source tokens, and places the comments.
// It builds no text: it only keeps the column that the text would have reached.

import type { Tokens } from '../../syntax/tokens/tokens.ts';
import { Byte } from '../../text/ascii.ts';
import { CharClass, LATIN1_CLASSES } from '../../text/characters.ts';
import type { Gaps } from '../gaps/gaps.ts';
import type { OffRegions } from '../gaps/off-regions.ts';

/** On which line each token starts and ends. Layout decides everything from this alone. */
export class TokenLines {
  constructor(
    readonly line: Int32Array,
    readonly endLine: Int32Array,
  ) {}
}

/** After a macro call, whitespace waits for the next printed token, and only the last request counts. */
enum AfterCall {
  No,
  Nothing,
  Space,
  Break,
}

export class Writer {
  /** Where a new line starts. */
  margin: number = 0;
  /** Where the next character would go. */
  column: number = 0;
  /** Whether breaks are written as spaces. */
  flat: boolean = false;
  /** Where comments before the next token go, if that is right of the margin. */
  commentColumn: number = 0;
  /** A comment on this input line stays behind the last token. */
  trailingLine: number = 0;
  /** Whether laying out the result again could give something else. */
  unsettled: boolean = false;

  private readonly tokens: Tokens;
  private atLineStart: boolean = true;
  private spaces: number = 0;
  private afterCall: AfterCall = AfterCall.No;

  constructor(
    private readonly gaps: Gaps,
    readonly lines: TokenLines,
    private readonly off: OffRegions,
    /** The first source token not yet written. */
    public next: number,
  ) {
    this.tokens = gaps.tokens;
  }

  indentTo(margin: number): void {
    this.margin = margin;
    this.commentColumn = 0;
  }

  indentHere(): void {
    this.indentTo(this.column);
  }

  /** The last byte of the output so far. */
  lastByte(): number {
    if (this.atLineStart || this.afterCall === AfterCall.Break) return Byte.LineFeed;
    return this.spaces > 0 ? Byte.Space : this.tokens.bytes[this.tokens.end[this.next - 1] - 1];
  }

  space(): void {
    if (this.afterCall !== AfterCall.No) this.afterCall = AfterCall.Space;
    else if (!this.atLineStart && this.lastByte() !== Byte.Space) this.padTo(this.column + 1);
  }

  padTo(column: number): void {
    if (column <= this.column) return;
    this.spaces += column - this.column;
    this.column = column;
  }

  break(): void {
    if (this.flat) this.space();
    else if (this.afterCall !== AfterCall.No) this.afterCall = AfterCall.Break;
    else {
      this.column = this.atLineStart ? Math.max(this.column, this.margin) : this.margin;
      this.atLineStart = true;
    }
  }

  breakOrSpace(shouldBreak: boolean): void {
    if (shouldBreak) this.break();
    else this.space();
  }

  /** Whether source token `left` ends on another input line than `right` starts on. */
  apart(left: number, right: number): boolean {
    return this.lines.endLine[left] !== this.lines.line[right];
  }

  /** The next source token that is not a comment. */
  upcoming(): number {
    return this.tokens.skipComments(this.next);
  }

  writeNext(): void {
    this.write(this.upcoming());
  }

  /** Writes source token `index`, after any comments before it. */
  write(index: number): void {
    if (index !== this.next) this.writeComments(index);
    else if (this.afterCall !== AfterCall.No) this.resolveAfterCall(index);
    if (this.atLineStart) this.gaps.set(index, this.lineEndsBefore(index), this.column);
    else this.gaps.set(index, 0, this.spaces);

    this.column = this.tokens.columnAfterToken(this.column, index);
    this.atLineStart = false;
    this.spaces = 0;
    this.commentColumn = 0;
    this.trailingLine = this.lines.line[index];
    this.next = index + 1;
  }

  /** Leaves everything up to source token `last` as it is. */
  skipVerbatim(last: number): void {
    const tokens = this.tokens;
    this.gaps.keep(this.next, last);
    this.column = tokens.columnAfter(this.column, tokens.end[this.next - 1], tokens.end[last]);
    this.trailingLine = this.lines.line[last];
    this.afterCall = AfterCall.No;
    this.next = last + 1;
  }

  /** Marks a token that a macro call stands for. Whitespace requested before it is forgotten. */
  hide(): void {
    this.afterCall = AfterCall.Nothing;
  }

  private lineEndsBefore(index: number): number {
    return index > 0 && this.lines.line[index] - this.lines.endLine[index - 1] > 1 ? 2 : 1;
  }

  private resolveAfterCall(index: number): void {
    const request = this.afterCall;
    this.afterCall = AfterCall.No;
    const firstByte = this.tokens.bytes[this.tokens.start[index]];
    const startsLikeName = firstByte >= 0x80 || LATIN1_CLASSES[firstByte] >= CharClass.AtSign;
    if (request === AfterCall.Break) {
      this.column = this.margin;
      this.atLineStart = true;
    } else if (request === AfterCall.Space || startsLikeName) this.space();
  }

  /** Places the comments before source token `before`, if there are any. What follows starts a line. */
  writeComments(before: number): void {
    if (before === this.next) return;
    const column = Math.max(this.margin, this.commentColumn);
    for (let index = this.next; index < before; index++) {
      const isFirst = index === this.next;
      if (isFirst && this.lines.line[index] === this.trailingLine) this.gaps.set(index, 0, 2);
      else {
        const lineEnds = this.off.startsAt(index) ? 1 : this.lineEndsBefore(index);
        const followsSpace = isFirst && !this.atLineStart && this.spaces > 0;
        this.gaps.set(index, lineEnds, followsSpace ? Math.max(column, 1) : column);
      }
    }
    this.afterCall = AfterCall.No;
    this.atLineStart = true;
    this.column = this.margin;
    this.next = before;
  }
}
