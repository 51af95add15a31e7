import { Cause } from '../../../syntax/refusal.ts';
import { isName, isRecentKeyword, Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind } from '../tree/kind.ts';
import { NONE } from '../tree/tree.ts';
import { parseFunctionClause, parseGuard, parseNamedClause } from './clauses.ts';
import { refuseDroppedSeparator } from './macros.ts';
import { parseType, takeOperator } from './operations.ts';
import { type Parser, type Rule, UnsafeRewrite } from './parser.ts';
import { parseRecordName } from './records.ts';

/** After the attribute's name. */
export function parseDefine(parser: Parser, node: number): number {
  const tree = parser.tree;
  parser.expect(Tok.OpenParen);
  const name = isName(parser.kind) ? parser.take(Kind.Word) : parser.unexpected('a name');
  if (!parser.is(Tok.OpenParen)) tree.append(node, name);
  else
    tree.append(
      node,
      parser.bracketed(tree.wrap(Kind.Call, name), Tok.OpenParen, parseParameter, Tok.CloseParen),
    );
  parser.expect(Tok.Comma);
  if (!parser.refusal && !parser.is(Tok.CloseParen)) tree.append(node, parseBody(parser));
  return parser.close(node, Tok.CloseParen);
}

function parseParameter(parser: Parser): number {
  return parser.is(Tok.Variable) ? parser.take(Kind.Variable) : parser.unexpected('a variable');
}

function parseBody(parser: Parser): number {
  const start = parser.at;
  // Alone, it may be meant as a piece of a `maybe` block.
  if (parser.withoutMaybe && isRecentKeyword(parser.tokens.kind[start]) && parser.peek() === Tok.CloseParen)
    parser.refuse(new UnsafeRewrite(Cause.Syntax, start, 'put this keyword in quotes'));
  let body = parseWhole(parser, parseExpressions);
  if (parser.retriesFrom(start)) body = parseWhole(parser, parseFragment);
  if (parser.retriesFrom(start)) body = parseWhole(parser, parseType);
  if (parser.retriesFrom(start)) body = parseWhole(parser, parseClause);
  return body;
}

function parseWhole(parser: Parser, rule: Rule): number {
  const body = rule(parser);
  if (!parser.is(Tok.CloseParen)) return parser.unexpected('`)`');
  refuseDroppedSeparator(parser);
  return body;
}

/** One expression, perhaps with a guard, or several as in a guard. */
function parseExpressions(parser: Parser): number {
  const tree = parser.tree;
  const sequence = parseGuard(parser);
  const first = tree.child(tree.child(sequence));
  if (tree.next(tree.child(sequence)) !== NONE || tree.next(first) !== NONE) return sequence;
  if (!parser.is(Tok.When)) return first;
  const node = tree.wrap(Kind.Operation, first);
  takeOperator(parser, node);
  return tree.append(node, parseGuard(parser));
}

/** `#name` or `()`. */
function parseFragment(parser: Parser): number {
  if (parser.is(Tok.Hash)) return parser.tree.wrap(Kind.Joined, parseRecordName(parser));
  return parser.word(parser.word(parser.start(Kind.Joined), Tok.OpenParen), Tok.CloseParen);
}

function parseClause(parser: Parser): number {
  const clause = parser.is(Tok.Variable)
    ? parseNamedClause(parser, parser.take(Kind.Variable))
    : parseFunctionClause(parser);
  return parser.continues(Tok.Semicolon) ? parser.unexpected('`)`') : clause;
}
