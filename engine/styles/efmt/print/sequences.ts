import type { Node } from '../../../syntax/tree.ts';
import type { Printer } from './printer.ts';

export function printTight(p: Printer, node: Node): void {
  const parts = node.parts;
  for (let i = 0; i < parts.length; i++) {
    p.tokensUpTo(parts[i].first);
    p.print(parts[i]);
  }
  p.tokensUpTo(node.last + 1);
}

export function printSpaced(p: Printer, node: Node): void {
  const parts = node.parts;
  p.print(parts[0]);
  p.spacedToken();
  p.out.space();
  p.print(parts[1]);
}

/** Everything on one line, or every item on its own line under the first. */
export function printSequence(p: Printer, node: Node): void {
  p.out.indentHere();
  p.flatIfOnOneLine(node);
  printOnePerLine(p, node.parts);
}

export function printOnePerLine(p: Printer, items: readonly Node[]): void {
  p.print(items[0]);
  for (let i = 1; i < items.length; i++) {
    p.token();
    p.out.break();
    p.print(items[i]);
  }
}

/** Keeps the author's rows. */
export function printPacked(p: Printer, node: Node): void {
  const parts = node.parts;
  p.out.indentHere();
  p.print(parts[0]);
  for (let i = 1; i < parts.length; i++) {
    p.token();
    p.out.breakOrSpace(p.apart(parts[i - 1].last, parts[i].first));
    p.print(parts[i]);
  }
}
