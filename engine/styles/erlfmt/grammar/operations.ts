// Operators, in expressions, patterns and types. A run of them is one node, so its length costs no stack.
import { isInfix, isPrefix, Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind } from '../tree/kind.ts';
import { groupsRight, Level, levelOf, sameOperator } from '../tree/operators.ts';
import { parsePostfixed } from './expressions.ts';
import type { Parser } from './parser.ts';
import { parsePrimaryType } from './types.ts';

export enum Mode {
  Expression,
  /** Directly in the head of a function, a fun or a `catch` clause. */
  Pattern,
  Type,
}

export function parseExpression(parser: Parser): number {
  return parseOperation(parser, Mode.Expression, Level.Annotation);
}

export function parsePattern(parser: Parser): number {
  return parseOperation(parser, Mode.Pattern, Level.Annotation);
}

export function parseType(parser: Parser): number {
  return parseOperation(parser, Mode.Type, Level.Annotation);
}

function parseOperation(parser: Parser, mode: Mode, loosest: Level): number {
  const depth = parser.descend();
  const node = extend(parser, parseOperand(parser, mode), mode, loosest);
  parser.ascend(depth);
  return node;
}

function parseOperand(parser: Parser, mode: Mode): number {
  const isCatch = parser.is(Tok.Catch) && mode === Mode.Expression;
  if (!isCatch && !isPrefix(parser.kind))
    return mode === Mode.Type ? parsePrimaryType(parser) : parsePostfixed(parser, mode);
  const node = parser.take(Kind.Prefix);
  return parser.tree.append(node, parseOperation(parser, mode, isCatch ? Level.Annotation : Level.Prefix));
}

/** Reads the operators after `first`, down to the level `loosest`. */
function extend(parser: Parser, first: number, mode: Mode, loosest: Level): number {
  let left = first;
  for (let level = levelHere(parser, mode); level >= loosest; level = levelHere(parser, mode)) {
    if (left !== first) parser.descend();
    if (level === Level.Union) left = parseUnion(parser, left);
    else if (level === Level.Range) left = parseRange(parser, left);
    else left = parseRun(parser, parser.tree.wrap(Kind.Operation, left), mode, level);
  }
  return left;
}

function levelHere(parser: Parser, mode: Mode): Level {
  if (!isInfix(parser.kind) && parser.kind < Tok.Range) return Level.None;
  if (parser.is(Tok.Comma)) return Level.None;
  const level = levelOf(parser.tokens, parser.at);
  if (mode !== Mode.Type) {
    const isLogical = level === Level.OrElse || level === Level.AndAlso;
    return level >= Level.Union || (isLogical && mode === Mode.Pattern) ? Level.None : level;
  }
  return level === Level.Annotation || (level >= Level.Sum && !parser.is(Tok.MatchLike)) ? level : Level.None;
}

/** Appends the operator, which the node's token then names. */
export function takeOperator(parser: Parser, node: number): void {
  const operator = parser.take(Kind.Word);
  parser.tree.setToken(node, parser.tree.token(operator));
  parser.tree.append(node, operator);
}

function parseRun(parser: Parser, node: number, mode: Mode, level: Level): number {
  const tree = parser.tree;
  const operator = parser.at;
  const isNested = parser.is(Tok.Equals) || level === Level.Annotation;
  takeOperator(parser, node);
  if (isNested)
    return tree.append(node, parseOperation(parser, level === Level.Match ? mode : Mode.Type, level));
  let right = parseOperation(parser, mode, level + 1);
  while (levelHere(parser, mode) === level) {
    if (level === Level.Comparison || level === Level.Association)
      parser.unexpected('the end of the operation');
    else if (groupsRight(level) && !sameOperator(parser.tokens, operator, parser.at)) {
      parser.descend();
      right = extend(parser, right, mode, level);
    } else {
      takeOperator(parser, tree.append(node, right));
      right = parseOperation(parser, mode, level + 1);
    }
  }
  return tree.append(node, right);
}

function parseUnion(parser: Parser, first: number): number {
  const tree = parser.tree;
  const node = tree.wrap(Kind.Union, first);
  while (parser.accept(Tok.Bar)) {
    const alternative = parseOperation(parser, Mode.Type, Level.Range);
    // A last alternative that is a union loses its parentheses.
    if (tree.kind(alternative) === Kind.Union && !parser.is(Tok.Bar)) tree.adopt(node, alternative);
    else tree.append(node, alternative);
  }
  return node;
}

function parseRange(parser: Parser, low: number): number {
  const node = parser.word(parser.tree.wrap(Kind.Joined, low), Tok.Range);
  parser.tree.append(node, parseOperand(parser, Mode.Type));
  return parser.is(Tok.Range) ? parser.unexpected('the end of the range') : node;
}
