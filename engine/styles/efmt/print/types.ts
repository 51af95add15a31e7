import type { Node } from '../../../syntax/tree.ts';
import { Byte } from '../../../text/ascii.ts';
import { printPrefixed } from './operators.ts';
import type { Printer } from './printer.ts';

const FUN_RESULT_INDENT = 8;

export function printUnion(p: Printer, node: Node): void {
  const parts = node.parts;
  p.out.indentHere();
  p.flatIfOnOneLine(node);
  p.print(parts[0]);
  for (let i = 1; i < parts.length; i++) {
    p.spacedToken();
    p.out.break();
    p.print(parts[i]);
  }
}

export function printTypePrefix(p: Printer, node: Node): void {
  printPrefixed(p, node, p.out.lastByte() === Byte.Dot);
}

export function printFunType(p: Printer, node: Node): void {
  const parts = node.parts;
  const surrounding = p.out.margin;
  p.token();
  p.token();
  p.out.indentHere();
  if (parts.length > 0) p.print(parts[0]);
  const inside = p.out.margin;
  p.out.margin = surrounding;
  p.closer(inside);
}

export function printSignature(p: Printer, node: Node): void {
  printResultAt(p, node, p.out.margin + FUN_RESULT_INDENT);
}

/** `(Parameters) -> Result`, with the result at `column` if it starts a line. */
export function printResultAt(p: Printer, node: Node, column: number): void {
  const parts = node.parts;
  p.print(parts[0]);
  p.spacedToken();
  if (p.apart(parts[0].last, parts[1].first)) p.newLineAt(column);
  else p.out.space();
  p.print(parts[1]);
}
