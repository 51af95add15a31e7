import type { FileLayout } from '../../styles/file-layout.ts';
import type { TokenRange } from '../../syntax/tokens/tokens.ts';
import { bomLength } from '../../text/ascii.ts';
import { decode } from '../../text/encoding.ts';

/** One side of a change, with its text in a shape to compare. */
export class Version {
  /** By line number, so the first entry is no line. */
  readonly lines: string[];
  readonly formTexts: string[];
  private readonly between: (start: number, end: number) => string;

  constructor(readonly file: FileLayout) {
    const { bytes, start, end } = file.tokens;
    this.between = comparableText(bytes);
    this.lines = `\n${this.between(bomLength(bytes), bytes.length)}`.split('\n');
    this.formTexts = file.forms.map(({ first, last }) => this.between(start[first], end[last]));
  }

  stretchText(index: number): string {
    const { tokens } = this.file;
    const { first, last } = this.file.stretchAbove(index);
    return this.between(tokens.gapStart(first), tokens.start[last]);
  }

  /** The lines that `range` lies on, as a first line and one past the last. */
  lineSpan({ first, last }: TokenRange): [number, number] {
    const { line, endLine } = this.file.tokens;
    return [line[first], endLine[last] + 1];
  }

  /** The same for form `index` and the comments on lines of their own above it. */
  lineSpanWithComments(index: number): [number, number] {
    const { tokens, forms } = this.file;
    const { first } = this.file.stretchAbove(index);
    const endsLineAbove = first > 0 && first < forms[index].first && tokens.lineEndsBefore(first) === 0;
    return this.lineSpan({ first: endsLineAbove ? first + 1 : first, last: forms[index].last });
  }
}

/** Cuts pieces out of a text by byte offsets, with a character per byte and CRLF as LF. */
export function comparableText(bytes: Uint8Array): (start: number, end: number) => string {
  const whole = decode(bytes, 'latin1');
  if (!whole.includes('\r')) return (start, end) => whole.slice(start, end);
  return (start, end) => whole.slice(start, end).replaceAll('\r\n', '\n');
}

export function withoutBlanks(line: string): string {
  return line.replace(/[ \t\r]+/g, '');
}
