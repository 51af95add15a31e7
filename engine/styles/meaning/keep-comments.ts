// Equal tokens are not enough: EDoc, escript, ELP and editors go by where a comment stands.
import type { Form } from '../../syntax/outline.ts';
import type { Gaps } from '../gaps/gaps.ts';
import { keepFirstLines } from './first-lines.ts';
import { endOfRun, gapToKeepWide, gapToOpen, NO_GAP } from './leading-comments.ts';
import { indentationIn } from './lines.ts';
import { keepClosersNearDoc, keepDocNearType } from './type-docs.ts';

/** Mends any choice of gaps, so that those tools read the result as they read the input. */
export function keepCommentsInForce(gaps: Gaps, forms: readonly Form[]): void {
  for (let i = 0; i < forms.length; i++) {
    keepClosersNearDoc(gaps, forms[i]);
    keepDocNearType(gaps, forms[i]);
    keepLeadingComment(gaps, forms[i]);
  }
  keepFirstLines(gaps, forms, gaps.tokens.count);
}

function keepLeadingComment(gaps: Gaps, above: Form): void {
  const wide = gapToKeepWide(gaps, above);
  if (wide !== NO_GAP) gaps.keep(wide, wide);
  const gap = gapToOpen(gaps, above);
  if (gap === NO_GAP || gaps.breaksAt(gap) > 1) return;
  const end = endOfRun(gaps.tokens, gap);
  const indentation = indentationIn(gaps.text(gap));
  gaps.setText(gap, gaps.lineEndText(gap, Math.max(gaps.breaksAt(end), 2)) + indentation);
  gaps.keep(end, end);
}
