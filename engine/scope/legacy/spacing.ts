// The blanks between two tokens of one touched line.
import type { FileLayout } from '../../styles/file-layout.ts';
import { isCloser, isOpener, Tok } from '../../syntax/tokens/token-kind.ts';
import type { Touched } from '../change/touched.ts';
import { isList } from '../shape/constructs.ts';
import { type FormShape, isSeparator } from '../shape/shape.ts';

export class Spacing {
  /** The first items of lists in which other lines rely on a space after the bracket. */
  private readonly paddedItems = new Set<number>();

  constructor(
    private readonly file: FileLayout,
    private readonly shape: FormShape,
    touched: Touched,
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

  before(token: number): string {
    const { tokens, wanted } = this.file;
    if (this.linesUpWithOldLines(token)) return tokens.gapText(token);
    if (wanted.breaksAt(token) === 0) return wanted.text(token);
    // A break that the line does not get.
    if (tokens.kind[token] === Tok.Comment) return '  ';
    return isOpener(tokens.kind[token - 1]) || isCloser(tokens.kind[token]) ? '' : ' ';
  }

  private linesUpWithOldLines(token: number): boolean {
    const { tokens } = this.file;
    if (this.paddedItems.has(token)) return isOpener(tokens.kind[token - 1]) && tokens.gapText(token) === ' ';
    return token === this.shape.form.define?.body.first && this.fitsConstantsAround(token);
  }

  /** efmt's column is that of a group in style, and would put one body out of line with all the others. */
  private fitsConstantsAround(body: number): boolean {
    const { tokens, forms, style } = this.file;
    const constants = style.alignedConstants;
    const { index } = this.shape.form;
    const group = constants.get(index);
    const column = (at: number) =>
      tokens.start[forms[at].define?.body.first ?? 0] - tokens.start[forms[at].first];
    const neighbours = [index - 1, index + 1].filter((at) => group && constants.get(at) === group);
    if (neighbours.length === 0 || !style.tryLayout) return false;
    const padding = tokens.gapText(body);
    return (
      padding === ' ' ||
      padding.includes('\t') ||
      (padding !== '' && neighbours.some((at) => column(at) === column(index)))
    );
  }
}
