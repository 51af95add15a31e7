// Rule 3: tidies the touched lines of a form that was not in style, so that they fit the others.
import type { FileLayout } from '../../styles/file-layout.ts';
import type { Gaps } from '../../styles/gaps/gaps.ts';
import type { Form } from '../../syntax/outline.ts';
import type { TokenRange } from '../../syntax/tokens/tokens.ts';
import type { Touched } from '../change/touched.ts';
import type { Construct } from '../shape/constructs.ts';
import { FormShape } from '../shape/shape.ts';
import { chooseBreaks } from './breaks.ts';
import type { FileHabits } from './habits.ts';
import { Placement } from './placement.ts';
import { Ruler } from './ruler.ts';
import { Wrapper } from './wrap.ts';

/** Each round wraps one more level of a long line. */
const MAX_ROUNDS = 16;

export function tidyForm(
  file: FileLayout,
  form: Form,
  touched: Touched,
  habits: FileHabits,
  chosen: Gaps,
): void {
  const shape = FormShape.of(file, form);
  if (shape) new FormTidier(file, shape, touched, new Ruler(habits.forForm(form)), chosen).tidy();
}

/** Places the form, and again for as long as something can be done about a line that is too long. */
class FormTidier {
  /** These keep the author's breaks. */
  private readonly unjoined = new Set<Construct>();
  /** Lines with these siblings keep the author's indentation. */
  private readonly unaligned = new Set<string>();
  private readonly wraps = new Set<number>();
  private readonly wrapper: Wrapper | undefined;

  constructor(
    private readonly file: FileLayout,
    private readonly shape: FormShape,
    private readonly touched: Touched,
    private readonly ruler: Ruler,
    private readonly chosen: Gaps,
  ) {
    const { width } = file.style;
    this.wrapper = width === undefined ? undefined : new Wrapper(file, shape, touched, width);
  }

  tidy(): void {
    let placement = this.place();
    for (let round = 0; round < MAX_ROUNDS && this.shortens(placement); round++) placement = this.place();
    placement.placeComments();
  }

  private place(): Placement {
    const { file, shape, touched, ruler } = this;
    const flipped = chooseBreaks(file, shape, touched, ruler.habits, this.unjoined);
    for (const gap of this.wraps) {
      if (shape.typed.startsLine(gap)) flipped.delete(gap);
      else flipped.add(gap);
    }
    const placement = new Placement(file, shape, touched, ruler, this.chosen);
    placement.placeCode(flipped, this.unaligned);
    return placement;
  }

  private shortens(placement: Placement): boolean {
    const { file, unjoined, unaligned, wraps } = this;
    const decided = () => unjoined.size + unaligned.size + wraps.size;
    const before = decided();
    const { grid } = placement;
    const lines = grid.lines().filter(({ last }) => this.touched.token(last));
    const tooLong = lines.filter(({ last }) => grid.endOf(last) > file.lineLength);
    for (const line of tooLong) this.unjoin(line);
    if (decided() > before) return true;

    const { width } = file.style;
    if (width === undefined) for (const line of tooLong) this.unalign(line, placement);
    for (const { first, last } of this.wrapper ? lines : []) {
      const code = { first, last: file.tokens.skipCommentsBack(last) };
      if (code.last <= first || grid.endOf(code.last) <= (width ?? 0)) continue;
      for (const gap of this.wrapper?.breaksFor(code, grid) ?? []) wraps.add(gap);
    }
    return decided() > before;
  }

  private unjoin({ first, last }: TokenRange): void {
    const { typed, constructs } = this.shape;
    for (let gap = first + 1; gap <= last; gap++)
      if (typed.startsLine(gap)) this.unjoined.add(constructs.owner(gap));
  }

  /** For a line that did fit until it was moved right. */
  private unalign({ first, last }: TokenRange, placement: Placement): void {
    const { typed } = this.shape;
    const shift = placement.grid.column(first) - typed.column(first);
    const didFit = placement.grid.endOf(last) - shift <= this.file.lineLength;
    const siblings = typed.startsLine(first) && didFit ? placement.siblingsOf(first) : undefined;
    if (siblings !== undefined) this.unaligned.add(siblings);
  }
}
