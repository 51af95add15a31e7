import { isCloser, isOpener, Tok } from '../syntax/token-kind.ts';
import type { TokenRange } from '../syntax/tokens.ts';

export interface ArgumentList {
  /** An empty argument has `last` before `first`. */
  readonly args: TokenRange[];
  readonly close: number;
}

const BLOCK_KEYWORDS = new Set([Tok.Begin, Tok.Case, Tok.If, Tok.Receive, Tok.Try, Tok.Maybe]);

/**
 * Splits the arguments after the `(` at `open`, at commas outside brackets and blocks.
 * `kindAt` gives `EndOfInput` past the last token. Returns nothing if the list is never closed.
 */
export function splitArguments(kindAt: (at: number) => Tok, open: number): ArgumentList | undefined {
  const args: TokenRange[] = [];
  /** The depths at which the parameters of a `fun` are open. */
  const funHeads: number[] = [];
  let depth = 0;
  let first = -1;
  let previous = open;
  let beforePrevious = open;
  let afterFunHead = false;
  for (let at = open + 1; ; at++) {
    const kind = kindAt(at);
    if (kind === Tok.Comment) continue;
    if (kind === Tok.EndOfInput) return undefined;
    if (depth === 0 && (kind === Tok.Comma || kind === Tok.CloseParen)) {
      if (first >= 0) args.push({ first, last: previous });
      else if (kind === Tok.Comma || args.length > 0) args.push({ first: at, last: at - 1 });
      if (kind === Tok.CloseParen) return { args, close: at };
      first = -1;
    } else if (first < 0) first = at;

    // Only a fun with a body has an `end`: the type `fun((A) -> B)` has none.
    if (afterFunHead && (kind === Tok.Arrow || kind === Tok.When)) depth++;
    afterFunHead = false;
    if (isOpener(kind) || BLOCK_KEYWORDS.has(kind)) {
      const followsFun =
        kindAt(previous) === Tok.Fun ||
        (kindAt(previous) === Tok.Variable && kindAt(beforePrevious) === Tok.Fun);
      if (kind === Tok.OpenParen && followsFun) funHeads.push(depth);
      depth++;
    } else if ((isCloser(kind) || kind === Tok.End) && depth > 0) {
      depth--;
      afterFunHead = funHeads.at(-1) === depth;
      if (afterFunHead) funHeads.pop();
    }
    beforePrevious = previous;
    previous = at;
  }
}
