// The blank lines and comments between two forms.
import type { TokenRange, Tokens } from '../../syntax/tokens/tokens.ts';
import { type CommentGroups, groupAtBlankLines } from '../comment-groups.ts';
import type { Gaps } from '../gaps/gaps.ts';

/** What a form means for the blank lines around it. */
export enum Role {
  /** There is no form: the file starts or ends here. */
  None,
  Other,
  Function,
  /** `-spec`, `-callback` and `-doc`, which belong to the form below them. */
  Preface,
  /** A `-define` without parameters or comments. */
  Constant,
  Include,
  IncludeLib,
}

export function groupComments(tokens: Tokens, stretch: TokenRange, above: Role): CommentGroups {
  return groupAtBlankLines(tokens, stretch, above !== Role.None && above !== Role.Constant);
}

/** `aboveConstants` is the role of the nearest form above that is not a constant. */
export function layOutStretch(
  gaps: Gaps,
  stretch: TokenRange,
  above: Role,
  aboveConstants: Role,
  below: Role,
): void {
  const tokens = gaps.tokens;
  for (let gap = stretch.first; gap <= stretch.last; gap++) {
    const lineEnds = tokens.lineEndsBefore(gap);
    if (gap === 0) gaps.set(gap, 0, 0);
    else if (gap === tokens.count) gaps.set(gap, 1, 0);
    else if (lineEnds === 0 && gap < stretch.last) gaps.set(gap, 0, 2);
    else gaps.set(gap, lineEnds > 1 ? 2 : 1, 0);
  }
  if (below === Role.None) return;

  const groups = groupComments(tokens, stretch, above);
  if (above === Role.Function) forceBlankLines(gaps, groups.afterTail, 2);
  if (isInclude(above) && isInclude(below) && above !== below) forceBlankLines(gaps, groups.afterTail, 1);
  if (mayOpenGroup(below) && aboveConstants !== Role.Preface) forceBlankLines(gaps, groups.beforeLead, 2);
}

export function mayOpenGroup(role: Role): boolean {
  return role === Role.Function || role === Role.Preface;
}

function forceBlankLines(gaps: Gaps, gap: number, count: number): void {
  if (gap > 0) gaps.set(gap, count + 1, 0);
}

function isInclude(role: Role): boolean {
  return role === Role.Include || role === Role.IncludeLib;
}
