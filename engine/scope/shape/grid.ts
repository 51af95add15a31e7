import type { TokenRange, Tokens } from '../../syntax/tokens/tokens.ts';

/** Emacs wrote most old Erlang, and only with its tab stops does that code line up. */
export const TAB = 8;

/** The blanks after a gap's last line end. */
export function indentationOf(gapText: string): string {
  return gapText.slice(gapText.lastIndexOf('\n') + 1).replace(/[^ \t]/g, ' ');
}

/** The column that `text` reaches from `column`. */
export function widthOf(text: string, column = 0): number {
  let reached = column;
  for (const character of text) reached += character === '\t' ? TAB - (reached % TAB) : 1;
  return reached;
}

/** The blanks that lead from one column to a later one. */
export function paddingTo(from: number, to: number, usesTabs: boolean): string {
  const tabs = usesTabs ? Math.floor(to / TAB) - Math.floor(from / TAB) : 0;
  return '\t'.repeat(tabs) + ' '.repeat(tabs > 0 ? to % TAB : to - from);
}

/** The column of one token, in the text that has these gaps. */
export function columnIn(tokens: Tokens, token: number, gapText: (gap: number) => string): number {
  let first = token;
  while (first > 0 && !gapText(first).includes('\n')) first--;
  return Grid.of(tokens, { first, last: token }, gapText).column(token);
}

/** Where the tokens of one form stand. They are placed in order. */
export class Grid {
  private readonly columns: number[] = [];
  private readonly lineStarts: number[] = [];
  private readonly indentations = new Map<number, string>();
  private reached = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly first: number,
  ) {}

  static of(tokens: Tokens, { first, last }: TokenRange, gapText: (gap: number) => string): Grid {
    const grid = new Grid(tokens, first);
    for (let token = first; token <= last; token++) grid.place(gapText(token));
    return grid;
  }

  /** Adds the next token, after this gap. */
  place(gapText: string): void {
    const { tokens, columns, lineStarts } = this;
    const token = this.first + columns.length;
    const startsLine = token === this.first || gapText.includes('\n');
    const blanks = startsLine ? indentationOf(gapText) : gapText;
    if (startsLine) this.indentations.set(token, blanks);
    lineStarts.push(startsLine ? token : lineStarts[lineStarts.length - 1]);
    const column = widthOf(blanks, startsLine ? 0 : this.reached);
    columns.push(column);
    this.reached = tokens.columnAfterToken(column, token);
  }

  column(token: number): number {
    return this.columns[token - this.first];
  }

  /** Of a token that spans lines, where it starts. */
  endOf(token: number): number {
    const { tokens } = this;
    const column = this.column(token);
    return tokens.line[token] === tokens.endLine[token] ? tokens.columnAfterToken(column, token) : column;
  }

  lines(): TokenRange[] {
    const starts = [...this.indentations.keys()];
    const end = this.first + this.columns.length;
    return starts.map((first, at) => ({ first, last: (starts[at + 1] ?? end) - 1 }));
  }

  /** The first token on the line of `token`. */
  lineStart(token: number): number {
    return this.lineStarts[token - this.first];
  }

  startsLine(token: number): boolean {
    return this.lineStart(token) === token;
  }

  /** Of the line that `token` is on. */
  indentation(token: number): string {
    return this.indentations.get(this.lineStart(token)) ?? '';
  }

  /** The width of that indentation. */
  depth(token: number): number {
    return this.column(this.lineStart(token));
  }
}
