import type { Node } from '../../../syntax/tree.ts';
import type { Printer } from './printer.ts';

export function printComprehension(p: Printer, node: Node): void {
  const templates = node.parts[0];
  const qualifiers = node.parts[1];
  const out = p.out;
  const surrounding = out.margin;
  p.tokensUpTo(templates.first);
  out.space();
  out.indentHere();
  p.print(templates);
  out.breakOrSpace(p.apart(templates.last, qualifiers.first));
  p.token();
  out.space();
  p.print(qualifiers);
  out.indentTo(surrounding);
  p.spacedToken();
}

export function printGenerator(p: Printer, node: Node): void {
  const pattern = node.parts[0];
  const source = node.parts[1];
  p.print(pattern);
  p.spacedToken();
  p.out.space();
  p.out.indentHere();
  p.print(source);
}

/** efmt tests from the token before the group, which the layout itself may move to another line. */
export function printZip(p: Printer, node: Node): void {
  const breaks = p.printedLine(node.first - 1) !== p.endLine(node.last);
  if (!breaks && !p.out.flat) p.out.unsettled = true;
  for (let i = 0; i < node.parts.length; i++) {
    if (i > 0) {
      p.spacedToken();
      p.out.breakOrSpace(breaks);
    }
    p.print(node.parts[i]);
  }
}
