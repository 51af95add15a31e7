// Where efmt's layout would change what another tool reads, we depart from it: if possible, to a
// layout that efmt leaves alone too.
import type { Form } from '../../syntax/outline.ts';
import { TokenRange } from '../../syntax/tokens/tokens.ts';
import type { Gaps } from '../gaps/gaps.ts';
import type { OffRegions } from '../gaps/off-regions.ts';
import { needsBlankFirstLine } from '../meaning/escript.ts';
import { keepFirstLines, LINES_READ } from '../meaning/first-lines.ts';
import { gapToKeepWide, gapToOpen, NO_GAP } from '../meaning/leading-comments.ts';
import { keepClosersNearDoc, keepDocNearType } from '../meaning/type-docs.ts';
import { layOutStretch, Role } from './between-forms.ts';

/** Each method mends what efmt's rules have just set. */
export class Departures {
  /** By stretch: the gap where the comments for the form below start, though efmt gives them to the one above. */
  readonly openedGaps: Map<number, number> = new Map();

  constructor(
    private readonly wanted: Gaps,
    private readonly forms: readonly Form[],
    private readonly off: OffRegions,
  ) {}

  inForm(form: Form): void {
    if (!this.off.has(form.last)) keepClosersNearDoc(this.wanted, form);
  }

  betweenForms(index: number, stretch: TokenRange, above: Role, aboveConstants: Role, below: Role): void {
    const wanted = this.wanted;
    if (index > 0 && stretch.first < stretch.last) {
      const form = this.forms[index - 1];
      keepDocNearType(wanted, form);
      const wide = gapToKeepWide(wanted, form);
      if (wide !== NO_GAP) wanted.set(wide, 3, 0);
      const gap = gapToOpen(wanted, form);
      if (gap !== NO_GAP) {
        this.openedGaps.set(index, gap);
        // As after a constant, no comment from here on continues the form above.
        layOutStretch(wanted, new TokenRange(gap, stretch.last), Role.Constant, aboveConstants, below);
        wanted.set(gap, Math.max(wanted.breaks[gap], above === Role.Function ? 3 : 2), 0);
      }
    }
    if (index === 0 && needsBlankFirstLine(wanted.tokens, this.forms)) wanted.set(0, 1, 0);
    if (wanted.tokens.gapLine(stretch.first) <= LINES_READ) keepFirstLines(wanted, this.forms, stretch.last);
  }
}
