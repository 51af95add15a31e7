import { Leniency } from '../leniency.ts';
import { isInfix, isLiteral, isName, Tok } from '../tokens/token-kind.ts';
import { Kind, type Node } from '../tree.ts';
import { parseBlock, parseFun } from './blocks.ts';
import { parseBinary, parseList, parseTuple } from './collections.ts';
import type { Parser, Rule } from './parser.ts';
import { parseHashed } from './records.ts';

/** Precedence has no effect on layout, so a run of infix operators is one flat chain. */
export function parseExpression(parser: Parser): Node {
  if (parser.isAtLoneLiteral()) return parser.token();
  const operand = parseOperand(parser, true);
  return isInfix(parser.kind) ? parseChain(parser, operand) : operand;
}

function parseChain(parser: Parser, operand: Node): Node {
  const first = operand.first;
  parser.next();
  const operands = [operand, parseOperand(parser, true)];
  while (isInfix(parser.kind)) {
    parser.next();
    operands.push(parseOperand(parser, true));
  }
  const kind = parser.stream.kind;
  const isNameAndArity =
    parser.at === first + 3 &&
    kind[first] === Tok.Atom &&
    kind[first + 1] === Tok.Slash &&
    kind[first + 2] === Tok.Integer;
  return isNameAndArity ? parser.node(Kind.Tight, first) : parser.node(Kind.Chain, first, operands);
}

/** A primary with any calls and record or map operations after it. In a binary, `:` is no remote call. */
export function parseOperand(parser: Parser, allowRemote: boolean): Node {
  const level = parser.depth;
  let operand = parsePrimary(parser);
  for (;;) {
    const remote = parser.kind === Tok.Colon && allowRemote && startsRemoteCall(parser);
    if (!remote && parser.kind !== Tok.OpenParen && parser.kind !== Tok.Hash) break;
    if (operand.kind === Kind.Call && parser.leniency === Leniency.Efmt) break;
    parser.descend();
    if (remote) operand = parseRemoteCall(parser, operand);
    else if (parser.kind === Tok.Hash) operand = parseHashed(parser, operand);
    else operand = parseCall(parser, operand);
  }
  parser.ascend(level);
  return operand;
}

/** efmt takes `m:f` only with arguments. Erlang's grammar needs none, which parse transforms make use of. */
function startsRemoteCall(parser: Parser): boolean {
  return parser.leniency !== Leniency.Efmt || !isName(parser.peek()) || parser.peek(2) === Tok.OpenParen;
}

function parseRemoteCall(parser: Parser, module: Node): Node {
  parser.next();
  const callee = parser.node(Kind.Tight, module.first, [module, parsePrimary(parser)]);
  return parser.leniency !== Leniency.Efmt && !parser.is(Tok.OpenParen) ? callee : parseCall(parser, callee);
}

function parseCall(parser: Parser, callee: Node): Node {
  const parts = parser.bracketedAfter(callee, Tok.OpenParen, parseExpression, Tok.CloseParen);
  return parser.node(Kind.Call, callee.first, parts);
}

export function parsePrimary(parser: Parser): Node {
  if (parser.kind === Tok.String || parser.mayGuess()) return parseStrings(parser);
  if (isLiteral(parser.kind)) return parser.token();
  const level = parser.descend();
  const compound = parseCompound(parser);
  parser.ascend(level);
  return compound;
}

function parseCompound(parser: Parser): Node {
  const first = parser.at;
  switch (parser.kind) {
    case Tok.OpenBrace:
      return parseTuple(parser, parseExpression);
    case Tok.OpenBracket:
      return parseList(parser);
    case Tok.OpenBinary:
      return parseBinary(parser);
    case Tok.Hash:
      return parseHashed(parser, null);
    case Tok.OpenParen:
      return parseParenthesised(parser, parseExpression);
    case Tok.Minus:
    case Tok.Plus:
    case Tok.PrefixWord:
      // The operator binds to the primary alone: efmt lays out `not f(X)` as a call of `not f`.
      parser.next();
      return parser.node(Kind.Prefix, first, [parsePrimary(parser)]);
    case Tok.Catch:
      parser.next();
      return parser.node(Kind.Catch, first, [parseExpression(parser)]);
    case Tok.Fun:
      return parseFun(parser);
    default:
      return parseBlock(parser);
  }
}

export function parseParenthesised(parser: Parser, content: Rule): Node {
  const first = parser.at;
  parser.expect(Tok.OpenParen);
  const parts = [content(parser)];
  parser.expect(Tok.CloseParen);
  return parser.node(Kind.Parens, first, parts);
}

function parseStrings(parser: Parser): Node {
  const first = parser.at;
  do parser.next();
  while (parser.kind === Tok.String || parser.mayGuess());
  return parser.node(parser.at === first + 1 ? Kind.Token : Kind.Strings, first);
}
