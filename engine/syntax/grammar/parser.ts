// The cursor that the grammar in grammar/ is written with. Rules decide on one or two tokens of
// look-ahead. Only an attribute is ever read twice, so parsing is linear.
// Nothing is thrown: the first fault is kept, the cursor jumps to the end, and so every rule soon returns.

import { MAX_NESTING } from '../../problems/limits.ts';
import { Leniency } from '../leniency.ts';
import type { Stream } from '../macros/stream.ts';
import { Cause, Refusal } from '../refusal.ts';
import { describeKind } from '../tokens/spellings.ts';
import { isCloser, isLiteral, Tok } from '../tokens/token-kind.ts';
import { Kind, NO_PARTS, Node, tokenNode } from '../tree.ts';

export type Rule = (parser: Parser) => Node;

export class Parser {
  at: number = 0;
  /** The kind of the token at `at`. */
  kind: Tok;
  depth: number = 0;
  /** Once this is set, the nodes that rules return mean nothing. */
  refusal: Refusal | null = null;

  constructor(
    readonly stream: Stream,
    readonly leniency: Leniency,
  ) {
    this.kind = stream.kind[0];
  }

  /** A method, so that the type checker does not take `kind` to be unchanged by `next`. */
  is(kind: Tok): boolean {
    return this.kind === kind;
  }

  peek(ahead: number = 1): Tok {
    return this.at + ahead < this.stream.length ? this.stream.kind[this.at + ahead] : Tok.EndOfInput;
  }

  next(): void {
    if (this.kind !== Tok.EndOfInput) this.kind = this.stream.kind[++this.at];
  }

  accept(kind: Tok): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: Tok): void {
    if (!this.accept(kind)) this.unexpected(describeKind(kind));
  }

  unexpected(expected: string): Node {
    this.refuse(Cause.Syntax, expected);
    return tokenNode(this.at);
  }

  private refuse(cause: Cause, detail: string): void {
    if (this.refusal) return;
    this.refusal = new Refusal(cause, this.stream.firstPrinted(this.at), detail);
    this.at = this.stream.length - 1;
    this.kind = Tok.EndOfInput;
  }

  rewind(at: number): void {
    this.at = at;
    this.kind = this.stream.kind[at];
    this.depth = 0;
    this.refusal = null;
  }

  /** Whether the token `ahead` is a macro that may stand for more than an atom. */
  mayGuess(ahead: number = 0): boolean {
    return (
      this.leniency >= Leniency.GuessMacros &&
      this.peek(ahead) === Tok.Atom &&
      this.stream.isExpanded(this.at + ahead)
    );
  }

  /** Most expressions are one token before a comma or a closing bracket, and need no further look. */
  isAtLoneLiteral(): boolean {
    if (!isLiteral(this.kind)) return false;
    const next = this.stream.kind[this.at + 1];
    return next === Tok.Comma || isCloser(next);
  }

  /** Counts one more level of nesting, and returns the level to hand to `ascend`. */
  descend(): number {
    if (this.depth >= MAX_NESTING) this.refuse(Cause.TooDeep, `nested more than ${MAX_NESTING} levels deep`);
    return this.depth++;
  }

  ascend(level: number): void {
    this.depth = level;
  }

  /** Takes the current token as a node. */
  token(): Node {
    const node = tokenNode(this.at);
    this.next();
    return node;
  }

  /** A node from `first` to the last token taken. */
  node(kind: Kind, first: number, parts: readonly Node[] = NO_PARTS): Node {
    return new Node(kind, first, this.at - 1, parts);
  }

  items(item: Rule, separator: Tok): Node[] {
    // The first `push` would make room for seventeen, and most lists have four items or fewer.
    const first = item(this);
    if (!this.accept(separator)) return [first];
    const second = item(this);
    if (!this.accept(separator)) return [first, second];
    const third = item(this);
    if (!this.accept(separator)) return [first, second, third];
    const items = [first, second, third, item(this)];
    while (this.accept(separator)) items.push(item(this));
    return items;
  }

  sequence(item: Rule, separator: Tok = Tok.Comma): Node {
    const first = this.at;
    return this.node(Kind.Sequence, first, this.items(item, separator));
  }

  /** Reads both brackets. Returns the sequence between them, if there is one, as a node's parts. */
  bracketed(open: Tok, item: Rule, close: Tok): readonly Node[] {
    this.expect(open);
    const parts = this.is(close) ? NO_PARTS : [this.sequence(item)];
    this.expect(close);
    return parts;
  }

  /** The same, with `head` as the first part. */
  bracketedAfter(head: Node, open: Tok, item: Rule, close: Tok): Node[] {
    this.expect(open);
    const parts = this.is(close) ? [head] : [head, this.sequence(item)];
    this.expect(close);
    return parts;
  }

  parameters(item: Rule): Node {
    const first = this.at;
    return this.node(Kind.Parens, first, this.bracketed(Tok.OpenParen, item, Tok.CloseParen));
  }
}
