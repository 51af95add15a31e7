// Where tokens stand in the input, and where they will once some gaps are applied.
import type { Form } from '../../syntax/outline.ts';
import { isCloser, Tok } from '../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import type { Gaps, LineEndCounts } from '../gaps/gaps.ts';

export class InputLineEnds implements LineEndCounts {
  constructor(private readonly tokens: Tokens) {}

  breaksAt(gap: number): number {
    return this.tokens.lineEndsBefore(gap);
  }
}

/** How many lines below the start of token `from` token `to` will start. */
export function linesBetween(gaps: Gaps, from: number, to: number): number {
  const tokens = gaps.tokens;
  let lines = 0;
  for (let at = from; at < to; at++) lines += tokens.endLine[at] - tokens.line[at] + gaps.breaksAt(at + 1);
  return lines;
}

/** EDoc sees a syntax tree, which has no place for closing brackets, `end` or the full stop. */
export function lastNodeOf(tokens: Tokens, form: Form): number {
  const kind = tokens.kind;
  let at = form.last;
  while (at > form.first && leavesNoNode(kind[at])) at--;
  while (kind[at] === Tok.String && at > form.first && kind[at - 1] === Tok.String) at--;
  return at;
}

function leavesNoNode(kind: Tok): boolean {
  return isCloser(kind) || kind === Tok.End || kind === Tok.FullStop || kind === Tok.Comment;
}

export function indentationIn(gap: string): string {
  return gap.slice(gap.lastIndexOf('\n') + 1);
}
