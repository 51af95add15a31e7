// The cursor that erlfmt's grammar is written with. It reads source tokens, since no macro is expanded.
// Nothing is thrown: the first fault is kept, the cursor jumps to the end, and so every rule soon returns.
import { MAX_NESTING } from '../../../problems/limits.ts';
import { Cause, Refusal } from '../../../syntax/refusal.ts';
import { describeKind } from '../../../syntax/tokens/spellings.ts';
import { isCloser, isRecentKeyword, Tok } from '../../../syntax/tokens/token-kind.ts';
import type { TokenRange, Tokens } from '../../../syntax/tokens/tokens.ts';
import { Kind } from '../tree/kind.ts';
import type { Tree } from '../tree/tree.ts';

export type Rule = (parser: Parser) => number;

/** The form parses, but erlfmt's way of writing it would change the program. */
export class UnsafeRewrite extends Refusal {}

export class Parser {
  at: number = 0;
  /** The kind of the token at `at`, which is never a comment. */
  kind: Tok = Tok.EndOfInput;
  /** Once this is set, the nodes that rules return mean nothing. */
  refusal: Refusal | null = null;
  /** Of the readings given up, the fault that stands furthest on. */
  furthest: Refusal | null = null;
  /** The last separator that nothing followed. */
  dropped: number = -1;
  /** Whether `maybe` and `else` are atoms. */
  withoutMaybe: boolean = false;
  private depth: number = 0;

  constructor(
    readonly tokens: Tokens,
    readonly tree: Tree,
    readonly form: TokenRange,
  ) {}

  /** A method, so that the type checker does not take `kind` to be unchanged by `next`. */
  is(kind: Tok): boolean {
    return this.kind === kind;
  }

  next(): void {
    this.moveTo(this.at + 1);
  }

  peek(ahead: number = 1): Tok {
    let at = this.at;
    for (let i = 0; i < ahead && at <= this.form.last; i++) at = this.tokens.skipComments(at + 1);
    return this.kindAt(at);
  }

  accept(kind: Tok): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: Tok): void {
    if (!this.accept(kind)) this.unexpected(describeKind(kind));
  }

  /** Takes a separator, and says whether an item follows. erlfmt drops one that ends a list. */
  continues(separator: Tok): boolean {
    const at = this.at;
    if (!this.accept(separator)) return false;
    if (!endsList(this.kind) && !(separator === Tok.Comma && this.is(Tok.Semicolon))) return true;
    this.dropped = at;
    return false;
  }

  /** A node that starts at the current token, which is not taken. */
  start(kind: Kind): number {
    const at = Math.min(this.at, this.form.last);
    return this.tree.add(kind, at, this.tokens.line[at], this.tokens.endLine[at]);
  }

  /** A node that starts with the current token, which is taken. */
  take(kind: Kind): number {
    const node = this.start(kind);
    this.next();
    return node;
  }

  /** Appends the current token to `node`, if it is as expected. */
  word(node: number, kind: Tok): number {
    return this.tree.append(node, this.is(kind) ? this.take(Kind.Word) : this.unexpected(describeKind(kind)));
  }

  /** Lets `node` reach through the line of the current token. */
  reach(node: number): number {
    this.tree.setLastLine(node, this.tokens.line[Math.min(this.at, this.form.last)]);
    return node;
  }

  close(node: number, closer: Tok): number {
    this.reach(node);
    this.expect(closer);
    return node;
  }

  /** Appends one or more items to `node`. */
  items(node: number, item: Rule, separator: Tok): number {
    do this.tree.append(node, item(this));
    while (this.continues(separator));
    return node;
  }

  /** Reads both brackets, and appends what is between them to `node`. */
  bracketed(node: number, opener: Tok, item: Rule, closer: Tok): number {
    this.expect(opener);
    if (!this.is(closer)) this.items(node, item, Tok.Comma);
    return this.close(node, closer);
  }

  /** Counts one more level of nesting, and returns the level to hand to `ascend`. */
  descend(): number {
    if (this.depth >= MAX_NESTING)
      this.refuse(new Refusal(Cause.TooDeep, this.at, `nested more than ${MAX_NESTING} levels deep`));
    return this.depth++;
  }

  ascend(level: number): void {
    this.depth = level;
  }

  unexpected(expected: string): number {
    if (!this.refusal) this.refuse(new Refusal(Cause.Syntax, this.at, expected));
    return this.start(Kind.Word);
  }

  refuse(refusal: Refusal): void {
    if (this.refusal) return;
    const furthest = this.furthest;
    if (!furthest || refusal.token > furthest.token || isFinal(refusal)) this.furthest = refusal;
    this.refusal = refusal;
    this.moveTo(this.form.last + 1);
  }

  /** If the reading has failed and another may do better, goes back to `at` and says so. */
  retriesFrom(at: number): boolean {
    const refusal = this.refusal;
    if (!refusal || isFinal(refusal)) return false;
    this.refusal = null;
    this.depth = 0;
    this.dropped = -1;
    this.moveTo(at);
    return true;
  }

  moveTo(token: number): void {
    const kinds = this.tokens.kind;
    const last = this.form.last;
    let at = token;
    while (at <= last && kinds[at] === Tok.Comment) at++;
    this.at = Math.min(at, last + 1);
    this.kind = this.kindAt(at);
  }

  private kindAt(at: number): Tok {
    if (at > this.form.last) return Tok.EndOfInput;
    const kind = this.tokens.kind[at];
    return this.withoutMaybe && isRecentKeyword(kind) ? Tok.Atom : kind;
  }
}

/** Whether no other reading is to be tried. */
function isFinal(refusal: Refusal): boolean {
  return refusal.cause !== Cause.Syntax || refusal instanceof UnsafeRewrite;
}

function endsList(kind: Tok): boolean {
  if (kind <= Tok.String) return kind === Tok.EndOfInput;
  if (isCloser(kind) || kind === Tok.FullStop || kind === Tok.Arrow) return true;
  return kind === Tok.End || kind === Tok.Of || kind === Tok.After || kind === Tok.Else;
}
