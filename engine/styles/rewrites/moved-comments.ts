// The comments that have been met on one side and not yet on the other. They may lose trailing blanks.
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import { Byte } from '../../text/ascii.ts';
import { sameRun } from '../../text/runs.ts';

/** Comments seldom pass one another, and looking no further keeps the check linear. */
const MAX_PASSED = 256;

class Waiting {
  private readonly comments: number[] = [];
  private head: number = 0;

  constructor(readonly tokens: Tokens) {}

  isEmpty(): boolean {
    return this.head === this.comments.length;
  }

  add(comment: number): void {
    this.comments.push(comment);
  }

  /** Takes out one that reads like `comment` of `other`. */
  take(other: Tokens, comment: number): boolean {
    const comments = this.comments;
    const end = Math.min(comments.length, this.head + MAX_PASSED);
    for (let at = this.head; at < end; at++) {
      if (!sameComment(this.tokens, comments[at], other, comment)) continue;
      comments[at] = comments[this.head++];
      return true;
    }
    return false;
  }
}

export class MovedComments {
  private readonly gone: Waiting;
  private readonly come: Waiting;

  constructor(before: Tokens, after: Tokens) {
    this.gone = new Waiting(before);
    this.come = new Waiting(after);
  }

  areAllPlaced(): boolean {
    return this.gone.isEmpty() && this.come.isEmpty();
  }

  goes(comment: number): void {
    this.gone.add(comment);
  }

  comes(newComment: number): void {
    this.come.add(newComment);
  }

  cameEarlier(comment: number): boolean {
    return this.come.take(this.gone.tokens, comment);
  }

  wentEarlier(newComment: number): boolean {
    return this.gone.take(this.come.tokens, newComment);
  }
}

function sameComment(a: Tokens, inA: number, b: Tokens, inB: number): boolean {
  const length = trimmedLength(a, inA);
  return length === trimmedLength(b, inB) && sameRun(a.bytes, a.start[inA], b.bytes, b.start[inB], length);
}

function trimmedLength(tokens: Tokens, comment: number): number {
  let end = tokens.end[comment];
  while (tokens.bytes[end - 1] <= Byte.Space) end--;
  return end - tokens.start[comment];
}
