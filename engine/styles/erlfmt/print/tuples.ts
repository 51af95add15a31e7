// Tuples and binaries, whose shape depends on what they start with.
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Mark } from '../layout/marks.ts';
import { isContainer, Kind } from '../tree/kind.ts';
import { NONE } from '../tree/tree.ts';
import { opensWithBreak, printBox, printContainer, printElements } from './containers.ts';
import { isHuggable } from './hugging.ts';
import { print } from './node.ts';
import { isTall } from './strings.ts';
import type { Writer } from './writer.ts';

export enum Shape {
  Empty,
  /** One element between brackets that never break. */
  Bare,
  /** As many elements on each line as fit. */
  Fill,
  /** A box that forgets the input's line ends. */
  Box,
  OpenedBox,
}

export function shapeOf(writer: Writer, node: number, mayBeTagged: boolean): Shape {
  const tree = writer.tree;
  const first = tree.child(node);
  if (opensWithBreak(writer, node)) return Shape.OpenedBox;
  if (first === NONE) return Shape.Empty;
  if (tree.next(first) !== NONE) return mayBeTagged && isTag(writer, first) ? Shape.Fill : Shape.Box;
  const isBare = tree.kind(node) === Kind.Binary ? isTextSegment(writer, first) : hasBrackets(writer, first);
  return isBare ? Shape.Bare : Shape.Box;
}

function isTextSegment(writer: Writer, segment: number): boolean {
  const value = writer.tree.child(segment);
  return writer.tree.kind(value) === Kind.String && !isTall(writer.tokens, writer.tree.token(value));
}

function hasBrackets(writer: Writer, node: number): boolean {
  const kind = writer.tree.kind(node);
  if (kind === Kind.Comprehension) return writer.tokenKind(node) !== Tok.Hash;
  return isContainer(kind) || kind === Kind.Macro;
}

function isTag(writer: Writer, node: number): boolean {
  const tree = writer.tree;
  const child = tree.child(node);
  switch (tree.kind(node)) {
    case Kind.Atom:
    case Kind.Variable:
    case Kind.Integer:
    case Kind.Float:
    case Kind.String:
    case Kind.Macro:
      return true;
    case Kind.MacroCall:
      return tree.next(child) === NONE;
    case Kind.Segment:
      return isTag(writer, child);
    case Kind.Binary:
      return child === NONE || (tree.next(child) === NONE && isTextSegment(writer, child));
    default:
      return false;
  }
}

export function printTuple(writer: Writer, node: number, mayBeTagged: boolean): void {
  const isBinary = writer.tree.kind(node) === Kind.Binary;
  const open = isBinary ? '<<' : '{';
  const close = isBinary ? '>>' : '}';
  const shape = shapeOf(writer, node, mayBeTagged);
  if (shape === Shape.Fill) printFill(writer, node, open, close);
  else if (shape === Shape.Box) printForgetfulBox(writer, node, open, close);
  else if (shape !== Shape.Bare) printContainer(writer, node, open, close, true);
  else {
    writer.out.text(open);
    print(writer, writer.tree.child(node));
    writer.out.text(close);
  }
}

function printForgetfulBox(writer: Writer, node: number, open: string, close: string): void {
  const tree = writer.tree;
  // Once it opens with a break, an empty line in it puts each element on a line of its own.
  for (let element = tree.child(node); tree.next(element) !== NONE; element = tree.next(element))
    if (writer.haveGap(element, tree.next(element))) writer.isUnsettled = true;
  printBox(writer, node, open, close, true, false, false);
}

function printFill(writer: Writer, node: number, open: string, close: string): void {
  const out = writer.out;
  const hugs = isHuggable(writer, writer.tree.lastChild(node));
  writer.openIf(hugs, Mark.Seal);
  writer.group();
  writer.softIndent();
  out.text(open);
  printElements(writer, writer.tree.child(node), Mark.FillBreak, hugs);
  out.end();
  out.text(close);
  out.end();
  writer.endIf(hugs);
}
