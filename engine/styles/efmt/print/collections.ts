import type { Node } from '../../../syntax/tree.ts';
import type { Printer } from './printer.ts';
import { printOnePerLine } from './sequences.ts';

/** Binaries too. */
export function printList(p: Printer, node: Node): void {
  const parts = node.parts;
  p.token();
  if (parts.length > 0) p.print(parts[0]);
  if (parts.length > 1) {
    p.spacedToken();
    p.out.space();
    p.print(parts[1]);
  }
  p.closer(p.out.margin + 1);
}

export function printTuple(p: Printer, node: Node): void {
  const parts = node.parts;
  p.token();
  const firstElement = p.out.column;
  if (parts.length > 0) p.print(parts[0]);
  p.closer(firstElement);
}

/** The elements align after the tag, or else all stand under it. */
export function printTaggedTuple(p: Printer, node: Node): void {
  const out = p.out;
  const elements = node.parts[1];
  const surrounding = out.margin;
  p.token();
  out.indentHere();
  p.tokensUpTo(elements.first);
  if (p.apart(node.first, elements.first)) {
    out.break();
    printOnePerLine(p, elements.parts);
  } else {
    out.space();
    out.indentHere();
    p.print(elements);
  }
  const elementColumn = out.margin;
  out.margin = surrounding;
  p.closer(elementColumn);
}

/** `{application, Name,` and the properties below it. */
export function printApplication(p: Printer, node: Node): void {
  const name = node.parts[0];
  const properties = node.parts[1];
  p.token();
  p.out.indentHere();
  p.tokensUpTo(name.first);
  p.out.space();
  p.print(name);
  p.token();
  p.out.break();
  p.print(properties);
  p.token();
}
