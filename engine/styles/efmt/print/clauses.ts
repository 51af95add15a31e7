import { Kind, type Node } from '../../../syntax/tree.ts';
import type { Printer } from './printer.ts';

export const INDENT = 4;
const GUARD_INDENT = 2;

/** Function clauses too. An anonymous fun's start one column early, as `(` touches `fun`. */
export function printFunClause(p: Printer, node: Node): void {
  const out = p.out;
  out.indentHere();
  p.flatIfOnOneLine(node);
  const base = node.kind === Kind.FunClause ? out.margin + 1 : out.margin;
  const head = node.parts[0];
  p.print(head);
  if (node.parts.length > 2) printGuard(p, node.parts[1], p.apart(head.last, node.parts[1].first), base);
  printArrowAndBody(p, node, base);
}

export function printClause(p: Printer, node: Node): void {
  const base = p.out.margin;
  const head = node.parts[0];
  p.out.commentColumn = 0;
  p.print(head);
  if (node.parts.length > 2) printGuard(p, node.parts[1], p.apart(head.last, p.at), base);
  printArrowAndBody(p, node, base);
}

export function printGuarded(p: Printer, node: Node): void {
  const pattern = node.parts[0];
  const guard = node.parts[1];
  const base = p.out.column;
  p.print(pattern);
  printGuard(p, guard, p.apart(pattern.last, p.at), base);
}

function printGuard(p: Printer, guard: Node, onNewLine: boolean, base: number): void {
  if (onNewLine) p.newLineAt(base + GUARD_INDENT);
  else p.out.space();
  p.token();
  p.out.space();
  p.print(guard);
}

function printArrowAndBody(p: Printer, node: Node, base: number): void {
  const body = node.parts[node.parts.length - 1];
  const headLine = p.printedLine(p.at - 1);
  // Only in a catch section may a body of several lines begin on the arrow's line.
  const bodyLine = node.kind === Kind.CatchClause ? p.startLine(body.first) : p.endLine(body.last);
  p.spacedToken();
  if (bodyLine !== headLine) p.newLineAt(base + INDENT);
  else p.out.space();
  printBody(p, body);
}

/** Comments between a body and the keyword or separator after it belong to the body. */
export function printBody(p: Printer, body: Node): void {
  p.print(body);
  p.out.commentColumn = p.out.margin;
}

/** The `after` clause of a `receive`. */
export function printTimeout(p: Printer, node: Node): void {
  const timeout = node.parts[0];
  const body = node.parts[1];
  p.print(timeout);
  p.spacedToken();
  p.newLineAt(p.out.margin + INDENT);
  printBody(p, body);
}
