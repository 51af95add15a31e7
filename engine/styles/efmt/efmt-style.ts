import type { Diagnostic } from '../../problems/problem.ts';
import type { Form } from '../../syntax/outline.ts';
import { TokenRange } from '../../syntax/tokens/tokens.ts';
import { type CommentGroups, groupAtBlankLines } from '../comment-groups.ts';
import type { ConstantGroup } from '../constants.ts';
import { Gaps } from '../gaps/gaps.ts';
import { keepCommentsInForce } from '../meaning/keep-comments.ts';
import { freezeOptOuts } from '../opt-outs.ts';
import type { Style, StyleContext, Trial } from '../style.ts';
import { groupComments } from './between-forms.ts';
import { EfmtLayout } from './efmt-layout.ts';

export class EfmtStyle implements Style {
  readonly hasLayout = true;
  readonly alignsBrackets = true;
  readonly alignedConstants: ReadonlyMap<number, ConstantGroup>;
  private readonly layout: EfmtLayout;
  private trial: Gaps | undefined;

  constructor(private readonly context: StyleContext) {
    if (context.options.otherOptOuts) freezeOptOuts(context.draft);
    this.layout = new EfmtLayout(context.draft);
    this.alignedConstants = this.layout.constants;
  }

  layOutForm(form: Form): Diagnostic | undefined {
    this.layout.role(form.index);
    const refusal = this.layout.refusals.get(form.index);
    return refusal && this.context.describe(form, refusal);
  }

  layOutStretch(index: number, stretch: TokenRange): void {
    this.layout.layOutStretch(index, stretch);
  }

  groupComments(index: number, stretch: TokenRange): CommentGroups {
    const { tokens } = this.context.draft;
    const opened = this.layout.departures.openedGaps.get(index);
    return opened === undefined
      ? groupComments(tokens, stretch, this.layout.role(index - 1))
      : groupAtBlankLines(tokens, new TokenRange(opened, stretch.last), false);
  }

  mendChoice(chosen: Gaps): void {
    keepCommentsInForce(chosen, this.context.draft.forms);
  }

  tryLayout(form: Form, { assuming }: Trial): Gaps | undefined {
    const { tokens, reader } = this.context.draft;
    this.trial ??= new Gaps(tokens);
    return this.layout.formLayout.layOut(form, reader.read(form), this.trial, assuming)
      ? undefined
      : this.trial;
  }
}
