// The comments and blank lines between two forms, where they were not in style before.

import type { FileLayout } from '../../styles/file-layout.ts';
import { type Gaps, KEEP } from '../../styles/gaps/gaps.ts';
import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { Touched } from '../change/touched.ts';
import { indentationOf } from '../shape/grid.ts';
import { oldParagraphs } from './comments.ts';
import { retouch } from './retouch.ts';

export interface StretchEnds {
  readonly newAbove: boolean;
  readonly newBelow: boolean;
}

export function tidyStretch(
  file: FileLayout,
  touched: Touched,
  index: number,
  { newAbove, newBelow }: StretchEnds,
  chosen: Gaps,
): void {
  const { tokens, wanted } = file;
  const stretch = file.stretchAbove(index);
  const { afterTail, beforeLead } = file.style.groupComments(index, stretch);
  const paragraphs = oldParagraphs(tokens, touched, stretch);
  for (let gap = stretch.first; gap <= stretch.last; gap++) {
    const isEnd = gap === tokens.count;
    const lineEnds = tokens.lineEndsBefore(gap);
    const wantedLineEnds = wanted.breaksAt(gap);
    const touchedAbove = touched.line(tokens.gapLine(gap));
    const touchedBelow = touched.token(gap);
    const bordersNewForm =
      (newAbove && gap === afterTail) || (newBelow && (gap === beforeLead || gap === stretch.last));
    const isNewCode =
      (newAbove || newBelow || touched.isSelection) && touchedAbove && (touchedBelow || isEnd);
    if (wanted.breaks[gap] === KEEP) continue;

    if (lineEnds === 0 || wantedLineEnds === 0) {
      const headsOldComment = gap > 0 && paragraphs.has(gap);
      const isOwn = touchedAbove && (gap > 0 || touchedBelow || touched.disturbed(gap)) && !headsOldComment;
      if (isOwn || (bordersNewForm && (gap === 0 || wantedLineEnds > 0))) chosen.copy(wanted, gap, gap);
      continue;
    }
    let count = touched.disturbed(gap) ? Math.min(lineEnds, wantedLineEnds) : lineEnds;
    if (bordersNewForm || isNewCode) count = wantedLineEnds;
    const startsLegacyForm = tokens.kind[gap] !== Tok.Comment && !isEnd && !newBelow;
    const movesLine = touchedBelow && !paragraphs.has(gap) && !startsLegacyForm;
    retouch(chosen, touched, gap, {
      lineEnds: count,
      indentation: movesLine ? indentationOf(wanted.text(gap)) : undefined,
    });
  }
}
