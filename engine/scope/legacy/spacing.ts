// The blanks between two tokens of one touched line.
import type { FileLayout } from '../../styles/file-layout.ts';
import { isCloser, isOpener, Tok } from '../../syntax/tokens/token-kind.ts';
import type { Touched } from '../change/touched.ts';
import { isList } from '../shape/constructs.ts';
import type { Grid } from '../shape/grid.ts';
import { type FormShape, isSeparator } from '../shape/shape.ts';
import { oldTableAround, paddingIn } from './define-table.ts';

export class Spacing {
  /** The first items of lists in which other lines rely on a space after the bracket. */
  private readonly paddedItems = new Set<number>();

  constructor(
    private readonly file: FileLayout,
    private readonly shape: FormShape,
    private readonly touched: Touched,
    lineStarts: ReadonlySet<number>,
  ) {
    for (const token of lineStarts) {
      const owner = shape.constructs.owner(token);
      const isLinedUp =
        !touched.token(token) && shape.typed.column(token) === shape.typed.column(owner.first);
      if (isList(owner) && (isLinedUp || isSeparator(file.tokens.kind[token])))
        this.paddedItems.add(owner.first);
    }
  }

  /** `placed` holds all before `token`. */
  before(token: number, placed: Grid): string {
    const { tokens, wanted } = this.file;
    const { form } = this.shape;
    const table = token === form.define?.body.first && oldTableAround(this.file, this.touched, form);
    if (table) return paddingIn(table, placed.endOf(token - 1));
    if (this.linesUpWithOldLines(token)) return tokens.gapText(token);
    if (wanted.breaksAt(token) === 0) return wanted.text(token);
    // A break that the line does not get.
    if (tokens.kind[token] === Tok.Comment) return tokens.gapText(token) || ' ';
    return isOpener(tokens.kind[token - 1]) || isCloser(tokens.kind[token]) ? '' : ' ';
  }

  private linesUpWithOldLines(token: number): boolean {
    const { tokens } = this.file;
    return this.paddedItems.has(token) && isOpener(tokens.kind[token - 1]) && tokens.gapText(token) === ' ';
  }
}
