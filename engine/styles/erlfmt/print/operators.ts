import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Mark } from '../layout/marks.ts';
import { isMacro, Kind } from '../tree/kind.ts';
import { groupsRight, isBinding, levelOf, sameOperator } from '../tree/operators.ts';
import { NONE } from '../tree/tree.ts';
import { enter, leave } from './comments.ts';
import { isHuggable, printMaybeHugged } from './hugging.ts';
import { print, printAfterBar } from './node.ts';
import type { Writer } from './writer.ts';

/** Where an operation stands, which decides how far its right operand is indented. */
enum Place {
  Alone,
  /** In parentheses, as an operand of the same operator. */
  Enclosed,
  /** Without parentheses, as the right operand of the same operator. It adds no indentation. */
  Continuing,
  /** The whole pattern of a clause. It is indented twice, to stand out from the body. */
  Pattern,
}

export function printOperation(writer: Writer, node: number): void {
  printAt(writer, node, Place.Alone);
}

export function printPattern(writer: Writer, node: number): void {
  if (writer.tree.kind(node) === Kind.Operation) printWrappedAt(writer, node, Place.Pattern);
  else print(writer, node);
}

function printWrappedAt(writer: Writer, node: number, place: Place): void {
  enter(writer, node);
  printAt(writer, node, place);
  leave(writer, node);
}

function printAt(writer: Writer, node: number, place: Place): void {
  const tree = writer.tree;
  const first = tree.child(node);
  const operator = tree.next(first);
  const isPair = tree.next(operator) === tree.lastChild(node);
  if (isPair && hugs(writer, first, operator, place)) printHugging(writer, node, place);
  else if (isPair && place === Place.Alone && isArity(writer, first)) printArity(writer, first);
  else if (isPair || place === Place.Alone || !groupsRight(levelOf(writer.tokens, tree.token(node))))
    printFromLeft(writer, node, first, place);
  else printFromRight(writer, node, place);
}

function hugs(writer: Writer, left: number, operator: number, place: Place): boolean {
  const kind = writer.tokenKind(operator);
  if (!isBinding(kind) || (kind === Tok.DoubleColon && place === Place.Pattern)) return false;
  const right = writer.tree.next(operator);
  const rightKind = writer.tree.kind(right);
  return (
    (rightKind === Kind.Call || isMacro(rightKind) || isHuggable(writer, right)) &&
    !writer.areApart(left, right)
  );
}

function printHugging(writer: Writer, node: number, place: Place): void {
  const out = writer.out;
  const operator = writer.tree.token(node);
  out.open(Mark.Seal);
  printOperand(writer, node, writer.tree.child(node), place === Place.Pattern ? NO_OPERATOR : operator);
  out.text(' ');
  writer.token(operator);
  out.text(' ');
  writer.group();
  printMaybeHugged(writer, writer.tree.lastChild(node), true);
  out.end();
  out.end();
}

/** `name/1`, starting at the operand `left`. */
function isArity(writer: Writer, left: number): boolean {
  const tree = writer.tree;
  const operator = tree.next(left);
  if (tree.kind(left) !== Kind.Atom || writer.tokenKind(operator) !== Tok.Slash) return false;
  return tree.kind(tree.next(operator)) === Kind.Integer;
}

function printArity(writer: Writer, left: number): void {
  print(writer, left);
  writer.out.text('/');
  print(writer, writer.tree.next(writer.tree.next(left)));
}

const NO_OPERATOR = -1;

function printOperand(writer: Writer, parent: number, node: number, operator: number): void {
  const tree = writer.tree;
  const mayRepeat =
    tree.kind(node) === Kind.Operation && operator !== NO_OPERATOR && tree.kind(parent) !== Kind.Field;
  writer.group();
  if (!mayRepeat || !sameOperator(writer.tokens, tree.token(node), operator)) print(writer, node);
  else printWrappedAt(writer, node, tree.parentheses(node) > 0 ? Place.Enclosed : Place.Continuing);
  writer.out.end();
}

