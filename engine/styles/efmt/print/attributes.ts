import { unquoted } from '../../../syntax/macros/definition.ts';
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind, type Node } from '../../../syntax/tree.ts';
import type { Printer } from './printer.ts';
import { printBraces } from './records.ts';
import { printResultAt } from './types.ts';

const NAME = 1;

export function printAttribute(p: Printer, node: Node): void {
  p.flatIfOnOneLine(node);
  p.token();
  p.token();
  if (node.parts.length > 0) printValue(p, node.parts[0]);
  p.token();
}

function printValue(p: Printer, value: Node): void {
  if (value.kind !== Kind.Parens) {
    p.out.space();
    const isNativeRecord = value.kind === Kind.RecordDefinition && p.kindAt(value.first) === Tok.Hash;
    if (!isNativeRecord) p.out.indentHere();
  } else if (p.stream.text(NAME).startsWith('include')) {
    printIncluded(p, value);
    return;
  }
  p.print(value);
  p.out.margin = 0;
}

/** Unlike other attributes, it has no column of its own for comments before the `)`. */
function printIncluded(p: Printer, node: Node): void {
  const parts = node.parts;
  p.token();
  if (parts.length > 0) p.print(parts[0]);
  p.token();
}

export function printTypeDefinition(p: Printer, node: Node): void {
  const head = node.parts[0];
  const definition = node.parts[1];
  p.print(head);
  p.spacedToken();
  if (p.apart(p.at - 1, definition.first)) p.newLineAt(p.out.margin + 2);
  else p.out.space();
  p.print(definition);
}

export function printSpecClause(p: Printer, node: Node): void {
  const resultColumn = unquoted(p.stream.text(NAME)) === 'callback' ? 14 : 10;
  printResultAt(p, node, resultColumn);
  if (node.parts.length < 3) return;
  const constraints = node.parts[2];
  if (p.apart(node.parts[1].last, constraints.first)) p.newLineAt(resultColumn + 4);
  else p.out.space();
  p.token();
  p.out.space();
  p.print(constraints);
}

export function printRecordDefinition(p: Printer, node: Node): void {
  p.print(node.parts[0]);
  if (p.kindAt(node.first) !== Tok.Hash) p.out.space();
  printBraces(p, node);
}

export function printExportList(p: Printer, node: Node): void {
  const parts = node.parts;
  p.token();
  if (parts.length > 0) p.print(parts[0]);
  p.token();
}

/** One name a line, with all of its arities. */
export function printExports(p: Printer, node: Node): void {
  const parts = node.parts;
  p.out.indentHere();
  p.print(parts[0]);
  for (let i = 1; i < parts.length; i++) {
    const isNear = p.startLine(parts[i].first) - p.endLine(parts[i - 1].last) <= 1;
    const isSameName = exportedName(p, parts[i]) === exportedName(p, parts[i - 1]);
    // The lines that keep them apart may vanish, as those before a comma do.
    if (isSameName && !isNear) p.out.unsettled = true;
    p.token();
    p.out.breakOrSpace(!isNear || !isSameName);
    p.print(parts[i]);
  }
}

function exportedName(p: Printer, entry: Node): string {
  return unquoted(p.stream.text(entry.first));
}
