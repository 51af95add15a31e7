import type { Node } from '../../../syntax/tree.ts';
import type { Printer } from './printer.ts';

export const HANG = 2;

export function printCall(p: Printer, node: Node): void {
  p.out.indentHere();
  printTypeCall(p, node);
}

/** Arguments that start on a later line than `(` hang from the margin. */
export function printTypeCall(p: Printer, node: Node): void {
  const parts = node.parts;
  const out = p.out;
  p.print(parts[0]);
  p.token();
  if (parts.length > 1 && p.apart(p.at - 1, p.at)) p.newLineAt(out.margin + HANG);
  const firstArgument = out.column;
  if (parts.length > 1) p.print(parts[1]);
  p.closer(firstArgument);
}

/** Parameter lists too, which never hang. */
export function printParens(p: Printer, node: Node): void {
  const parts = node.parts;
  const out = p.out;
  const surrounding = out.margin;
  p.token();
  const inside = out.column;
  out.indentHere();
  if (parts.length > 0) p.print(parts[0]);
  out.margin = surrounding;
  p.closer(inside);
}
