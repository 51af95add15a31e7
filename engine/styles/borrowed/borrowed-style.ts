// Another formatter's output, aligned with its input by token.

import { EngineProblems } from '../../problems/engine.ts';
import type { Diagnostic } from '../../problems/problem.ts';
import { diagnosticAt } from '../../syntax/describe-refusal.ts';
import type { Form } from '../../syntax/outline.ts';
import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { TokenRange, Tokens } from '../../syntax/tokens/tokens.ts';
import type { OtherFormatter } from '../../types.ts';
import { type CommentGroups, groupAtBlankLines } from '../comment-groups.ts';
import { type ConstantGroup, groupConstants } from '../constants.ts';
import type { Draft } from '../draft.ts';
import { freezeOptOuts } from '../opt-outs.ts';
import { copyGap, follow } from '../rewrites/follow.ts';
import type { Style, StyleContext } from '../style.ts';
import { readForms, twinForms } from './twins.ts';

export class BorrowedStyle implements Style {
  readonly hasLayout: boolean;
  readonly alignsBrackets = false;
  /** It may line them up, as erlalign does. */
  readonly alignedConstants: ReadonlyMap<number, ConstantGroup>;
  private readonly draft: Draft;
  private readonly theirs: Tokens;
  private readonly twins: readonly (Form | undefined)[];

  constructor(
    private readonly context: StyleContext,
    formatter: OtherFormatter,
  ) {
    const { draft, options } = context;
    const { tokens, forms, off } = draft;
    if (options.otherOptOuts) freezeOptOuts(draft);
    const output = off.covers({ first: -1, last: tokens.count }) ? undefined : formatter(tokens.bytes);
    if (!output) off.freeze(0, tokens.count);
    const theirs = readForms(output ?? new Uint8Array());
    this.draft = draft;
    this.hasLayout = output !== undefined;
    this.alignedConstants = groupConstants(tokens, forms);
    this.theirs = theirs.tokens;
    this.twins = output ? twinForms(draft, theirs) : [];
  }

  layOutForm(form: Form): Diagnostic | undefined {
    const { tokens, reader, off, wanted } = this.draft;
    const { refusal } = reader.read(form);
    if (refusal) return this.context.describe(form, refusal);
    const twin = this.twins[form.index];
    const isFollowed = twin && (this.followWithComments(form, twin) || this.followGaps(form, twin));
    off.protect(wanted, form.first + 1, form.last);
    if (isFollowed || off.covers(form)) return undefined;
    const message = 'the chosen formatter changes more than whitespace in this form, so it is left alone';
    const problem = EngineProblems.otherFormatterChangedTokens;
    return { ...diagnosticAt(tokens, form.first, problem, message), severity: 'warning' };
  }

  layOutStretch(index: number, stretch: TokenRange): void {
    const { tokens, rewrites, wanted } = this.draft;
    const theirStretch = this.theirStretch(index);
    if (!theirStretch) return;
    if (!rewrites.has(index - 1) && !rewrites.has(index) && this.hasSameComments(index)) {
      this.copy(stretch, theirStretch.first);
    } else if (this.twins[index - 1] || index === 0) {
      // The other gaps came with the forms.
      copyGap(wanted, border(tokens, stretch.first), this.theirs, border(this.theirs, theirStretch.first));
    }
  }

  groupComments(index: number, stretch: TokenRange): CommentGroups {
    return groupAtBlankLines(this.draft.tokens, stretch, index > 0 && !this.alignedConstants.has(index - 1));
  }

  private followWithComments(form: Form, twin: Form): boolean {
    const { draft, theirs } = this;
    const model = { tokens: theirs, range: withComments(theirs, twin) };
    const outcome = follow(draft.wanted, withComments(draft.tokens, form), model);
    if ('unexplained' in outcome) return false;
    if (outcome.rewrite) draft.propose(form.index, outcome.rewrite);
    return true;
  }

  /** Formatters are given LF, also inside strings, and some move a comment off the line of a full stop. */
  private followGaps(form: Form, twin: Form): boolean {
    const { tokens } = this.draft;
    const hasTrailingComment = border(tokens, form.last + 1) > form.last + 1;
    const keepsComments =
      this.hasSameComments(form.index) && (!hasTrailingComment || this.hasSameComments(form.index + 1));
    if (!keepsComments || spelling(tokens, form) !== spelling(this.theirs, twin)) return false;
    this.copy({ first: form.first + 1, last: form.last }, twin.first + 1);
    return true;
  }

  /** It is found through either of its neighbours. */
  private theirStretch(index: number): TokenRange | undefined {
    const { theirs, twins } = this;
    const below = index === twins.length ? theirs.count : twins[index]?.first;
    const above = index === 0 ? -1 : twins[index - 1]?.last;
    const last = above ?? (below === undefined ? undefined : theirs.skipCommentsBack(below - 1));
    return last === undefined ? undefined : { first: last + 1, last: theirs.skipComments(last + 1) };
  }

  private hasSameComments(index: number): boolean {
    const comments = (tokens: Tokens, { first, last }: TokenRange) =>
      spelling(tokens, { first, last: last - 1 });
    const theirs = this.theirStretch(index);
    const ours = comments(this.draft.tokens, this.draft.stretchAbove(index));
    return theirs !== undefined && comments(this.theirs, theirs) === ours;
  }

  private copy({ first, last }: TokenRange, theirFirst: number): void {
    for (let gap = first; gap <= last; gap++)
      copyGap(this.draft.wanted, gap, this.theirs, theirFirst + gap - first);
  }
}

/** The gap after a full stop, or after the comment on its line. `gap` follows that full stop. */
function border(tokens: Tokens, gap: number): number {
  return gap > 0 && tokens.kind[gap] === Tok.Comment && tokens.lineEndsBefore(gap) === 0 ? gap + 1 : gap;
}

function withComments(tokens: Tokens, { first, last }: Form): TokenRange {
  return {
    first: border(tokens, tokens.skipCommentsBack(first - 1) + 1),
    last: border(tokens, last + 1) - 1,
  };
}

function spelling(tokens: Tokens, { first, last }: TokenRange): string {
  const texts: string[] = [];
  for (let at = first; at <= last; at++) texts.push(tokens.text(at).trimEnd());
  return texts.join('\0').replaceAll('\r\n', '\n');
}
