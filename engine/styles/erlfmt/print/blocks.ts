// What stands between a keyword and `end`. A block with content breaks every group around it.
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { NONE } from '../tree/tree.ts';
import { printBody, printClauses, printStatements } from './clauses.ts';
import { printInner } from './comments.ts';
import { print } from './node.ts';
import type { Writer } from './writer.ts';

enum Content {
  Clauses,
  ClausesWithPatterns,
  Body,
  /** A body that leaves its group flat. */
  Statements,
}

/** Returns whether the section holds anything. */
function openBlock(writer: Writer, section: number): boolean {
  const isFilled = writer.tree.child(section) !== NONE || writer.hasInner(section);
  writer.out.forceIf(isFilled);
  if (isFilled) writer.group();
  return isFilled;
}

function closeBlock(writer: Writer, isFilled: boolean): void {
  writer.out.line();
  writer.out.text('end');
  writer.endIf(isFilled);
}

/** Indented, on the lines below its keyword. */
function printSection(writer: Writer, section: number, content: Content): void {
  const first = writer.tree.child(section);
  if (first === NONE && !writer.hasInner(section)) return;
  writer.indent();
  writer.out.line();
  if (first === NONE) printInner(writer, section);
  else if (content === Content.Body) printBody(writer, first);
  else if (content === Content.Statements) printStatements(writer, first);
  else printClauses(writer, section, content === Content.ClausesWithPatterns);
  writer.out.end();
}

/** `if`, and a fun that has not exactly one clause. */
export function printClauseBlock(writer: Writer, keyword: string, section: number): void {
  const isFilled = openBlock(writer, section);
  writer.out.text(keyword);
  printSection(writer, section, Content.Clauses);
  closeBlock(writer, isFilled);
}

export function printBegin(writer: Writer, node: number): void {
  const section = writer.tree.child(node);
  const first = writer.tree.child(section);
  const isFilled = openBlock(writer, section);
  writer.out.text('begin');
  // Read back it always opens with a break, which breaks its group.
  writer.out.forceIf(first !== NONE);
  printSection(writer, section, Content.Statements);
  closeBlock(writer, isFilled);
}

export function printCase(writer: Writer, node: number): void {
  const section = writer.tree.lastChild(node);
  const isFilled = openBlock(writer, section);
  openSubject(writer, 'case');
  print(writer, writer.tree.child(node));
  closeSubject(writer);
  printSection(writer, section, Content.ClausesWithPatterns);
  closeBlock(writer, isFilled);
}

function openSubject(writer: Writer, keyword: string): void {
  writer.group();
  writer.out.text(keyword);
  writer.softIndent();
  writer.spaceBreak();
}

function closeSubject(writer: Writer): void {
  writer.out.end();
  writer.spaceBreak();
  writer.out.text('of');
  writer.out.end();
}

export function printReceive(writer: Writer, node: number): void {
  const section = writer.tree.child(node);
  const after = writer.tree.next(section);
  const isFilled = openBlock(writer, section);
  writer.out.text('receive');
  printSection(writer, section, Content.ClausesWithPatterns);
  if (after !== NONE) {
    writer.out.line();
    print(writer, after);
  }
  closeBlock(writer, isFilled);
}

export function printAfter(writer: Writer, node: number): void {
  const out = writer.out;
  const timeout = writer.tree.child(node);
  const body = writer.tree.next(timeout);
  const isCommented = writer.isCommented(timeout);
  if (isCommented) openSubject(writer, 'after');
  else out.text('after ');
  print(writer, timeout);
  out.text(' ->');
  writer.group();
  writer.softIndent();
  writer.spaceBreak();
  out.forceIf(!isCommented && writer.areApart(timeout, body));
  printBody(writer, body);
  for (let left = isCommented ? 4 : 2; left > 0; left--) out.end();
}

export function printMaybe(writer: Writer, node: number): void {
  const body = writer.tree.child(node);
  const otherwise = writer.tree.next(body);
  const isFilled = openBlock(writer, body);
  writer.out.text('maybe');
  printSection(writer, body, Content.Statements);
  if (otherwise !== NONE) {
    writer.out.line();
    writer.out.forceIf(true);
    writer.out.text('else');
    printSection(writer, otherwise, Content.ClausesWithPatterns);
  }
  closeBlock(writer, isFilled);
}

export function printTry(writer: Writer, node: number): void {
  const tree = writer.tree;
  const body = tree.child(node);
  let section = tree.next(body);
  openBlock(writer, body);
  if (writer.tokenKind(section) === Tok.Of) {
    openSubject(writer, 'try');
    printBody(writer, tree.child(body));
    closeSubject(writer);
    printSection(writer, section, Content.ClausesWithPatterns);
    section = tree.next(section);
  } else {
    writer.out.text('try');
    printSection(writer, body, Content.Body);
  }
  for (; section !== NONE; section = tree.next(section)) {
    const isCatch = writer.tokenKind(section) === Tok.Catch;
    writer.out.line();
    writer.out.text(isCatch ? 'catch' : 'after');
    printSection(writer, section, isCatch ? Content.ClausesWithPatterns : Content.Body);
  }
  closeBlock(writer, true);
}
