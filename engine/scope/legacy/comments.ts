// Comments on lines of their own in a legacy form. They are placed last, since they go with the code.

import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { TokenRange, Tokens } from '../../syntax/tokens/tokens.ts';
import { Byte } from '../../text/ascii.ts';
import type { Touched } from '../change/touched.ts';
import type { Construct } from '../shape/constructs.ts';
import { type Grid, widthOf } from '../shape/grid.ts';
import { type FormShape, isSeparator } from '../shape/shape.ts';

export function inputColumn(tokens: Tokens, token: number): number {
  const start = tokens.start[token];
  const lineStart = tokens.bytes.lastIndexOf(Byte.LineFeed, start) + 1 || tokens.gapStart(0);
  return widthOf(tokens.slice(lineStart, start));
}

export function continuesComment(tokens: Tokens, token: number): boolean {
  const { kind } = tokens;
  if (kind[token] !== Tok.Comment || kind[token - 1] !== Tok.Comment) return false;
  return tokens.lineEndsBefore(token) === 1 && inputColumn(tokens, token) === inputColumn(tokens, token - 1);
}

/**
 * Comments that stand directly under one another read as one. This maps each to an untouched line of
 * its paragraph, if there is one, so that it can stay with that line.
 */
export function oldParagraphs(
  tokens: Tokens,
  touched: Touched,
  { first, last }: TokenRange,
): Map<number, number> {
  const leaders = new Map<number, number>();
  for (let start = first, end = first; start <= last; start = ++end) {
    if (tokens.kind[start] !== Tok.Comment) continue;
    while (continuesComment(tokens, end + 1)) end++;
    let leader = start;
    while (leader <= end && touched.token(leader)) leader++;
    for (let comment = start; leader <= end && comment <= end; comment++) leaders.set(comment, leader);
  }
  return leaders;
}

/** A column, and the token whose line shows how to spell it. */
export interface Spot {
  readonly column: number;
  readonly like: number;
}

/** `placed` holds the code in its new places. `above` and `below` are the code around the comments. */
export class CommentRun {
  constructor(
    private readonly tokens: Tokens,
    private readonly shape: FormShape,
    private readonly placed: Grid,
    private readonly touched: Touched,
    private readonly above: number,
    private readonly below: number,
  ) {}

  /** Nothing if the comment stays where it is. */
  spotFor(comment: number): Spot | undefined {
    return this.touched.token(comment) ? this.wantedSpot(comment) : this.followedSpot(comment);
  }

  private wantedSpot(comment: number): Spot {
    const { placed, below } = this;
    const { wanted, constructs } = this.shape;
    const endsSomething = this.shape.isEnd(below) || isSeparator(this.tokens.kind[below]);
    const indent = wanted.column(comment) - wanted.column(below);
    if (endsSomething && indent > 0) {
      let item: Construct | undefined = constructs.owner(this.above);
      while (item && wanted.column(item.first) > wanted.column(comment)) item = item.parent;
      const like = wanted.column(this.above) === wanted.column(comment) ? this.above : item?.first;
      if (like !== undefined && wanted.column(like) === wanted.column(comment)) {
        return { column: placed.column(like), like };
      }
    }
    return { column: placed.column(below) + Math.max(indent, 0), like: below };
  }

  /** An untouched comment moves with the untouched code that it was lined up with. */
  private followedSpot(comment: number): Spot | undefined {
    const { placed, touched, above, below } = this;
    const { typed } = this.shape;
    const column = typed.column(comment);
    const like = [below, typed.lineStart(above)].find(
      (code) => !touched.token(code) && column >= typed.column(code) && typed.column(code) > 0,
    );
    if (like === undefined || placed.column(like) === typed.column(like)) return undefined;
    return { column: column + placed.column(like) - typed.column(like), like };
  }
}