/**
 * Each link of a chain decides for itself, so the chain fills its lines. Of the groups around each start of
 * the chain only the outermost is written: the others hold no break of their own, and would take
 * quadratic time to measure.
 */
function printFromLeft(writer: Writer, node: number, first: number, place: Place): void {
  const tree = writer.tree;
  const last = tree.lastChild(node);
  const second = tree.next(tree.next(first));
  const isLong = second !== last;
  const standsAlone = isLong && place === Place.Pattern && tree.next(tree.next(second)) === last;
  let left = first;
  writer.openIf(isLong, Mark.Group);
  if (
    isLong &&
    isArity(writer, first) &&
    (standsAlone || writer.tokenKind(tree.next(second)) !== Tok.Slash)
  ) {
    printArity(writer, first);
    left = second;
  } else
    printOperand(
      writer,
      node,
      first,
      !isLong && place === Place.Pattern ? NO_OPERATOR : tree.token(tree.next(first)),
    );
  while (left !== last) {
    const right = tree.next(tree.next(left));
    const linkPlace = right === last ? place : Place.Alone;
    writer.endIf(isLong && right === last);
    openLink(writer, left, linkPlace);
    printOperand(
      writer,
      node,
      right,
      linkPlace === Place.Pattern ? NO_OPERATOR : tree.token(tree.next(left)),
    );
    closeLink(writer, linkPlace);
    left = right;
  }
}

/** A right-grouped run that is not regrouped, or whose first link is not. */
function printFromRight(writer: Writer, node: number, place: Place): void {
  const tree = writer.tree;
  const operator = tree.token(node);
  const first = tree.child(node);
  printOperand(writer, node, first, place === Place.Pattern ? NO_OPERATOR : operator);
  openLink(writer, first, place);
  writer.group();
  let left = tree.next(tree.next(first));
  let opened = 0;
  if (place === Place.Pattern) printFromLeft(writer, node, left, Place.Alone);
  else {
    for (; tree.next(left) !== NONE; left = tree.next(tree.next(left))) {
      printOperand(writer, node, left, operator);
      openLink(writer, left, Place.Continuing);
      opened++;
    }
    printOperand(writer, node, left, operator);
  }
  for (; opened > 0; opened--) closeLink(writer, Place.Continuing);
  writer.out.end();
  closeLink(writer, place);
}

/** The operator after `left`, and the break after that. */
function openLink(writer: Writer, left: number, place: Place): void {
  const operator = writer.tree.next(left);
  writer.group();
  writer.out.forceIf(writer.areApart(left, writer.tree.next(operator)));
  writer.openIf(
    place !== Place.Continuing,
    place === Place.Pattern ? Mark.DoubleSoftIndent : Mark.SoftIndent,
  );
  writer.out.text(' ');
  writer.token(writer.tree.token(operator));
  writer.spaceBreak();
}

function closeLink(writer: Writer, place: Place): void {
  writer.endIf(place !== Place.Continuing);
  writer.out.end();
}

export function printPrefix(writer: Writer, node: number): void {
  const tree = writer.tree;
  const operand = tree.child(node);
  const isSign = writer.tokenKind(node) === Tok.Minus || writer.tokenKind(node) === Tok.Plus;
  writer.token(tree.token(node));
  if (!isSign || (tree.kind(operand) === Kind.Prefix && tree.parentheses(operand) === 0))
    writer.out.text(' ');
  print(writer, operand);
}

export function printUnion(writer: Writer, node: number): void {
  const tree = writer.tree;
  const first = tree.child(node);
  const spansLines = tree.firstLine(node) !== tree.lastLine(node);
  writer.group();
  const start = writer.out.size;
  writer.out.forceIf(spansLines);
  print(writer, first);
  for (let other = tree.next(first); other !== NONE; other = tree.next(other)) printAfterBar(writer, other);
  if (!spansLines) writer.watchSince(start);
  writer.out.end();
}
