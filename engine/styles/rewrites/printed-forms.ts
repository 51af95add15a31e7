// What a style needs whose printer writes text, and not gaps.
import { withScratch } from '../../basics/scratch.ts';
import { Cause, Refusal } from '../../syntax/refusal.ts';
import { TokenRange, Tokens } from '../../syntax/tokens/tokens.ts';
import type { Draft } from '../draft.ts';
import { Gaps, type LineEndCounts } from '../gaps/gaps.ts';
import { renderRange } from '../gaps/render.ts';
import type { Trial } from '../style.ts';
import { type Followed, follow } from './follow.ts';

const MAX_SETTLING_ROUNDS = 8;

/** Prints a form with the comments that it owns. The bytes need last only until the next call. */
export type PrintForm = (tokens: Tokens, range: TokenRange, width: number) => Uint8Array | Refusal;

/** The printer did something that the closed list does not allow. */
export class UnlistedRewrite extends Refusal {}

export class PrintedForms {
  private assumed: Gaps | undefined;
  private trial: Gaps | undefined;

  constructor(
    private readonly draft: Draft,
    private readonly print: PrintForm,
    private readonly width: number,
  ) {}

  /** `range` is form `index` with its comments. After a refusal, its gaps are kept. */
  layOut(index: number, range: TokenRange): Refusal | undefined {
    const { draft } = this;
    const outcome = this.settle(range, draft.wanted, {});
    if (outcome instanceof Refusal) draft.wanted.keep(range.first + 1, range.last);
    else if ('rewrite' in outcome && outcome.rewrite) draft.propose(index, outcome.rewrite);
    return outcome instanceof Refusal ? outcome : undefined;
  }

  /** Valid until the next call. */
  tryLayout(range: TokenRange, trial: Trial): Gaps | undefined {
    this.trial ??= new Gaps(this.draft.tokens);
    const outcome = this.settle(range, this.trial, trial);
    if (outcome instanceof Refusal) return undefined;
    const rewrite = 'rewrite' in outcome ? outcome.rewrite : undefined;
    this.trial.rewrites = rewrite && this.draft.allows(rewrite) ? [rewrite] : [];
    return this.trial;
  }

  /** The line ends that an off region holds on to can change the printer's mind about the others. */
  private settle(range: TokenRange, gaps: Gaps, { assuming, width = this.width }: Trial): Followed | Refusal {
    const { off } = this.draft;
    const [first, last] = [range.first + 1, range.last];
    const outcome = this.printInto(gaps, range, width, assuming);
    if (outcome instanceof Refusal || !off.protect(gaps, first, last)) return outcome;
    if ('rewrite' in outcome && outcome.rewrite && this.draft.allows(outcome.rewrite)) return outcome;
    for (let round = 0; round < MAX_SETTLING_ROUNDS; round++) {
      const earlier = gaps.breaks.slice(first, last + 1);
      const again = this.printInto(gaps, range, width, gaps);
      if (again instanceof Refusal) return again;
      off.protect(gaps, first, last);
      if (earlier.every((breaks, at) => breaks === gaps.breaks[first + at])) break;
    }
    return {};
  }

  private printInto(
    gaps: Gaps,
    range: TokenRange,
    width: number,
    assuming?: LineEndCounts,
  ): Followed | Refusal {
    const { tokens } = this.draft;
    const source = assuming && this.withLineEnds(range, assuming);
    const copy = source && new Tokens(source, tokens.encoding);
    const text = copy ? this.print(copy, all(copy), width) : this.print(tokens, range, width);
    if (text instanceof Refusal)
      return copy ? new Refusal(text.cause, range.first + text.token, text.detail) : text;
    const outcome = withScratch(() => {
      const printed = new Tokens(text, tokens.encoding);
      return follow(gaps, range, { tokens: printed, range: all(printed) });
    });
    if (!('unexplained' in outcome)) return outcome;
    return new UnlistedRewrite(Cause.Syntax, Math.min(outcome.unexplained, range.last), 'change this token');
  }

  private withLineEnds(range: TokenRange, counts: LineEndCounts): Uint8Array | undefined {
    const { tokens } = this.draft;
    this.assumed ??= new Gaps(tokens);
    const { assumed } = this;
    for (let gap = range.first + 1; gap <= range.last; gap++) {
      const lineEnds = counts.breaksAt(gap);
      if (lineEnds === tokens.lineEndsBefore(gap)) assumed.keep(gap, gap);
      else assumed.set(gap, lineEnds, 1);
    }
    return withScratch(() => renderRange(assumed, range)?.slice());
  }
}

const all = (tokens: Tokens) => new TokenRange(0, tokens.count - 1);
