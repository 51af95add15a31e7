import { isCloser, isKeyword, isOpener, isRecentKeyword, Tok } from '../tokens/token-kind.ts';
import { TokenRange, type Tokens } from '../tokens/tokens.ts';

/** The kinds of a run of tokens, and `EndOfInput` past its end. */
export interface Kinds {
  at(index: number): Tok;
}

export class SourceKinds implements Kinds {
  constructor(
    private readonly tokens: Tokens,
    private readonly last: number,
    private readonly oldAtoms: boolean,
  ) {}

  at(index: number): Tok {
    return index > this.last ? Tok.EndOfInput : readKind(this.tokens.kind[index], this.oldAtoms);
  }
}

/** With `oldAtoms`, `maybe` and `else` are atoms, as before OTP 25. */
export function readKind(kind: Tok, oldAtoms: boolean): Tok {
  return oldAtoms && isRecentKeyword(kind) ? Tok.Atom : kind;
}

export class ArgumentList {
  constructor(
    /** An empty argument has `last` before `first`. */
    readonly args: TokenRange[],
    readonly close: number,
  ) {}
}

const BLOCK_KEYWORDS: Tok[] = [Tok.Begin, Tok.Case, Tok.If, Tok.Receive, Tok.Try, Tok.Maybe];

/**
 * Splits the arguments after the `(` at `open`, at commas outside brackets and blocks.
 * Returns nothing if the list is never closed.
 */
export function splitArguments(kinds: Kinds, open: number): ArgumentList | null {
  const args: TokenRange[] = [];
  /** The depths at which the parameters of a `fun` are open. */
  const funHeads: number[] = [];
  let depth = 0;
  let first = -1;
  let previous = open;
  let beforePrevious = open;
  let afterFunHead = false;
  for (let at = open + 1, kind = kinds.at(at); kind !== Tok.EndOfInput; kind = kinds.at(++at)) {
    if (kind === Tok.Comment) continue;
    if (depth === 0 && (kind === Tok.Comma || kind === Tok.CloseParen)) {
      if (first >= 0) args.push(new TokenRange(first, previous));
      else if (kind === Tok.Comma || args.length > 0) args.push(new TokenRange(at, at - 1));
      if (kind === Tok.CloseParen) return new ArgumentList(args, at);
      first = -1;
    } else if (first < 0) first = at;

    // Only a fun with a body has an `end`: the type `fun((A) -> B)` has none.
    if (afterFunHead && (kind === Tok.Arrow || kind === Tok.When)) depth++;
    afterFunHead = false;
    if (isOpener(kind) || (isKeyword(kind) && BLOCK_KEYWORDS.includes(kind))) {
      const followsFun =
        kinds.at(previous) === Tok.Fun ||
        (kinds.at(previous) === Tok.Variable && kinds.at(beforePrevious) === Tok.Fun);
      if (kind === Tok.OpenParen && followsFun) funHeads.push(depth);
      depth++;
    } else if ((isCloser(kind) || kind === Tok.End) && depth > 0) {
      depth--;
      afterFunHead = funHeads.length > 0 && funHeads.at(-1) === depth;
      if (afterFunHead) funHeads.pop();
    }
    beforePrevious = previous;
    previous = at;
  }
  return null;
}
