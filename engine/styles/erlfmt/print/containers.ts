// A box is on one line, or has its elements on one line between the brackets, or one on each line.
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Mark } from '../layout/marks.ts';
import { Kind } from '../tree/kind.ts';
import { NONE } from '../tree/tree.ts';
import { printInner } from './comments.ts';
import { isHuggable, printMaybeHugged } from './hugging.ts';
import { print, printAfterBar } from './node.ts';
import type { Writer } from './writer.ts';

export function printList(writer: Writer, node: number): void {
  printContainer(writer, node, '[', ']', false);
}

export function printParameters(writer: Writer, node: number, mayHug: boolean): void {
  printContainer(writer, node, '(', ')', mayHug);
}

export function printCall(writer: Writer, node: number): void {
  printBase(writer, node);
  printParameters(writer, node, true);
}

export function printMap(writer: Writer, node: number): void {
  if (writer.tree.kind(node) === Kind.MapUpdate) printBase(writer, node);
  printContainer(writer, node, '#{', '}', false);
}

export function printRecord(writer: Writer, node: number): void {
  const tree = writer.tree;
  printBase(writer, node);
  if (tree.kind(node) === Kind.RecordUpdate) print(writer, tree.next(tree.child(node)));
  printContainer(writer, node, '{', '}', false);
}

/** If it comes out on several lines, the container will seem to open with a break. */
function printBase(writer: Writer, node: number): void {
  const start = writer.out.size;
  print(writer, writer.tree.child(node));
  writer.watchSince(start);
}

export function printCons(writer: Writer, node: number): void {
  print(writer, writer.tree.child(node));
  printAfterBar(writer, writer.tree.lastChild(node));
}

/** Whether the brackets must have lines of their own. */
export function opensWithBreak(writer: Writer, node: number): boolean {
  const first = writer.tree.firstElement(node);
  if (first === NONE) return writer.hasInner(node);
  if (writer.traits.isTemplate && wouldOpenTag(writer, node)) return true;
  return writer.tree.firstLine(node) < writer.top(first) || writer.hasTails(writer.tree.lastChild(node));
}

/** Between two braces erlfmt keeps a line end, and no space. */
function wouldOpenTag(writer: Writer, node: number): boolean {
  const tokens = writer.tokens;
  const kind = writer.tree.kind(node);
  if (kind !== Kind.Tuple && kind !== Kind.Map) return false;
  const brace = writer.tree.token(node) + (kind === Kind.Map ? 1 : 0);
  return tokens.kind[brace + 1] === Tok.OpenBrace && tokens.start[brace + 1] > tokens.end[brace];
}

function hasOnePerLine(writer: Writer, node: number, first: number): boolean {
  const tree = writer.tree;
  const last = tree.lastChild(node);
  return writer.anyApart(first) || (tree.kind(last) === Kind.Cons && writer.anyApart(tree.child(last)));
}

/** A box that follows the input's line ends. */
export function printContainer(
  writer: Writer,
  node: number,
  open: string,
  close: string,
  mayHug: boolean,
): void {
  const first = writer.tree.firstElement(node);
  if (first === NONE && !writer.hasInner(node)) writer.out.enclosingNothing(open, close);
  else {
    const onePerLine = first !== NONE && hasOnePerLine(writer, node, first);
    printBox(writer, node, open, close, mayHug, opensWithBreak(writer, node), onePerLine);
  }
}

export function printBox(
  writer: Writer,
  node: number,
  open: string,
  close: string,
  mayHug: boolean,
  isOpened: boolean,
  onePerLine: boolean,
): void {
  const out = writer.out;
  const first = writer.tree.firstElement(node);
  const hugs = mayHug && first !== NONE && isHuggable(writer, writer.tree.lastChild(node));
  writer.openIf(hugs, Mark.Seal);
  writer.group();
  out.text(open);
  writer.softIndent();
  writer.tightBreak();
  out.forceIf(isOpened);
  writer.group();
  out.forceIf(onePerLine);
  if (first === NONE) printInner(writer, node);
  else printElements(writer, first, Mark.SpaceBreak, hugs);
  out.end();
  out.end();
  writer.tightBreak();
  out.text(close);
  out.end();
  writer.endIf(hugs);
}

export function printElements(writer: Writer, first: number, separator: Mark, hugsLast: boolean): void {
  let element = first;
  for (let next = writer.tree.next(element); next !== NONE; next = writer.tree.next(element)) {
    print(writer, element);
    writer.out.text(',');
    if (writer.haveGap(element, next)) writer.out.line(true);
    else writer.out.softBreak(separator);
    element = next;
  }
  printMaybeHugged(writer, element, hugsLast);
}
