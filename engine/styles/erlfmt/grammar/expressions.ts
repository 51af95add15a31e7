import { isAtomNamed, isQuoted } from '../../../syntax/tokens/atoms.ts';
import { isName, Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind } from '../tree/kind.ts';
import { parseBegin, parseCase, parseIf, parseMaybe, parseReceive, parseTry } from './blocks.ts';
import { parseBinary, parseList, parseMap, parseTuple } from './containers.ts';
import { parseFun } from './funs.ts';
import { parseMacro, parseMacroArgument } from './macros.ts';
import { Mode, parseExpression, parsePattern } from './operations.ts';
import type { Parser, Rule } from './parser.ts';
import { isAtMacroRecord, parseRecord, parseUpdates } from './records.ts';

/** A primary expression with a call, updates or field accesses after it. These do not mix. */
export function parsePostfixed(parser: Parser, mode: Mode): number {
  const tree = parser.tree;
  if (parser.is(Tok.Hash) && parser.peek() === Tok.OpenBrace) {
    const map = parseMap(parser);
    if (tree.kind(map) === Kind.Map) return parseUpdates(parser, map, true, false);
    return parseUpdates(parser, map, true, true);
  }
  if ((parser.is(Tok.Hash) && !isAtReference(parser)) || isAtMacroRecord(parser))
    return parseUpdates(parser, parseRecord(parser), false, true);
  let node = parsePrimary(parser, mode);
  if (parser.is(Tok.Hash) || parser.is(Tok.Question)) return parseUpdates(parser, node, true, true);
  if (mode === Mode.Pattern) return node;
  if (parser.is(Tok.Colon)) {
    node = parser.word(tree.wrap(Kind.Joined, node), Tok.Colon);
    tree.append(node, parsePrimary(parser, mode));
  }
  if (!parser.is(Tok.OpenParen)) return node;
  return parser.bracketed(tree.wrap(Kind.Call, node), Tok.OpenParen, parseExpression, Tok.CloseParen);
}

export function parsePrimary(parser: Parser, mode: Mode): number {
  switch (parser.kind) {
    case Tok.Atom:
      return parseAtom(parser);
    case Tok.Variable:
      return mode === Mode.Pattern ? parser.take(Kind.Variable) : parseStrings(parser);
    case Tok.String:
    case Tok.Question:
      return parseStrings(parser);
    case Tok.Integer:
      return parser.take(Kind.Integer);
    case Tok.Float:
      return parser.take(Kind.Float);
    case Tok.Char:
      return parser.take(Kind.Char);
    case Tok.Sigil:
      return parser.take(Kind.Sigil);
    case Tok.OpenParen:
      return parseParenthesised(parser, mode === Mode.Pattern ? parsePattern : parseExpression);
    case Tok.OpenBracket:
      return parseList(parser);
    case Tok.OpenBrace:
      return parseTuple(parser, parseExpression);
    case Tok.OpenBinary:
      return parseBinary(parser);
    case Tok.Operator:
    case Tok.Hash:
      return parseIdentifier(parser);
    default:
      return mode === Mode.Pattern ? parser.unexpected('a pattern') : parseBlock(parser);
  }
}

function parseBlock(parser: Parser): number {
  switch (parser.kind) {
    case Tok.Case:
      return parseCase(parser);
    case Tok.Fun:
      return parseFun(parser);
    case Tok.If:
      return parseIf(parser);
    case Tok.Try:
      return parseTry(parser);
    case Tok.Receive:
      return parseReceive(parser);
    case Tok.Begin:
      return parseBegin(parser);
    case Tok.Maybe:
      return parseMaybe(parser);
    default:
      return parser.unexpected('an expression');
  }
}

export function parseAtom(parser: Parser): number {
  const tokens = parser.tokens;
  const at = parser.at;
  const isShort = tokens.end[at] - tokens.start[at] <= 4 && !isQuoted(tokens, at);
  if (isShort && (isAtomNamed(tokens, at, 'cond') || isAtomNamed(tokens, at, 'let')))
    return parser.unexpected('an atom that is not a reserved word');
  return parser.take(Kind.Atom);
}

/** However many pairs there are, one is kept. */
export function parseParenthesised(parser: Parser, content: Rule): number {
  parser.next();
  const node = content(parser);
  parser.expect(Tok.CloseParen);
  parser.tree.setParentheses(node, 1);
  return node;
}

/** A string, variable or macro, and any more of them that stand beside it. */
function parseStrings(parser: Parser): number {
  const first = parseStringPart(parser);
  if (!isAtStringPart(parser)) return first;
  const node = parser.tree.wrap(Kind.AdjacentStrings, first);
  while (isAtStringPart(parser)) parser.tree.append(node, parseStringPart(parser));
  return node;
}

function isAtStringPart(parser: Parser): boolean {
  return parser.is(Tok.Question)
    ? !isAtMacroRecord(parser)
    : parser.is(Tok.String) || parser.is(Tok.Variable);
}

function parseStringPart(parser: Parser): number {
  if (parser.is(Tok.Question)) return parseMacro(parser, parseMacroArgument);
  return parser.take(parser.is(Tok.String) ? Kind.String : Kind.Variable);
}

function isAtReference(parser: Parser): boolean {
  return isName(parser.peek()) && parser.peek(2) === Tok.Operator;
}

/** `<0.1.0>` and `#Ref<0.1.2.3>`, as a shell prints them. */
function parseIdentifier(parser: Parser): number {
  const isReference = parser.is(Tok.Hash);
  const node = parser.start(Kind.Joined);
  if (isReference) parser.word(parser.word(node, Tok.Hash), Tok.Variable);
  if (!isAtSymbol(parser, '<') || parser.peek() !== Tok.Float) return parser.unexpected('an expression');
  parser.word(parser.word(parser.word(node, Tok.Operator), Tok.Float), Tok.Dot);
  parser.word(node, isReference ? Tok.Float : Tok.Integer);
  return isAtSymbol(parser, '>') ? parser.word(node, Tok.Operator) : parser.unexpected('`>`');
}

function isAtSymbol(parser: Parser, symbol: string): boolean {
  return parser.is(Tok.Operator) && isAtomNamed(parser.tokens, parser.at, symbol);
}
