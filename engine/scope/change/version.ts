import type { FileLayout } from '../../styles/file-layout.ts';
import type { TokenRange } from '../../syntax/tokens/tokens.ts';
import { bomLength } from '../../text/ascii.ts';
import { decode } from '../../text/encoding.ts';

/** One side of a change, with its text in a shape to compare: a character per byte, and CRLF as LF. */
export class Version {
  /** By line number, so the first entry is no line. */
  readonly lines: string[];
  readonly formTexts: string[];
  private readonly whole: string;

  constructor(readonly file: FileLayout) {
    const { bytes, start, end } = file.tokens;
    this.whole = decode(bytes, 'latin1');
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

  private between(start: number, end: number): string {
    const text = this.whole.slice(start, end);
    return this.file.wanted.lineEnds.allLineFeeds ? text : text.replaceAll('\r\n', '\n');
  }
}

export function withoutBlanks(line: string): string {
  return line.replace(/[ \t\r]+/g, '');
}
