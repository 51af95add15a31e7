import { Tok } from '../tokens/token-kind.ts';
import { Kind, type Node, nodeOver } from '../tree.ts';
import { parseExpression } from './expressions.ts';
import type { Parser } from './parser.ts';

/** Continues at the `||` after what turned out to be templates. */
export function finishComprehension(parser: Parser, first: number, templates: Node[], close: Tok): Node {
  parser.next();
  const parts = [nodeOver(Kind.Sequence, templates), parser.sequence(parseQualifier)];
  parser.expect(close);
  return parser.node(Kind.Comprehension, first, parts);
}

function parseQualifier(parser: Parser): Node {
  const zipped = parser.items(parseGeneratorOrFilter, Tok.Zip);
  return zipped.length === 1 ? zipped[0] : nodeOver(Kind.Zip, zipped);
}

function parseGeneratorOrFilter(parser: Parser): Node {
  let pattern = parseExpression(parser);
  if (parser.accept(Tok.Exact)) pattern = nodeOver(Kind.Spaced, [pattern, parseExpression(parser)]);
  else if (!parser.is(Tok.GeneratorArrow)) return pattern;
  parser.expect(Tok.GeneratorArrow);
  return nodeOver(Kind.Generator, [pattern, parseExpression(parser)]);
}
