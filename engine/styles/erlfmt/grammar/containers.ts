// Lists, tuples, maps and binaries, and their comprehensions.
import { isPrefix, Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind } from '../tree/kind.ts';
import { parseAtom, parsePrimary } from './expressions.ts';
import { parseMacro, parseMacroArgument } from './macros.ts';
import { Mode, parseExpression, takeOperator } from './operations.ts';
import type { Parser, Rule } from './parser.ts';

export function parseTuple(parser: Parser, element: Rule): number {
  return parser.bracketed(parser.start(Kind.Tuple), Tok.OpenBrace, element, Tok.CloseBrace);
}

export function parseList(parser: Parser): number {
  return parseElements(parser, parser.take(Kind.List), parseListElement, Tok.CloseBracket);
}

export function parseMap(parser: Parser): number {
  const node = parser.take(Kind.Map);
  parser.next();
  return parseElements(parser, node, parseExpression, Tok.CloseBrace);
}

export function parseBinary(parser: Parser): number {
  // A segment is no operation, which is where all other nesting is counted.
  const depth = parser.descend();
  const node = parseElements(parser, parser.take(Kind.Binary), parseSegment, Tok.CloseBinary);
  parser.ascend(depth);
  return node;
}

/** After the opening bracket. */
function parseElements(parser: Parser, node: number, element: Rule, closer: Tok): number {
  if (parser.is(closer)) return parser.close(node, closer);
  const first = element(parser);
  parser.tree.append(node, first);
  if (parser.tree.kind(first) !== Kind.Cons && parser.accept(Tok.DoubleBar)) {
    parser.tree.setKind(node, Kind.Comprehension);
    parser.items(node, parseQualifier, Tok.Comma);
  } else if (parser.continues(Tok.Comma)) parser.items(node, element, Tok.Comma);
  return parser.close(node, closer);
}

function parseListElement(parser: Parser): number {
  const head = parseExpression(parser);
  if (!parser.accept(Tok.Bar)) return head;
  const pair = parser.tree.append(parser.tree.wrap(Kind.Cons, head), parseExpression(parser));
  const isLast = parser.is(Tok.CloseBracket) || parser.peek() === Tok.CloseBracket;
  return isLast ? pair : parser.unexpected('`]`');
}

function parseQualifier(parser: Parser): number {
  const first = parseGenerator(parser);
  if (!parser.is(Tok.Zip)) return first;
  const node = parser.tree.wrap(Kind.Operation, first);
  while (parser.is(Tok.Zip)) {
    takeOperator(parser, node);
    parser.tree.append(node, parseGenerator(parser));
  }
  return node;
}

/** Or a filter. */
function parseGenerator(parser: Parser): number {
  const pattern = parseExpression(parser);
  if (!parser.is(Tok.GeneratorArrow)) return pattern;
  const node = parser.tree.wrap(Kind.Operation, pattern);
  takeOperator(parser, node);
  return parser.tree.append(node, parseExpression(parser));
}

function parseSegment(parser: Parser): number {
  const tree = parser.tree;
  const value = isPrefix(parser.kind)
    ? tree.append(parser.take(Kind.Prefix), parsePrimary(parser, Mode.Expression))
    : parsePrimary(parser, Mode.Expression);
  const node = tree.wrap(Kind.Segment, value);
  if (parser.is(Tok.Colon)) tree.append(parser.word(node, Tok.Colon), parsePrimary(parser, Mode.Expression));
  if (!parser.is(Tok.Slash)) return node;
  do {
    tree.append(node, parser.take(Kind.Word));
    tree.append(node, parseSegmentType(parser, Tok.Atom));
    if (parser.is(Tok.Colon))
      tree.append(parser.word(node, Tok.Colon), parseSegmentType(parser, Tok.Integer));
  } while (parser.is(Tok.Minus));
  return node;
}

function parseSegmentType(parser: Parser, expected: Tok): number {
  if (parser.is(Tok.Question)) return parseMacro(parser, parseMacroArgument);
  if (!parser.is(expected)) return parser.unexpected('a type specifier');
  return expected === Tok.Atom ? parseAtom(parser) : parser.take(Kind.Integer);
}
