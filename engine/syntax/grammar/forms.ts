// The grammar's entry points.

import { Tok } from '../tokens/token-kind.ts';
import { Kind, type Node, nodeOver } from '../tree.ts';
import { parseAttribute } from './attributes.ts';
import { parseBody, parseClauses, parseFunctionClause, parseGuard } from './clauses.ts';
import { parseExpression } from './expressions.ts';
import type { Parser } from './parser.ts';

export function parseForm(parser: Parser): Node {
  const form = parser.is(Tok.Minus) ? parseAttribute(parser) : finishForm(parser, parseFunction(parser));
  // A macro can hide a full stop.
  if (!parser.is(Tok.EndOfInput)) parser.unexpected('the end of the form');
  return form;
}

function parseFunction(parser: Parser): Node[] {
  const isEmptyMacro = parser.is(Tok.FullStop) && parser.stream.calls.length > 0;
  if (isEmptyMacro) return [];
  if (parser.mayGuess() && parser.peek() === Tok.FullStop) return [parser.token()];
  if (!parser.is(Tok.Atom)) parser.unexpected('a function or an attribute');
  return [parseClauses(parser, parseFunctionClause)];
}

/** One entry of a file like rebar.config. */
export function parseTerm(parser: Parser): Node {
  return finishForm(parser, [parseExpression(parser)]);
}

/** The same, or of a `.script` file, where it may be several expressions. */
export function parseExpressions(parser: Parser): Node {
  const body = parseBody(parser);
  return finishForm(parser, [body.parts.length === 1 ? body.parts[0] : body]);
}

function finishForm(parser: Parser, content: Node[]): Node {
  parser.expect(Tok.FullStop);
  return parser.node(Kind.Form, 0, content);
}

/** A macro's argument: an expression, or a pattern with a guard. */
export function parseMacroArgument(parser: Parser): Node {
  const expression = parseExpression(parser);
  return parser.accept(Tok.When) ? nodeOver(Kind.Guarded, [expression, parseGuard(parser)]) : expression;
}
