// Explains a result by its input: each token is repeated, or falls under the closed list of rewrites
// in docs/styles.md. It knows tokens only, and nothing of the printer whose work it checks.
import { Tok } from '../../syntax/tokens/token-kind.ts';
import { TokenRange, Tokens } from '../../syntax/tokens/tokens.ts';
import { sameRun } from '../../text/runs.ts';
import { MovedComments } from './moved-comments.ts';
import { Punctuation } from './punctuation.ts';
import { respellingLength } from './respellings.ts';

export const EXPLAINED = -1;
export const NO_TWIN = -1;

/** The tokens from `first` up to `end` became those from `newFirst` up to `newEnd`. It stands alone. */
export class Span {
  end: number = 0;
  newEnd: number = 0;
  changesCode: boolean = false;
  /** If so, the gap after it is no part of it, and the next form's comment can move there. */
  endsAtLineEnd: boolean = false;

  constructor(
    readonly first: number,
    readonly newFirst: number,
  ) {}
}

/** Tokenizes `result` afresh. Returns the first of `tokens` that the closed list does not explain, or -1. */
export function firstUnexplainedToken(tokens: Tokens, result: Uint8Array): number {
  return new Alignment(tokens, new Tokens(result, tokens.encoding)).alignAll();
}

export class Alignment {
  /** In order. Between them, tokens are repeated one for one. */
  readonly spans: Span[] = [];
  /** If given, it gets the counterpart of each token that has one in the same place, counted from `first`. */
  twins: Int32Array | null = null;
  private first: number = 0;
  private at: number = 0;
  private end: number = 0;
  private newAt: number = 0;
  private newEnd: number = 0;
  private open: Span | null = null;
  private readonly comments: MovedComments;
  private readonly ours: Punctuation;
  private readonly theirs: Punctuation;
  /** The closing parentheses whose opening ones were dropped, and added. */
  private readonly toDrop: number[] = [];
  private readonly toAdd: number[] = [];

  constructor(
    private readonly before: Tokens,
    private readonly after: Tokens,
  ) {
    this.comments = new MovedComments(before, after);
    this.ours = new Punctuation(before);
    this.theirs = new Punctuation(after);
  }

  alignAll(): number {
    return this.align(new TokenRange(0, this.before.count - 1), new TokenRange(0, this.after.count - 1));
  }

  /** Both ranges hold whole forms. Returns `EXPLAINED`, or the first token that is not. */
  align(range: TokenRange, newRange: TokenRange): number {
    this.first = range.first;
    this.at = range.first;
    this.end = range.last + 1;
    this.newAt = newRange.first;
    this.newEnd = newRange.last + 1;
    while (this.at < this.end || this.newAt < this.newEnd) {
      if (!this.stepOverComment() && !this.stepOverCode()) return this.at;
      const open = this.open;
      if (!open) this.skipRepeated();
      else if (this.comments.areAllPlaced() && this.toDrop.length + this.toAdd.length === 0) this.close(open);
    }
    const unfinished = this.open;
    return unfinished ? unfinished.first : EXPLAINED;
  }

  /** Nearly all tokens pass here. It stops before two opening parentheses, of which either may go. */
  private skipRepeated(): void {
    if (this.twins) return;
    const before = this.before;
    const after = this.after;
    const shift = this.newAt - this.at;
    const end = Math.min(this.end, this.newEnd - shift);
    let at = this.at;
    for (; at < end; at++) {
      const kind = before.kind[at];
      const start = before.start[at];
      const newStart = after.start[at + shift];
      const length = before.end[at] - start;
      if (kind !== after.kind[at + shift] || length !== after.end[at + shift] - newStart) break;
      if (kind === Tok.OpenParen && (opensAnother(before, at) || opensAnother(after, at + shift))) break;
      if (!sameRun(before.bytes, start, after.bytes, newStart, length)) break;
    }
    this.at = at;
    this.newAt = at + shift;
  }

