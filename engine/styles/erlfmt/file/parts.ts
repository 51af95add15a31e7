// erlfmt takes a file as parts: each form with the comments that it owns, and then the last comments.
import type { Form } from '../../../syntax/outline.ts';
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { TokenRange, type Tokens } from '../../../syntax/tokens/tokens.ts';
import { spells } from '../../../text/characters.ts';

export class Parts {
  /** The first token after an escript's `#!` line and the comments that stay with it. */
  readonly afterHeader: number;

  constructor(
    readonly tokens: Tokens,
    readonly forms: readonly Form[],
  ) {
    this.afterHeader = headerLength(tokens);
  }

  /** The first token of a part. The index past the last form is that of the last comments, which may be none. */
  first(index: number): number {
    return index === 0 ? this.afterHeader : this.last(index - 1) + 1;
  }

  last(index: number): number {
    const tokens = this.tokens;
    if (index === this.forms.length) return tokens.count - 1;
    const last = this.forms[index].last;
    if (tokens.kind[last] !== Tok.FullStop) return tokens.count - 1;
    return tokens.kind[last + 1] === Tok.Comment && tokens.line[last + 1] === tokens.line[last]
      ? last + 1
      : last;
  }

  range(index: number): TokenRange {
    return new TokenRange(this.first(index), this.last(index));
  }

  /** The comments that will stand above a form: those above it now, and one at the end of its first line. */
  leads(index: number): number[] {
    const tokens = this.tokens;
    const line = tokens.line[this.forms[index].first];
    const last = this.last(index);
    const leads: number[] = [];
    for (let at = this.first(index); at <= last && tokens.line[at] <= line; at++)
      if (tokens.kind[at] === Tok.Comment) leads.push(at);
    return leads;
  }
}

function headerLength(tokens: Tokens): number {
  if (!isCommentLine(tokens, 0, '#!')) return 0;
  if (isCommentLine(tokens, 1, '%%!')) return 2;
  return isCommentLine(tokens, 1, '%') && isCommentLine(tokens, 2, '%%!') ? 3 : 1;
}

/** Whether token `at` is a comment that starts so, and each line above it holds one token. */
function isCommentLine(tokens: Tokens, at: number, start: string): boolean {
  if (tokens.kind[at] !== Tok.Comment || tokens.line[at] !== at + 1) return false;
  return spells(tokens.bytes, tokens.start[at], start);
}
