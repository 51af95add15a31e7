import { integers } from '../../text/platform.ts';

/** Room for tokens, as parallel arrays: byte offsets, and the first and last line. */
export class TokenTable {
  readonly kind: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly line: Int32Array;
  readonly endLine: Int32Array;

  constructor(capacity: number) {
    this.kind = integers(capacity);
    this.start = integers(capacity);
    this.end = integers(capacity);
    this.line = integers(capacity);
    this.endLine = integers(capacity);
  }

  grownTo(capacity: number): TokenTable {
    const larger = new TokenTable(capacity);
    larger.kind.set(this.kind);
    larger.start.set(this.start);
    larger.end.set(this.end);
    larger.line.set(this.line);
    larger.endLine.set(this.endLine);
    return larger;
  }
}
