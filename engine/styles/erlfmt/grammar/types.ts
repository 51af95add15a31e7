import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind } from '../tree/kind.ts';
import { parseTests } from './clauses.ts';
import { parseTuple } from './containers.ts';
import { parseAtom, parseParenthesised } from './expressions.ts';
import { appendName, parseMacro } from './macros.ts';
import { parseType } from './operations.ts';
import type { Parser } from './parser.ts';
import { isAtMacroRecord, parseRecordName } from './records.ts';

export function parsePrimaryType(parser: Parser): number {
  switch (parser.kind) {
    case Tok.Atom:
    case Tok.Variable:
      return parseNamedType(parser);
    case Tok.Question:
      return isAtMacroRecord(parser) ? parseRecordType(parser) : parseNamedType(parser);
    case Tok.Integer:
      return parser.take(Kind.Integer);
    case Tok.Char:
      return parser.take(Kind.Char);
    case Tok.OpenParen:
      return parseParenthesised(parser, parseType);
    case Tok.OpenBracket:
      return parser.bracketed(
        parser.start(Kind.List),
        Tok.OpenBracket,
        parseTypeOrEllipsis,
        Tok.CloseBracket,
      );
    case Tok.OpenBrace:
      return parseTuple(parser, parseType);
    case Tok.OpenBinary:
      return parser.bracketed(parser.start(Kind.Binary), Tok.OpenBinary, parseSegmentType, Tok.CloseBinary);
    case Tok.Hash:
      if (parser.peek() !== Tok.OpenBrace) return parseRecordType(parser);
      return parser.bracketed(parser.take(Kind.Map), Tok.OpenBrace, parseType, Tok.CloseBrace);
    case Tok.Fun:
      return parseFunType(parser);
    default:
      return parser.unexpected('a type');
  }
}

function parseTypeOrEllipsis(parser: Parser): number {
  return parser.is(Tok.Ellipsis) ? parser.take(Kind.Char) : parseType(parser);
}

function parseNamedType(parser: Parser): number {
  const tree = parser.tree;
  let name = parseTypeName(parser);
  if (parser.is(Tok.Colon))
    name = tree.append(parser.word(tree.wrap(Kind.Joined, name), Tok.Colon), parseTypeName(parser));
  if (!parser.is(Tok.OpenParen)) return name;
  return parser.bracketed(tree.wrap(Kind.Call, name), Tok.OpenParen, parseType, Tok.CloseParen);
}

function parseTypeName(parser: Parser): number {
  if (parser.is(Tok.Atom)) return parseAtom(parser);
  if (parser.is(Tok.Question)) return parseMacro(parser, parseType);
  return parser.is(Tok.Variable) ? parser.take(Kind.Variable) : parser.unexpected('a name');
}

function parseRecordType(parser: Parser): number {
  const node = parser.tree.wrap(Kind.Record, parseRecordName(parser));
  return parser.bracketed(node, Tok.OpenBrace, parseType, Tok.CloseBrace);
}

/** `_:8` and `_:_*8`. */
function parseSegmentType(parser: Parser): number {
  if (!parser.is(Tok.Variable)) return parser.unexpected('`_`');
  const node = parser.word(parser.tree.wrap(Kind.Segment, parser.take(Kind.Variable)), Tok.Colon);
  if (parser.is(Tok.Variable) && parser.peek() === Tok.Star)
    parser.word(parser.word(node, Tok.Variable), Tok.Star);
  return parser.tree.append(node, parseType(parser));
}

function parseFunType(parser: Parser): number {
  if (parser.peek(2) === Tok.CloseParen)
    return parser.word(parser.word(parser.take(Kind.FunReference), Tok.OpenParen), Tok.CloseParen);
  const node = parser.take(Kind.FunType);
  parser.expect(Tok.OpenParen);
  return parser.close(appendArrow(parser, node), Tok.CloseParen);
}

/** `(Parameters) -> Result`. */
function appendArrow(parser: Parser, node: number): number {
  const parameters = parser.start(Kind.Parameters);
  parser.tree.append(node, parser.bracketed(parameters, Tok.OpenParen, parseTypeOrEllipsis, Tok.CloseParen));
  parser.expect(Tok.Arrow);
  return parser.tree.append(node, parseType(parser));
}

export function parseSpec(parser: Parser): number {
  const name = appendName(parser, parser.start(Kind.Name));
  if (parser.is(Tok.Colon)) appendName(parser, parser.word(name, Tok.Colon));
  return parser.items(parser.tree.wrap(Kind.Spec, name), parseSignature, Tok.Semicolon);
}

function parseSignature(parser: Parser): number {
  const tree = parser.tree;
  const node = appendArrow(parser, parser.start(Kind.Signature));
  if (!parser.accept(Tok.When)) return node;
  const constraints = parseTests(parser, parseType);
  const first = tree.child(constraints);
  if (first === tree.lastChild(constraints) && tree.parentheses(first) > 0) tree.setParentheses(first, 3);
  return tree.append(node, tree.wrap(Kind.Guard, constraints));
}
