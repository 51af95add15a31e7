import { isAtomNamed } from '../../../syntax/tokens/atoms.ts';
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Mark } from '../layout/marks.ts';
import { Kind } from '../tree/kind.ts';
import { NONE } from '../tree/tree.ts';
import { enter, leave } from './comments.ts';
import { printContainer, printParameters } from './containers.ts';
import { isHuggable } from './hugging.ts';
import { print, printSeparated } from './node.ts';
import { printTuple } from './tuples.ts';
import type { Writer } from './writer.ts';

export function printAttribute(writer: Writer, node: number): void {
  const tree = writer.tree;
  const name = tree.child(node);
  const first = tree.next(name);
  writer.out.text('-');
  if (isImport(writer, node)) writer.out.text('import');
  else if (writer.tokenKind(name) === Tok.Else) writer.out.text('else');
  else print(writer, name);
  if (tree.kind(node) === Kind.Attribute) printParameters(writer, node, true);
  else if (first !== NONE) {
    writer.out.text(' ');
    print(writer, first);
  }
}

function isImport(writer: Writer, node: number): boolean {
  const tree = writer.tree;
  const last = tree.lastChild(node);
  if (tree.kind(last) !== Kind.List || tree.next(tree.firstElement(node)) !== last) return false;
  return isAtomNamed(writer.tokens, tree.token(tree.child(node)), 'import');
}

export function printExportGroup(writer: Writer, node: number): void {
  const tree = writer.tree;
  const first = tree.child(node);
  writer.group();
  writer.out.forceIf(writer.areApart(first, tree.next(first)));
  printSeparated(writer, first, ',');
  writer.out.end();
}

export function printRecordDeclaration(writer: Writer, node: number): void {
  const out = writer.out;
  const fields = writer.tree.lastChild(node);
  const isPlain = !writer.isCommented(fields) && writer.tree.parentheses(fields) === 0;
  writer.openIf(!isPlain, Mark.Group);
  out.text('-record(');
  print(writer, writer.tree.next(writer.tree.child(node)));
  if (isPlain) {
    out.text(', ');
    printContainer(writer, fields, '{', '})', false);
    return;
  }
  out.text(',');
  writer.softIndent();
  writer.tightBreak();
  enter(writer, fields);
  printTuple(writer, fields, false);
  leave(writer, fields);
  closeParenthesis(writer);
}

export function printDefine(writer: Writer, node: number): void {
  const out = writer.out;
  const head = writer.tree.next(writer.tree.child(node));
  const body = writer.tree.next(head);
  writer.openIf(body !== NONE, Mark.Group);
  out.text('-define(');
  print(writer, head);
  if (body === NONE) {
    out.text(',)');
    return;
  }
  const hugs = isHuggable(writer, body);
  out.text(',');
  writer.softIndent();
  writer.spaceBreak();
  writer.openIf(hugs, Mark.Hug);
  out.forceIf(writer.tree.firstLine(node) < writer.top(body));
  print(writer, body);
  writer.endIf(hugs);
  closeParenthesis(writer);
}

/** Ends the indented value and the attribute's group. */
function closeParenthesis(writer: Writer): void {
  writer.out.end();
  writer.tightBreak();
  writer.out.text(')');
  writer.out.end();
}
