import { isInfix, isLiteral, isName, isPrefix, Tok } from '../tokens/token-kind.ts';
import { Kind, NO_PARTS, type Node, nodeOver } from '../tree.ts';
import { parseTuple } from './collections.ts';
import { parseParenthesised } from './expressions.ts';
import type { Parser } from './parser.ts';
import { atGuessedField, finishRecord, parseAssociation, skipName, skipRecordName } from './records.ts';

export function parseType(parser: Parser): Node {
  const level = parser.descend();
  const alternatives = parser.items(parseAlternative, Tok.Bar);
  parser.ascend(level);
  return nodeOver(Kind.Union, alternatives);
}

/** The right side of `::`, `..` or an operator takes in all following alternatives. */
function parseAlternative(parser: Parser): Node {
  const left = parsePrimaryType(parser);
  if (parser.accept(Tok.Range)) return nodeOver(Kind.Tight, [left, parseType(parser)]);
  const isAnnotation = parser.is(Tok.DoubleColon) && left.kind === Kind.Token;
  if (!isAnnotation && !isInfix(parser.kind)) return left;
  parser.next();
  return nodeOver(Kind.Spaced, [left, parseType(parser)]);
}

function parsePrimaryType(parser: Parser): Node {
  const first = parser.at;
  if (isName(parser.kind)) return parseNamedType(parser);
  if (isLiteral(parser.kind) || parser.is(Tok.Ellipsis)) return parser.token();
  if (isPrefix(parser.kind)) {
    parser.descend();
    parser.next();
    return parser.node(Kind.TypePrefix, first, [parsePrimaryType(parser)]);
  }
  switch (parser.kind) {
    case Tok.OpenBrace:
      return parseTuple(parser, parseType);
    case Tok.OpenBracket:
      return parser.node(Kind.List, first, parser.bracketed(Tok.OpenBracket, parseType, Tok.CloseBracket));
    case Tok.OpenBinary:
      return parser.node(Kind.List, first, parser.bracketed(Tok.OpenBinary, parseBitsType, Tok.CloseBinary));
    case Tok.OpenParen:
      return parseParenthesised(parser, parseType);
    case Tok.Hash:
      return parseHashedType(parser);
    case Tok.Fun:
      return parseFunType(parser);
    default:
      return parser.unexpected('a type');
  }
}

function parseNamedType(parser: Parser): Node {
  const first = parser.at;
  if (parser.peek() !== Tok.OpenParen && parser.peek() !== Tok.Colon) return parser.token();
  parser.next();
  if (parser.accept(Tok.Colon)) skipName(parser);
  const name = parser.node(Kind.Tight, first);
  return parser.node(
    Kind.TypeCall,
    first,
    parser.bracketedAfter(name, Tok.OpenParen, parseType, Tok.CloseParen),
  );
}

/** `_:Size` or `_:_*Unit`. */
function parseBitsType(parser: Parser): Node {
  const first = parser.at;
  skipName(parser);
  parser.expect(Tok.Colon);
  if (parser.is(Tok.Variable) && parser.peek() === Tok.Star) {
    parser.next();
    parser.next();
  }
  return parser.node(Kind.Tight, first, [parseType(parser)]);
}

function parseHashedType(parser: Parser): Node {
  const first = parser.at;
  parser.next();
  const isMap = parser.is(Tok.OpenBrace);
  if (!isMap) skipRecordName(parser);
  const head = parser.node(
    Kind.Tight,
    first,
    parser.is(Tok.OpenParen) ? [parser.parameters(parseType)] : NO_PARTS,
  );
  return finishRecord(parser, head, isMap ? parseMapFieldType : parseFieldType);
}

function parseMapFieldType(parser: Parser): Node {
  return parseAssociation(parser, parseType);
}

function parseFieldType(parser: Parser): Node {
  if (atGuessedField(parser)) return parser.token();
  if (!isName(parser.kind)) parser.unexpected('a field name');
  const name = parser.token();
  parser.expect(Tok.DoubleColon);
  return nodeOver(Kind.Spaced, [name, parseType(parser)]);
}

function parseFunType(parser: Parser): Node {
  const first = parser.at;
  parser.next();
  parser.expect(Tok.OpenParen);
  const parts = parser.is(Tok.CloseParen) ? NO_PARTS : [nodeOver(Kind.Signature, parseSignature(parser))];
  parser.expect(Tok.CloseParen);
  return parser.node(Kind.FunType, first, parts);
}

/** Returns the parameters and the result. */
export function parseSignature(parser: Parser): Node[] {
  const parameters = parser.parameters(parseType);
  parser.expect(Tok.Arrow);
  return [parameters, parseType(parser)];
}
