import { Tok } from '../tokens/token-kind.ts';
import { Kind, type Node, nodeOver } from '../tree.ts';
import { finishComprehension } from './comprehensions.ts';
import { parseExpression, parseOperand, parsePrimary } from './expressions.ts';
import type { Parser, Rule } from './parser.ts';
import { skipName } from './records.ts';

function isSimple(node: Node): boolean {
  if (node.kind === Kind.Token) return true;
  return (node.kind === Kind.Prefix || node.kind === Kind.Segment) && areSimple(node.parts);
}

function areSimple(nodes: readonly Node[]): boolean {
  for (let i = 0; i < nodes.length; i++) if (!isSimple(nodes[i])) return false;
  return true;
}

function elements(items: readonly Node[]): Node {
  return nodeOver(areSimple(items) ? Kind.Packed : Kind.Sequence, items);
}

export function parseList(parser: Parser): Node {
  const first = parser.at;
  parser.next();
  if (parser.accept(Tok.CloseBracket)) return parser.node(Kind.List, first);
  const items = parser.items(parseExpression, Tok.Comma);
  if (parser.is(Tok.DoubleBar)) return finishComprehension(parser, first, items, Tok.CloseBracket);
  const parts = parser.accept(Tok.Bar) ? [elements(items), parseExpression(parser)] : [elements(items)];
  parser.expect(Tok.CloseBracket);
  return parser.node(Kind.List, first, parts);
}

/** Types share this rule. Their items are unions, and so never packed. */
export function parseTuple(parser: Parser, item: Rule): Node {
  const first = parser.at;
  parser.next();
  if (parser.accept(Tok.CloseBrace)) return parser.node(Kind.Tuple, first);
  const isTagged = parser.is(Tok.Atom) && parser.peek() === Tok.Comma;
  const tag = isTagged ? parser.token() : null;
  if (isTagged) parser.next();
  const rest = elements(parser.items(item, Tok.Comma));
  parser.expect(Tok.CloseBrace);
  return tag ? parser.node(Kind.TaggedTuple, first, [tag, rest]) : parser.node(Kind.Tuple, first, [rest]);
}

export function parseBinary(parser: Parser): Node {
  const first = parser.at;
  parser.next();
  if (parser.accept(Tok.CloseBinary)) return parser.node(Kind.List, first);
  const value = parseOperand(parser, false);
  if (parser.is(Tok.DoubleBar)) return finishComprehension(parser, first, [value], Tok.CloseBinary);
  // A segment cannot be a call. Failing here has headers read for `?INT16(X)`, and lets it be packed.
  if (value.kind === Kind.Call) parser.unexpected('`||`');
  const segments = [finishSegment(parser, value)];
  while (parser.accept(Tok.Comma)) segments.push(finishSegment(parser, parsePrimary(parser)));
  const parts = [elements(segments)];
  parser.expect(Tok.CloseBinary);
  return parser.node(Kind.List, first, parts);
}

function finishSegment(parser: Parser, value: Node): Node {
  const parts = parser.accept(Tok.Colon) ? [value, parsePrimary(parser)] : [value];
  if (parser.accept(Tok.Slash)) {
    do if (!parser.accept(Tok.Integer)) skipName(parser);
    while (parser.accept(Tok.Minus) || parser.accept(Tok.Colon));
  }
  return parser.node(Kind.Segment, value.first, parts);
}