  private stepOverComment(): boolean {
    const isOurs = this.kind() === Tok.Comment;
    const isTheirs = this.newKind() === Tok.Comment;
    if (isOurs && this.comments.cameEarlier(this.at)) return this.rewrite(1, 0, false);
    if (isTheirs && this.comments.wentEarlier(this.newAt)) return this.rewrite(0, 1, false);
    if (isOurs && isTheirs && this.isRepeated()) return this.repeat();
    if (isOurs) this.comments.goes(this.at);
    else if (isTheirs) this.comments.comes(this.newAt);
    else return false;
    return isOurs ? this.rewrite(1, 0, false) : this.rewrite(0, 1, false);
  }

  private stepOverCode(): boolean {
    const at = this.at;
    const newAt = this.newAt;
    if (takesLast(this.toDrop, at)) return this.rewrite(1, 0, true);
    if (takesLast(this.toAdd, newAt)) return this.rewrite(0, 1, true);
    const isRepeated = this.isRepeated();
    const isPlain =
      this.kind() !== Tok.OpenParen || !(opensAnother(this.before, at) || opensAnother(this.after, newAt));
    if (isRepeated && isPlain) return this.repeat();

    const mayGo = this.kind() === Tok.OpenParen && this.ours.isOptionalPair(at);
    const mayCome = this.newKind() === Tok.OpenParen && this.theirs.isOptionalPair(newAt);
    if (mayGo && !mayCome && !this.ours.isCustomaryPair(at)) {
      this.toDrop.push(this.ours.closerOf(at));
      return this.rewrite(1, 0, true);
    }
    if (mayCome && !mayGo) {
      this.toAdd.push(this.theirs.closerOf(newAt));
      return this.rewrite(0, 1, true);
    }
    if (isRepeated) return this.repeat();
    if (at === this.end) return false;
    if (this.ours.isTrailingSeparator(at)) return this.rewrite(1, 0, true);

    const length = respellingLength(this.ours, at, this.after, newAt);
    if (length === 0 || newAt + length > this.newEnd) return false;
    this.pair();
    return this.rewrite(1, length, true);
  }

  private kind(): Tok {
    return this.at < this.end ? this.before.kind[this.at] : Tok.EndOfInput;
  }

  private newKind(): Tok {
    return this.newAt < this.newEnd ? this.after.kind[this.newAt] : Tok.EndOfInput;
  }

  private isRepeated(): boolean {
    if (this.kind() !== this.newKind()) return false;
    const start = this.before.start[this.at];
    const newStart = this.after.start[this.newAt];
    const length = this.before.end[this.at] - start;
    if (length !== this.after.end[this.newAt] - newStart) return false;
    return sameRun(this.before.bytes, start, this.after.bytes, newStart, length);
  }

  private pair(): void {
    const twins = this.twins;
    if (twins) twins[this.at - this.first] = this.newAt;
  }

  private repeat(): boolean {
    this.pair();
    this.at++;
    this.newAt++;
    return true;
  }

  private rewrite(taken: number, given: number, changesCode: boolean): boolean {
    const span = this.open ? (this.open as Span) : this.begin();
    this.open = span;
    if (changesCode) span.changesCode = true;
    this.at += taken;
    this.newAt += given;
    return true;
  }

  /** Two spans cannot share a gap, so one that directly follows another continues it. */
  private begin(): Span {
    const spans = this.spans;
    if (spans.length > 0) {
      const last = spans[spans.length - 1];
      if (last.end === this.at && !last.endsAtLineEnd) return last;
    }
    spans.push(new Span(this.at, this.newAt));
    return spans[spans.length - 1];
  }

  private close(span: Span): void {
    span.end = this.at;
    span.newEnd = this.newAt;
    span.endsAtLineEnd =
      this.before.kind[this.at - 1] === Tok.Comment && this.after.lineEndsBefore(this.newAt) > 0;
    this.open = null;
  }
}

function opensAnother(tokens: Tokens, open: number): boolean {
  return open < tokens.count && tokens.kind[tokens.skipComments(open + 1)] === Tok.OpenParen;
}

function takesLast(stack: number[], token: number): boolean {
  if (stack.length === 0 || stack[stack.length - 1] !== token) return false;
  stack.pop();
  return true;
}
