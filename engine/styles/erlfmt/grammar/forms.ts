import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind } from '../tree/kind.ts';
import { isAtAttribute, parseAttribute } from './attributes.ts';
import { parseFunctionClause } from './clauses.ts';
import { parseExpression } from './operations.ts';
import type { Parser } from './parser.ts';

/** If the parser has a refusal afterwards, its `furthest` one says what is wrong. */
export function parseForm(parser: Parser): number {
  const form = parser.form;
  parser.moveTo(form.first);
  const node = parseEitherWay(parser);
  if (!parser.refusal) return node;
  const hasRecentKeyword = parser.tokens.contains(form, Tok.Maybe) || parser.tokens.contains(form, Tok.Else);
  parser.withoutMaybe = true;
  return hasRecentKeyword && parser.retriesFrom(form.first) ? parseEitherWay(parser) : node;
}

function parseEitherWay(parser: Parser): number {
  parser.tree.clear();
  if (isAtAttribute(parser)) return parser.close(parseAttribute(parser), Tok.FullStop);
  if (parser.is(Tok.Atom) || parser.is(Tok.Question)) {
    const node = parser.items(parser.start(Kind.Function), parseFunctionClause, Tok.Semicolon);
    parser.close(node, Tok.FullStop);
    if (!parser.retriesFrom(parser.form.first)) return node;
    parser.tree.clear();
  }
  const node = parser.tree.wrap(Kind.Expressions, parseExpression(parser));
  if (parser.continues(Tok.Comma)) parser.items(node, parseExpression, Tok.Comma);
  return parser.is(Tok.EndOfInput) ? node : parser.close(node, Tok.FullStop);
}
