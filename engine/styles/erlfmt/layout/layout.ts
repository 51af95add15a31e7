import { Byte } from '../../../text/ascii.ts';
import { Field, Mark } from './marks.ts';
import { TextBuffer } from './text-buffer.ts';

const NO_MARK = -1;

/** Builds the layout of one form, left to right. Each call that writes text writes one piece. */
export class Layout {
  readonly flat: TextBuffer = new TextBuffer(1 << 12);
  marks: Int32Array = new Int32Array(Field.Count << 10);
  /** Where the next mark will stand. */
  size: number = 0;
  /** How many more bytes than columns the text has. */
  private excess: number = 0;
  private innermost: number = NO_MARK;
  private lastTall: number = NO_MARK;
  /** The first of the `End` marks that nothing has followed yet. */
  private unreserved: number = NO_MARK;
  /** The length of the text just after the last break or line end. */
  private afterBreak: number = 0;

  clear(): void {
    this.flat.clear();
    this.size = 0;
    this.excess = 0;
    this.afterBreak = 0;
    this.innermost = NO_MARK;
    this.lastTall = NO_MARK;
    this.unreserved = NO_MARK;
  }

  get isAtBreak(): boolean {
    return this.flat.length === this.afterBreak;
  }

  text(ascii: string): void {
    if (this.unreserved !== NO_MARK) this.reserve(ascii.length);
    this.flat.ascii(ascii);
  }

  /** Two brackets as one piece. */
  enclosingNothing(open: string, close: string): void {
    if (this.unreserved !== NO_MARK) this.reserve(open.length + close.length);
    this.flat.ascii(open);
    this.flat.ascii(close);
  }

  source(bytes: Uint8Array, start: number, end: number, width: number): void {
    if (this.unreserved !== NO_MARK) this.reserve(width);
    this.flat.copy(bytes, start, end);
    this.excess += end - start - width;
  }

  open(mark: Mark): void {
    const at = this.add(mark, this.innermost);
    this.innermost = at;
    this.unreserved = NO_MARK;
  }

  /** Closes the innermost stretch. */
  end(): void {
    const start = this.innermost;
    this.innermost = this.marks[start + Field.Partner];
    // Around plain text it changes nothing.
    if (start + Field.Count === this.size) {
      this.size = start;
      return;
    }
    const end = this.add(Mark.End, start);
    const marks = this.marks;
    marks[start + Field.Partner] = end;
    if (this.lastTall > start && marks[start] === Mark.Group) marks[start] = Mark.TallGroup;
    if (this.unreserved === NO_MARK) this.unreserved = end;
  }

  softBreak(mark: Mark): void {
    this.add(mark, NO_MARK);
    if (mark !== Mark.TightBreak) this.flat.byte(Byte.Space);
    this.afterBreak = this.flat.length;
    this.unreserved = NO_MARK;
  }

  line(withEmptyLine: boolean = false): void {
    if (withEmptyLine) this.emptyLine();
    this.tall(Mark.Line);
    this.afterBreak = this.flat.length;
  }

  emptyLine(): void {
    this.tall(Mark.EmptyLine);
  }

  forceIf(condition: boolean): void {
    if (condition) this.tall(Mark.Force);
  }

  /** Whether rendering ended a line among these marks. */
  hasLineEnd(from: number, to: number): boolean {
    for (let at = from; at < to; at += Field.Count) {
      const mark = this.marks[at];
      if (mark > Mark.End && this.marks[at + Field.Note] === 1) return true;
    }
    return false;
  }

  private tall(mark: Mark): void {
    this.lastTall = this.add(mark, NO_MARK);
    this.unreserved = NO_MARK;
  }

  private reserve(width: number): void {
    for (let at = this.unreserved; at < this.size; at += Field.Count) this.marks[at + Field.Note] = width;
    this.unreserved = NO_MARK;
  }

  private add(mark: Mark, partner: number): number {
    const at = this.size;
    if (at === this.marks.length) this.grow();
    const marks = this.marks;
    const offset = this.flat.length;
    marks[at + Field.Note] = 0;
    marks[at + Field.Partner] = partner;
    marks[at + Field.Position] = offset - this.excess;
    marks[at + Field.Offset] = offset;
    marks[at] = mark;
    this.size = at + Field.Count;
    return at;
  }

  private grow(): void {
    const larger = new Int32Array(2 * this.marks.length);
    larger.set(this.marks);
    this.marks = larger;
  }
}
