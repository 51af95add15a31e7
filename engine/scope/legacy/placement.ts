// One attempt at the gaps of a legacy form, once it is known where its lines break.
import type { FileLayout } from '../../styles/file-layout.ts';
import { type Gaps, KEEP } from '../../styles/gaps/gaps.ts';
import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { Touched } from '../change/touched.ts';
import { Grid } from '../shape/grid.ts';
import type { FormShape } from '../shape/shape.ts';
import { isAlignedString } from './columns.ts';
import { CommentRun, oldParagraphs } from './comments.ts';
import { Indenter } from './indenter.ts';
import { retouch } from './retouch.ts';
import type { Ruler } from './ruler.ts';
import { Spacing } from './spacing.ts';

export class Placement {
  readonly grid: Grid;
  private indenter: Indenter | undefined;
  private readonly paragraphs: ReadonlyMap<number, number>;

  constructor(
    private readonly file: FileLayout,
    private readonly shape: FormShape,
    private readonly touched: Touched,
    private readonly ruler: Ruler,
    private readonly chosen: Gaps,
  ) {
    this.grid = new Grid(file.tokens, shape.form.first);
    this.paragraphs = oldParagraphs(file.tokens, touched, shape.form);
  }

  /** `flipped` gaps gain or lose their line break. */
  placeCode(flipped: ReadonlySet<number>, unaligned: ReadonlySet<string>): void {
    const { file, shape, touched, grid: placed, chosen } = this;
    const { tokens } = file;
    const { form, typed } = shape;
    chosen.keep(form.first + 1, form.last);
    const lineStarts = new Set<number>();
    for (let token = form.first + 1; token <= form.last; token++) {
      const isCode = tokens.kind[token] !== Tok.Comment && !this.isFixed(token);
      if (isCode && typed.startsLine(token) !== flipped.has(token)) lineStarts.add(token);
    }
    const indenter = new Indenter(tokens, shape, touched, this.ruler, placed, lineStarts, unaligned);
    this.indenter = indenter;
    const spacing = new Spacing(file, shape, touched, lineStarts);

    placed.place(chosen.text(form.first));
    // A line that moves is rewritten anyway.
    let movedLine = 0;
    for (let token = form.first + 1; token <= form.last; token++) {
      const line = tokens.line[token];
      if (lineStarts.has(token)) {
        const isHeld = typed.startsLine(token) && isAlignedString(tokens, token);
        const indentation = isHeld ? typed.indentation(token) : indenter.indentationFor(token);
        if (indentation !== typed.indentation(token)) movedLine = line;
        this.startLine(token, indentation);
      } else if (
        flipped.has(token) ||
        (!typed.startsLine(token) && (line === movedLine || touched.line(line)))
      ) {
        if (!this.isFixed(token)) chosen.setText(token, spacing.before(token, placed));
      }
      placed.place(chosen.text(token));
    }
  }

  siblingsOf(token: number): string | undefined {
    return this.indenter?.hangerOf(token)?.siblings;
  }

  placeComments(): void {
    const { shape, grid: placed, touched } = this;
    const { tokens } = this.file;
    for (let above = shape.form.first; above < shape.form.last; above = tokens.skipComments(above + 1)) {
      const below = tokens.skipComments(above + 1);
      if (below === above + 1) continue;
      const run = new CommentRun(tokens, shape, placed, touched, above, below);
      for (let comment = above + 1; comment < below; comment++) {
        if (!shape.typed.startsLine(comment) || this.isFixed(comment)) continue;
        const spot = run.spotFor(this.paragraphs.get(comment) ?? comment);
        this.startLine(
          comment,
          spot ? this.ruler.spell(spot.column, spot.like, placed) : shape.typed.indentation(comment),
        );
      }
    }
  }

  /** In an off region, or in a macro body that is kept as written. */
  private isFixed(gap: number): boolean {
    return this.file.wanted.breaks[gap] === KEEP;
  }

  private startLine(token: number, indentation: string): void {
    const { tokens, wanted } = this.file;
    const { touched } = this;
    const typed = tokens.lineEndsBefore(token);
    const allowed = Math.max(wanted.breaksAt(token), 2);
    const lineEnds = touched.disturbed(token) ? Math.min(typed, allowed) : typed;
    const staysPut =
      typed > 0 && indentation === this.shape.typed.indentation(token) && !touched.token(token);
    retouch(this.chosen, touched, token, {
      // A new break takes over the blank line that stood before a leading comma.
      lineEnds: lineEnds || Math.max(wanted.breaksAt(token), 1),
      indentation: staysPut ? undefined : indentation,
    });
  }
}
