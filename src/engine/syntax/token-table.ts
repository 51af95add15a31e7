import { integers } from '../scratch.ts';

/** Room for tokens, as parallel arrays: byte offsets, and the first and last line. */
export class TokenTable {
  readonly kind: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly line: Int32Array;
  readonly endLine: Int32Array;

  constructor(capacity: number, content?: TokenTable) {
    this.kind = integers(capacity);
    this.start = integers(capacity);
    this.end = integers(capacity);
    this.line = integers(capacity);
    this.endLine = integers(capacity);
    if (content) for (const column of COLUMNS) this[column].set(content[column]);
  }
}

const COLUMNS = ['kind', 'start', 'end', 'line', 'endLine'] as const;
