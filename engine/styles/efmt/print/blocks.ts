import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind, type Node } from '../../../syntax/tree.ts';
import { INDENT, printBody } from './clauses.ts';
import type { Printer } from './printer.ts';

/** Prints the first keyword and returns its column. */
function openBlock(p: Printer, node: Node): number {
  p.out.indentHere();
  p.flatIfOnOneLine(node);
  p.token();
  return p.out.margin;
}

/** Comments before the keyword keep the column of the body above it. */
function keywordLine(p: Printer, column: number): void {
  p.out.margin = column;
  p.out.break();
  p.token();
}

function printSection(p: Printer, section: Node, block: number): void {
  p.newLineAt(block + INDENT);
  p.print(section);
  p.out.commentColumn = Math.max(p.out.commentColumn, block + INDENT);
}

/** Prints the sections from `from` on, each after its keyword unless that is already printed, and `end`. */
function closeBlock(p: Printer, node: Node, from: number, block: number): void {
  for (let i = from; i < node.parts.length; i++) {
    const section = node.parts[i];
    if (section.kind === Kind.Timeout) p.out.commentColumn = 0;
    if (p.at < section.first) keywordLine(p, block);
    printSection(p, section, block);
  }
  keywordLine(p, block);
}

export function printBlock(p: Printer, node: Node): void {
  closeBlock(p, node, 0, openBlock(p, node));
}

export function printCase(p: Printer, node: Node): void {
  const block = openBlock(p, node);
  p.out.space();
  p.out.indentHere();
  p.print(node.parts[0]);
  p.out.margin = block;
  p.spacedToken();
  closeBlock(p, node, 1, block);
}

export function printTry(p: Printer, node: Node): void {
  const block = openBlock(p, node);
  const body = node.parts[0];
  const afterBody = body.last + 1;
  const staysOnKeywordLine =
    p.kindAt(afterBody) === Tok.Of && (body.parts.length === 1 || !p.apart(node.first, afterBody));
  if (staysOnKeywordLine) {
    p.out.space();
    p.out.indentHere();
    printBody(p, body);
    p.out.margin = block;
    p.spacedToken();
  }
  closeBlock(p, node, staysOnKeywordLine ? 1 : 0, block);
}

export function printFun(p: Printer, node: Node): void {
  const block = openBlock(p, node);
  if (p.kindAt(p.at) !== Tok.OpenParen) p.out.space();
  p.print(node.parts[0]);
  keywordLine(p, block);
}
