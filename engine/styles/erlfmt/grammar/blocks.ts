// What stands between a keyword and `end`.
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind } from '../tree/kind.ts';
import { parseCaseClause, parseCatchClause, parseIfClause } from './clauses.ts';
import { parseExpression } from './operations.ts';
import type { Parser, Rule } from './parser.ts';

/** Takes a keyword, and appends what follows it to `node`. The section reaches through the next keyword's line. */
export function appendSection(parser: Parser, node: number, item: Rule, separator: Tok): number {
  const section = parser.take(Kind.Section);
  if (!parser.is(Tok.End)) parser.items(section, item, separator);
  return parser.tree.append(node, parser.reach(section));
}

export function parseBegin(parser: Parser): number {
  return parser.close(appendSection(parser, parser.start(Kind.Begin), parseExpression, Tok.Comma), Tok.End);
}

export function parseIf(parser: Parser): number {
  return parser.close(appendSection(parser, parser.start(Kind.If), parseIfClause, Tok.Semicolon), Tok.End);
}

export function parseCase(parser: Parser): number {
  const node = parser.tree.append(parser.take(Kind.Case), parseExpression(parser));
  if (!parser.is(Tok.Of)) return parser.unexpected('`of`');
  return parser.close(appendSection(parser, node, parseCaseClause, Tok.Semicolon), Tok.End);
}

export function parseReceive(parser: Parser): number {
  const tree = parser.tree;
  const node = parser.start(Kind.Receive);
  if (parser.peek() === Tok.After) tree.append(node, parser.take(Kind.Section));
  else appendSection(parser, node, parseCaseClause, Tok.Semicolon);
  if (parser.is(Tok.After)) {
    const after = tree.append(parser.take(Kind.After), parseExpression(parser));
    parser.expect(Tok.Arrow);
    tree.append(node, parser.reach(parser.items(after, parseExpression, Tok.Comma)));
  }
  return parser.close(node, Tok.End);
}

export function parseMaybe(parser: Parser): number {
  const node = parser.start(Kind.Maybe);
  const body = parser.take(Kind.Section);
  if (!parser.is(Tok.End) && !parser.is(Tok.Else)) parser.items(body, parseExpression, Tok.Comma);
  // Comments before `else` go to its clauses.
  parser.tree.append(node, parser.is(Tok.Else) ? body : parser.reach(body));
  if (parser.is(Tok.Else)) appendFilledSection(parser, node, parseCaseClause, Tok.Semicolon);
  return parser.close(node, Tok.End);
}

export function parseTry(parser: Parser): number {
  const node = parser.start(Kind.Try);
  appendFilledSection(parser, node, parseExpression, Tok.Comma);
  if (parser.is(Tok.Of)) appendOfSection(parser, node);
  if (!parser.is(Tok.Catch) && !parser.is(Tok.After)) return parser.unexpected('`catch` or `after`');
  if (parser.is(Tok.Catch)) appendFilledSection(parser, node, parseCatchClause, Tok.Semicolon);
  if (parser.is(Tok.After)) appendFilledSection(parser, node, parseExpression, Tok.Comma);
  return parser.close(node, Tok.End);
}

function appendFilledSection(parser: Parser, node: number, item: Rule, separator: Tok): void {
  parser.tree.append(node, parser.reach(parser.items(parser.take(Kind.Section), item, separator)));
}

/** Only here does `catch` after a separator start no expression. */
function appendOfSection(parser: Parser, node: number): void {
  const section = parser.take(Kind.Section);
  do parser.tree.append(section, parseCaseClause(parser));
  while (parser.continues(Tok.Semicolon) && !parser.is(Tok.Catch));
  parser.tree.append(node, parser.reach(section));
}
