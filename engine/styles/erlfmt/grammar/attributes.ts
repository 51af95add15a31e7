import { isAtomNamed, sameAtom } from '../../../syntax/tokens/atoms.ts';
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind } from '../tree/kind.ts';
import { NONE, type Tree } from '../tree/tree.ts';
import { parseDefine } from './define.ts';
import { parseExpression } from './operations.ts';
import type { Parser } from './parser.ts';
import { parseSpec } from './types.ts';

export function isAtAttribute(parser: Parser): boolean {
  if (!parser.is(Tok.Minus)) return false;
  const name = parser.peek();
  return name === Tok.Atom || name === Tok.If || name === Tok.Else;
}

/** Up to the dot. */
export function parseAttribute(parser: Parser): number {
  const tree = parser.tree;
  const node = parser.take(Kind.BareAttribute);
  const name = parser.at;
  tree.append(node, parser.take(Kind.Word));
  if (parser.is(Tok.FullStop)) return node;
  if (isNamed(parser, name, 'spec') || isNamed(parser, name, 'callback')) {
    const hasParentheses = parser.accept(Tok.OpenParen);
    tree.append(node, parseSpec(parser));
    if (hasParentheses) parser.expect(Tok.CloseParen);
    return node;
  }
  if (isNamed(parser, name, 'define')) {
    tree.setKind(node, Kind.Define);
    return parseDefine(parser, node);
  }
  tree.setKind(node, Kind.Attribute);
  if (isEnclosed(parser)) parser.bracketed(node, Tok.OpenParen, parseExpression, Tok.CloseParen);
  else parser.items(node, parseExpression, Tok.Comma);
  if (!parser.refusal) specialise(parser, node, name);
  return node;
}

function isNamed(parser: Parser, name: number, word: string): boolean {
  return isAtomNamed(parser.tokens, name, word);
}

/** Whether one pair of parentheses holds all up to the dot. */
function isEnclosed(parser: Parser): boolean {
  if (!parser.is(Tok.OpenParen)) return false;
  const tokens = parser.tokens;
  let depth = 0;
  for (let at = parser.at; at <= parser.form.last; at++) {
    const kind = tokens.kind[at];
    if (kind === Tok.OpenParen) depth++;
    else if (kind === Tok.CloseParen && --depth === 0) return tokens.skipComments(at + 1) >= parser.form.last;
  }
  return true;
}

function specialise(parser: Parser, node: number, name: number): void {
  const tree = parser.tree;
  const first = tree.firstElement(node);
  const last = tree.lastChild(node);
  if (first === last) {
    tree.setParentheses(first, 0);
    if (takesBareValue(parser, name)) tree.setKind(node, Kind.BareAttribute);
    else if (isNamed(parser, name, 'export') || isNamed(parser, name, 'export_type'))
      groupExports(parser, last);
  } else if (first !== NONE && tree.next(first) === last) {
    if (isNamed(parser, name, 'import')) groupExports(parser, last);
    else if (isNamed(parser, name, 'record') && tree.kind(last) === Kind.Tuple) declareRecord(parser, node);
  }
}

function takesBareValue(parser: Parser, name: number): boolean {
  if (isNamed(parser, name, 'type') || isNamed(parser, name, 'opaque') || isNamed(parser, name, 'nominal'))
    return true;
  return isNamed(parser, name, 'doc') || isNamed(parser, name, 'moduledoc');
}

function declareRecord(parser: Parser, node: number): void {
  const tree = parser.tree;
  const name = tree.next(tree.child(node));
  tree.setKind(node, Kind.RecordDeclaration);
  if (tree.kind(name) === Kind.Atom) tree.setKind(name, Kind.Word);
  for (let field = tree.child(tree.next(name)); field !== NONE; field = tree.next(field)) {
    const untyped = hasOperator(parser, field, Tok.DoubleColon) ? tree.child(field) : field;
    if (hasOperator(parser, untyped, Tok.Equals)) tree.setKind(untyped, Kind.Field);
    else if (tree.parentheses(untyped) > 0) tree.setParentheses(untyped, 2);
  }
}

function hasOperator(parser: Parser, node: number, operator: Tok): boolean {
  return (
    parser.tree.kind(node) === Kind.Operation && parser.tokens.kind[parser.tree.token(node)] === operator
  );
}

function groupExports(parser: Parser, list: number): void {
  const tree = parser.tree;
  if (tree.kind(list) !== Kind.List) return;
  const lastLine = tree.lastLine(list);
  for (let entry = tree.takeChildren(list); entry !== NONE; ) {
    let next = detach(tree, entry);
    const element = haveSameName(parser, entry, next) ? tree.wrap(Kind.ExportGroup, entry) : entry;
    for (; haveSameName(parser, entry, next); next = detach(tree, next)) tree.append(element, next);
    tree.append(list, element);
    entry = next;
  }
  tree.setLastLine(list, lastLine);
}

/** Returns the node that followed. */
function detach(tree: Tree, node: number): number {
  const next = tree.next(node);
  tree.setNext(node, NONE);
  return next;
}

function haveSameName(parser: Parser, a: number, b: number): boolean {
  const tree = parser.tree;
  if (b === NONE || !isEntry(parser, a) || !isEntry(parser, b)) return false;
  return sameAtom(parser.tokens, tree.token(tree.child(a)), tree.token(tree.child(b)));
}

function isEntry(parser: Parser, node: number): boolean {
  return hasOperator(parser, node, Tok.Slash) && parser.tree.kind(parser.tree.child(node)) === Kind.Atom;
}
