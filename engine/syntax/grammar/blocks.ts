import { Tok } from '../tokens/token-kind.ts';
import { Kind, type Node, nodeOver } from '../tree.ts';
import {
  parseBody,
  parseCaseClause,
  parseCatchClause,
  parseClauses,
  parseFunClause,
  parseFunctionClause,
  parseIfClause,
} from './clauses.ts';
import { parseExpression } from './expressions.ts';
import type { Parser } from './parser.ts';
import { skipName } from './records.ts';

export function parseBlock(parser: Parser): Node {
  switch (parser.kind) {
    case Tok.Case:
      return block(parser, Kind.Case, caseSections);
    case Tok.Try:
      return block(parser, Kind.Try, trySections);
    case Tok.If:
      return block(parser, Kind.Block, ifSections);
    case Tok.Begin:
      return block(parser, Kind.Block, beginSections);
    case Tok.Receive:
      return block(parser, Kind.Block, receiveSections);
    case Tok.Maybe:
      return block(parser, Kind.Block, maybeSections);
    default:
      return parser.unexpected('an expression');
  }
}

function block(parser: Parser, kind: Kind, sections: (parser: Parser) => Node[]): Node {
  const first = parser.at;
  parser.next();
  const parts = sections(parser);
  parser.expect(Tok.End);
  return parser.node(kind, first, parts);
}

function caseSections(parser: Parser): Node[] {
  const subject = parseExpression(parser);
  parser.expect(Tok.Of);
  return [subject, parseClauses(parser, parseCaseClause)];
}

function ifSections(parser: Parser): Node[] {
  return [parseClauses(parser, parseIfClause)];
}

function beginSections(parser: Parser): Node[] {
  return [parseBody(parser)];
}

function trySections(parser: Parser): Node[] {
  const sections = [parseBody(parser)];
  if (parser.accept(Tok.Of)) sections.push(parseClauses(parser, parseCaseClause));
  if (!parser.is(Tok.Catch) && !parser.is(Tok.After)) parser.unexpected('`catch` or `after`');
  if (parser.accept(Tok.Catch)) sections.push(parseClauses(parser, parseCatchClause));
  if (parser.accept(Tok.After)) sections.push(parseBody(parser));
  return sections;
}

function receiveSections(parser: Parser): Node[] {
  const sections: Node[] = [];
  if (!parser.is(Tok.After)) sections.push(parseClauses(parser, parseCaseClause));
  if (parser.accept(Tok.After)) {
    const timeout = parseExpression(parser);
    parser.expect(Tok.Arrow);
    sections.push(nodeOver(Kind.Timeout, [timeout, parseBody(parser)]));
  }
  return sections;
}

function maybeSections(parser: Parser): Node[] {
  const body = parseBody(parser);
  return parser.accept(Tok.Else) ? [body, parseClauses(parser, parseCaseClause)] : [body];
}

function funSections(parser: Parser): Node[] {
  return [parseClauses(parser, parseFunClause)];
}

function namedFunSections(parser: Parser): Node[] {
  return [parseClauses(parser, parseFunctionClause)];
}

export function parseFun(parser: Parser): Node {
  if (parser.peek() === Tok.OpenParen) return block(parser, Kind.Fun, funSections);
  if (parser.peek(2) !== Tok.Slash && parser.peek(2) !== Tok.Colon) {
    return block(parser, Kind.Fun, namedFunSections);
  }
  const first = parser.at;
  parser.next();
  skipName(parser);
  if (parser.accept(Tok.Colon)) skipName(parser);
  parser.expect(Tok.Slash);
  if (!parser.accept(Tok.Integer)) skipName(parser);
  return parser.node(Kind.FunReference, first, [parser.node(Kind.Tight, first + 1)]);
}
