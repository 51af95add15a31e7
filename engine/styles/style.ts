// All that the rest of the engine knows of a style.
import type { Diagnostic } from '../problems/problem.ts';
import type { Form } from '../syntax/outline.ts';
import type { Refusal } from '../syntax/refusal.ts';
import type { TokenRange } from '../syntax/tokens/tokens.ts';
import type { FormatOptions } from '../types.ts';
import type { CommentGroups } from './comment-groups.ts';
import type { ConstantGroup } from './constants.ts';
import type { Draft } from './draft.ts';
import type { Gaps, LineEndCounts } from './gaps/gaps.ts';

/** A style at work on one file. It writes into the `Draft`, and works on a form only when asked to. */
export interface Style {
  /** False if it knows nothing of this file, so that wanting no change does not mean "in style". */
  readonly hasLayout: boolean;
  /** The width at which it wraps lines, if it does. */
  readonly width?: number;
  /** Whether it breaks brackets so as to line up their content with what follows the opening one. */
  readonly alignsBrackets: boolean;
  /** Whether a form that it leaves alone still starts at column 0. */
  readonly unindentsBrokenForms?: boolean;
  /** By form: the `-define`s whose bodies it lines up. They are in style only together. */
  readonly alignedConstants: ReadonlyMap<number, ConstantGroup>;

  /** Is called at most once for a form. Returns why it is left alone, if there is something to report. */
  layOutForm(form: Form): Diagnostic | undefined;
  /** The gaps above form `index`. The forms on both sides are laid out already. */
  layOutStretch(index: number, stretch: TokenRange): void;
  /** Which of that stretch's comments go with the form above, and which with the one below. */
  groupComments(index: number, stretch: TokenRange): CommentGroups;
  /** Adds to a choice among its gaps what other tools need in order to read the result as they did the input. */
  mendChoice?(chosen: Gaps): void;
  /** What it would want for a form in other circumstances, until the next call. Absent if it cannot tell. */
  tryLayout?(form: Form, trial: Trial): Gaps | undefined;
}

export interface Trial {
  /** As if the input had these line ends. */
  readonly assuming?: LineEndCounts;
  readonly width?: number;
}

export interface StyleContext {
  readonly draft: Draft;
  readonly options: FormatOptions;
  /** Whether `{{` opens a tag in this file. No style has to care: the tags are spared afterwards. */
  readonly isTemplate: boolean;
  describe(form: Form, refusal: Refusal): Diagnostic;
}
