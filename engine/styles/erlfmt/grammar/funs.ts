import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind } from '../tree/kind.ts';
import { appendSection } from './blocks.ts';
import { parseClauseAfter, parseNamedClause } from './clauses.ts';
import { appendName } from './macros.ts';
import { parsePattern } from './operations.ts';
import type { Parser } from './parser.ts';

export function parseFun(parser: Parser): number {
  const next = parser.peek();
  const isNamed = next === Tok.Variable && parser.peek(2) === Tok.OpenParen;
  if (next !== Tok.OpenParen && next !== Tok.End && !isNamed) return parseFunReference(parser);
  return parser.close(appendSection(parser, parser.start(Kind.Fun), parseFunClause, Tok.Semicolon), Tok.End);
}

function parseFunClause(parser: Parser): number {
  if (parser.is(Tok.Variable)) return parseNamedClause(parser, parser.take(Kind.Variable));
  const head = parser.bracketed(parser.start(Kind.Parameters), Tok.OpenParen, parsePattern, Tok.CloseParen);
  return parseClauseAfter(parser, head);
}

function parseFunReference(parser: Parser): number {
  const node = appendName(parser, parser.take(Kind.FunReference));
  if (parser.is(Tok.Colon)) appendName(parser, parser.word(node, Tok.Colon));
  parser.word(node, Tok.Slash);
  return parser.is(Tok.Integer) ? parser.word(node, Tok.Integer) : appendName(parser, node);
}
