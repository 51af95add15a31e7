import type { TokenRange, Tokens } from '../syntax/tokens/tokens.ts';

export class CommentGroups {
  constructor(
    /** The gap after the comments that continue the form above. */
    readonly afterTail: number,
    /** The gap before the comments that lead into the form below. */
    readonly beforeLead: number,
  ) {}
}

/**
 * Parts the comments of a stretch at its blank lines. `stretch` is a range of gaps: from the one after a
 * form to the one before the next. With `hasTail`, comments directly under that form continue it.
 */
export function groupAtBlankLines(tokens: Tokens, stretch: TokenRange, hasTail: boolean): CommentGroups {
  let afterTail = stretch.first;
  while (hasTail && afterTail < stretch.last && tokens.lineEndsBefore(afterTail) <= 1) afterTail++;
  let beforeLead = stretch.last;
  while (beforeLead > afterTail && tokens.lineEndsBefore(beforeLead) <= 1) beforeLead--;
  return new CommentGroups(afterTail, beforeLead);
}
