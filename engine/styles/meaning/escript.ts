import { type Form, functionArity } from '../../syntax/outline.ts';
import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';

/** escript skips the first line, whatever it holds. A module can spare a comment. */
export function needsBlankFirstLine(tokens: Tokens, forms: readonly Form[]): boolean {
  if (tokens.line[0] === 1 || !hasMain(tokens, forms)) return false;
  return tokens.kind[0] !== Tok.Comment || forms[0].attribute !== 'module';
}

export function hasMain(tokens: Tokens, forms: readonly Form[]): boolean {
  for (let i = 0; i < forms.length; i++) {
    if (tokens.text(forms[i].first) === 'main' && functionArity(tokens, forms[i]) === 1) return true;
  }
  return false;
}
