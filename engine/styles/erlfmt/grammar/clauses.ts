import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { isMacro, Kind } from '../tree/kind.ts';
import { parseAtom } from './expressions.ts';
import { parseMacro, parseMacroArgument, parseName } from './macros.ts';
import { parseExpression, parsePattern } from './operations.ts';
import type { Parser, Rule } from './parser.ts';

/** What follows a clause's head. */
export function parseClauseAfter(parser: Parser, head: number): number {
  const tree = parser.tree;
  const node = tree.wrap(parser.is(Tok.When) ? Kind.GuardedClause : Kind.Clause, head);
  if (parser.accept(Tok.When)) tree.append(node, parseGuard(parser));
  parser.expect(Tok.Arrow);
  return parser.items(node, parseExpression, Tok.Comma);
}

export function parseGuard(parser: Parser): number {
  const node = parser.tree.wrap(Kind.Guard, parseTests(parser, parseExpression));
  while (parser.continues(Tok.Semicolon)) parser.tree.append(node, parseTests(parser, parseExpression));
  return node;
}

export function parseTests(parser: Parser, test: Rule): number {
  const node = parser.tree.wrap(Kind.Alternative, test(parser));
  return parser.continues(Tok.Comma) ? parser.items(node, test, Tok.Comma) : node;
}

export function parseCaseClause(parser: Parser): number {
  return parseClauseOrMacro(parser, parseExpression(parser));
}

export function parseIfClause(parser: Parser): number {
  return parseClauseAfter(parser, parseGuard(parser));
}

export function parseCatchClause(parser: Parser): number {
  const tree = parser.tree;
  if (parser.peek() !== Tok.Colon) return parseClauseAfter(parser, parsePattern(parser));
  const head = parser.word(tree.wrap(Kind.Joined, parseName(parser)), Tok.Colon);
  tree.append(head, parsePattern(parser));
  if (parser.is(Tok.Colon)) tree.append(parser.word(head, Tok.Colon), parseName(parser));
  return parseClauseAfter(parser, head);
}

export function parseFunctionClause(parser: Parser): number {
  if (parser.is(Tok.Question)) return parseClauseOrMacro(parser, parseMacro(parser, parseMacroArgument));
  return parseNamedClause(parser, parser.is(Tok.Atom) ? parseAtom(parser) : parser.unexpected('a function'));
}

export function parseNamedClause(parser: Parser, name: number): number {
  const head = parser.tree.wrap(Kind.Call, name);
  return parseClauseAfter(parser, parser.bracketed(head, Tok.OpenParen, parsePattern, Tok.CloseParen));
}

function parseClauseOrMacro(parser: Parser, head: number): number {
  const isClause = parser.is(Tok.Arrow) || parser.is(Tok.When);
  const standsAlone = !isClause && isMacro(parser.tree.kind(head)) && parser.tree.parentheses(head) === 0;
  return standsAlone ? head : parseClauseAfter(parser, head);
}
