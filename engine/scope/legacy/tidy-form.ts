// Rule 3: tidies the touched lines of a form that was not in style, so that they fit the others.
import type { FileLayout } from '../../styles/file-layout.ts';
import { type Gaps, KEEP } from '../../styles/gaps/gaps.ts';
import type { Form } from '../../syntax/outline.ts';
import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { Touched } from '../change/touched.ts';
import { Grid } from '../shape/grid.ts';
import { FormShape } from '../shape/shape.ts';
import { chooseBreaks } from './breaks.ts';
import { CommentRun, oldParagraphs } from './comments.ts';
import type { FileHabits } from './habits.ts';
import { Indenter } from './indenter.ts';
import { retouch } from './retouch.ts';
import { Ruler } from './ruler.ts';
import { Spacing } from './spacing.ts';

export function tidyForm(
  file: FileLayout,
  form: Form,
  touched: Touched,
  habits: FileHabits,
  chosen: Gaps,
): void {
  const shape = FormShape.of(file, form);
  if (!shape) return;
  const tidier = new FormTidier(file, shape, touched, new Ruler(habits.forForm(form)), chosen);
  tidier.placeCode();
  tidier.placeComments();
}

class FormTidier {
  private readonly placed: Grid;
  private readonly paragraphs: ReadonlyMap<number, number>;

  constructor(
    private readonly file: FileLayout,
    private readonly shape: FormShape,
    private readonly touched: Touched,
    private readonly ruler: Ruler,
    private readonly chosen: Gaps,
  ) {
    this.placed = new Grid(file.tokens, shape.form.first);
    this.paragraphs = oldParagraphs(file.tokens, touched, shape.form);
  }

  placeCode(): void {
    const { file, shape, touched, placed, chosen } = this;
    const { tokens } = file;
    const { form, typed } = shape;
    const flipped = chooseBreaks(file, shape, touched, this.ruler.habits);
    const lineStarts = new Set<number>();
    for (let token = form.first + 1; token <= form.last; token++) {
      const isCode = tokens.kind[token] !== Tok.Comment && !this.isFixed(token);
      if (isCode && typed.startsLine(token) !== flipped.has(token)) lineStarts.add(token);
    }
    const indenter = new Indenter(tokens, shape, touched, this.ruler, placed, lineStarts);
    const spacing = new Spacing(file, shape, touched, lineStarts);

    placed.place(chosen.text(form.first));
    // A line that moves is rewritten anyway.
    let movedLine = 0;
    for (let token = form.first + 1; token <= form.last; token++) {
      const line = tokens.line[token];
      if (lineStarts.has(token)) {
        const indentation = indenter.indentationFor(token);
        if (indentation !== typed.indentation(token)) movedLine = line;
        this.startLine(token, indentation);
      } else if (
        flipped.has(token) ||
        (!typed.startsLine(token) && (line === movedLine || touched.line(line)))
      ) {
        const headsOldComment = this.paragraphs.has(token) && this.paragraphs.has(token + 1);
        if (!this.isFixed(token) && !headsOldComment) chosen.setText(token, spacing.before(token));
      }
      placed.place(chosen.text(token));
    }
  }

  placeComments(): void {
    const { shape, placed, touched } = this;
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
      lineEnds: lineEnds || 1,
      indentation: staysPut ? undefined : indentation,
    });
  }
}
