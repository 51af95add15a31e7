// The blank lines and comments between two forms.
import type { TokenRange, Tokens } from '../syntax/tokens.ts';
import type { Gaps } from './gaps.ts';

/** What a form means for the blank lines around it. */
export enum Role {
  Other,
  Function,
  /** `-spec`, `-callback` and `-doc`, which belong to the form below them. */
  Preface,
  /** A `-define` without parameters or comments. */
  Constant,
  Include,
  IncludeLib,
}

/** The forms around a stretch. A role is absent at either end of the file. */
export interface Neighbours {
  readonly above: Role | undefined;
  /** The nearest form above that is not a constant. */
  readonly aboveConstants: Role | undefined;
  readonly below: Role | undefined;
}

export interface CommentGroups {
  /** The gap after the comments that continue the form above. */
  readonly afterTail: number;
  /** The gap before the comments that lead into the form below. */
  readonly beforeLead: number;
}

/** `stretch` is a range of gaps: from the one after a form to the one before the next. */
export function groupComments(tokens: Tokens, stretch: TokenRange, above: Role | undefined): CommentGroups {
  let afterTail = stretch.first;
  if (above !== undefined && above !== Role.Constant) {
    while (afterTail < stretch.last && tokens.lineEndsBefore(afterTail) <= 1) afterTail++;
  }
  let beforeLead = stretch.last;
  while (beforeLead > afterTail && tokens.lineEndsBefore(beforeLead) <= 1) beforeLead--;
  return { afterTail, beforeLead };
}

export function layOutStretch(
  gaps: Gaps,
  stretch: TokenRange,
  { above, aboveConstants, below }: Neighbours,
): void {
  const { tokens } = gaps;
  for (let gap = stretch.first; gap <= stretch.last; gap++) {
    const lineEnds = tokens.lineEndsBefore(gap);
    if (gap === 0) gaps.set(gap, 0, 0);
    else if (gap === tokens.count) gaps.set(gap, 1, 0);
    else if (lineEnds === 0 && gap < stretch.last) gaps.set(gap, 0, 2);
    else gaps.set(gap, lineEnds > 1 ? 2 : 1, 0);
  }
  if (below === undefined) return;

  const { afterTail, beforeLead } = groupComments(tokens, stretch, above);
  const forceBlankLines = (gap: number, count: number) => gap > 0 && gaps.set(gap, count + 1, 0);
  if (above === Role.Function) forceBlankLines(afterTail, 2);
  if (isInclude(above) && isInclude(below) && above !== below) forceBlankLines(afterTail, 1);
  const opensGroup = (below === Role.Function || below === Role.Preface) && aboveConstants !== Role.Preface;
  if (opensGroup) forceBlankLines(beforeLead, 2);
}

const isInclude = (role: Role | undefined) => role === Role.Include || role === Role.IncludeLib;
