import { Leniency } from '../leniency.ts';
import { isName, Tok } from '../tokens/token-kind.ts';
import { Kind, type Node, nodeOver } from '../tree.ts';
import { parseExpression } from './expressions.ts';
import type { Parser, Rule } from './parser.ts';
import { skipName } from './records.ts';

export function parseBody(parser: Parser): Node {
  return parser.sequence(parseExpression);
}

export function parseGuard(parser: Parser): Node {
  const tests = [parseExpression(parser)];
  while (parser.accept(Tok.Comma) || parser.accept(Tok.Semicolon)) tests.push(parseExpression(parser));
  return nodeOver(Kind.Sequence, tests);
}

const FOLLOWS_CLAUSE: Tok[] = [Tok.Semicolon, Tok.End, Tok.FullStop, Tok.After, Tok.Catch];

export function parseClauses(parser: Parser, clause: Rule): Node {
  if (parser.leniency < Leniency.GuessClauses) return parser.sequence(clause, Tok.Semicolon);
  const clauses: Node[] = [];
  do
    clauses.push(
      parser.mayGuess() && FOLLOWS_CLAUSE.includes(parser.peek()) ? parser.token() : clause(parser),
    );
  while (parser.accept(Tok.Semicolon));
  return nodeOver(Kind.Sequence, clauses);
}

function finishClause(parser: Parser, kind: Kind, head: Node): Node {
  const guard = parser.accept(Tok.When) ? parseGuard(parser) : null;
  parser.expect(Tok.Arrow);
  const body = parseBody(parser);
  return nodeOver(kind, guard ? [head, guard, body] : [head, body]);
}

/** Also the clause of a named fun. */
export function parseFunctionClause(parser: Parser): Node {
  const first = parser.at;
  if (parser.mayGuess() && parser.peek() !== Tok.OpenParen) {
    return finishClause(parser, Kind.FunctionClause, parser.token());
  }
  skipName(parser);
  const head = parser.node(Kind.Tight, first, [parser.parameters(parseExpression)]);
  return finishClause(parser, Kind.FunctionClause, head);
}

export function parseFunClause(parser: Parser): Node {
  return finishClause(parser, Kind.FunClause, parser.parameters(parseExpression));
}

export function parseCaseClause(parser: Parser): Node {
  return finishClause(parser, Kind.Clause, parseExpression(parser));
}

export function parseIfClause(parser: Parser): Node {
  return finishClause(parser, Kind.Clause, parseGuard(parser));
}

export function parseCatchClause(parser: Parser): Node {
  const first = parser.at;
  if (isName(parser.kind) && parser.peek() === Tok.Colon) {
    parser.next();
    parser.next();
  }
  const parts = parser.items(parseExpression, Tok.Colon);
  return finishClause(parser, Kind.CatchClause, parser.node(Kind.Tight, first, parts));
}
