import type { Node } from '../../../syntax/tree.ts';
import type { Printer } from './printer.ts';

/** Maps too. */
export function printRecord(p: Printer, node: Node): void {
  p.out.indentHere();
  p.print(node.parts[0]);
  printBraces(p, node);
}

/** Continues at the `{`, with the margin at the start of the whole expression. */
export function printBraces(p: Printer, node: Node): void {
  const start = p.out.margin;
  const hasFields = node.parts.length > 1;
  const opensUp = p.apart(p.at, node.last);
  p.token();
  if (hasFields && opensUp) p.newLineAt(start + 2);
  if (hasFields) p.print(node.parts[1]);
  if (opensUp) p.newLineAt(start + 1);
  p.closer(start + 2);
}

export function printField(p: Printer, node: Node): void {
  const parts = node.parts;
  const column = p.out.column;
  p.print(parts[0]);
  p.spacedToken();
  if (p.apart(parts[0].last, parts[1].first)) p.newLineAt(column + 4);
  else p.out.space();
  p.print(parts[1]);
}
