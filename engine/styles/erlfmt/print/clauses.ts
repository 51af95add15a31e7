import { Kind } from '../tree/kind.ts';
import { NONE } from '../tree/tree.ts';
import { printLeads, printTails } from './comments.ts';
import { print, printContent, printSeparated } from './node.ts';
import { printPattern } from './operators.ts';
import type { Writer } from './writer.ts';

/** `first` and the expressions after it. */
export function printBody(writer: Writer, first: number): void {
  writer.out.forceIf(writer.tree.next(first) !== NONE);
  printStatements(writer, first);
}

export function printStatements(writer: Writer, first: number): void {
  let node = first;
  for (let next = writer.tree.next(node); next !== NONE; next = writer.tree.next(node)) {
    print(writer, node);
    writer.out.text(',');
    writer.out.line(writer.haveGap(node, next));
    node = next;
  }
  print(writer, node);
}

export function printGuard(writer: Writer, node: number): void {
  printAlike(writer, writer.tree.child(node), ';');
}

export function printTests(writer: Writer, node: number): void {
  printAlike(writer, writer.tree.child(node), ',');
}

/** On one line, or one on each. */
function printAlike(writer: Writer, first: number, separator: string): void {
  writer.group();
  writer.out.forceIf(writer.anyApart(first));
  printSeparated(writer, first, separator);
  writer.out.end();
}

/** Whether the body starts below the head. */
export function isSplit(writer: Writer, clause: number): boolean {
  const tree = writer.tree;
  const kind = tree.kind(clause);
  if (kind !== Kind.Clause && kind !== Kind.GuardedClause) return false;
  const head = tree.child(clause);
  return writer.areApart(head, kind === Kind.Clause ? tree.next(head) : tree.next(tree.next(head)));
}

/** Clauses without a guard have no group of their own, so all of them break after `->` or none does. */
export function printClauses(writer: Writer, parent: number, havePatterns: boolean): void {
  const first = writer.tree.child(parent);
  writer.group();
  writer.out.forceIf(isSplit(writer, first));
  for (let clause = first; clause !== NONE; clause = writer.tree.next(clause)) {
    if (clause !== first) {
      writer.out.text(';');
      writer.out.line();
    }
    printCommentedClause(writer, clause, havePatterns);
  }
  writer.out.end();
}

/** The comments of a clause, or of a macro that stands for one, break nothing. */
export function printCommentedClause(writer: Writer, clause: number, hasPattern: boolean): void {
  const kind = writer.tree.kind(clause);
  printLeads(writer, clause);
  if (kind === Kind.Clause || kind === Kind.GuardedClause) printClause(writer, clause, hasPattern);
  else printContent(writer, clause);
  printTails(writer, clause);
}

export function printClause(writer: Writer, clause: number, hasPattern: boolean): void {
  const tree = writer.tree;
  const out = writer.out;
  const head = tree.child(clause);
  const start = out.size;
  if (hasPattern) printPattern(writer, head);
  else print(writer, head);
  if (tree.kind(clause) === Kind.Clause) {
    out.text(' ');
    writer.indent();
    out.text('->');
    writer.spaceBreak();
    printBody(writer, tree.next(head));
    out.end();
    return;
  }
  const guard = tree.next(head);
  const body = tree.next(guard);
  const isBodyBelow = tree.firstLine(clause) < writer.top(body);
  out.text(' when');
  writer.group();
  writer.group();
  out.forceIf(writer.areApart(head, guard));
  printIndented(writer, guard);
  writer.spaceBreak();
  out.text('->');
  out.end();
  if (!isBodyBelow) writer.watchSince(start);
  out.forceIf(isBodyBelow);
  writer.indent();
  writer.spaceBreak();
  printBody(writer, body);
  out.end();
  out.end();
}

/** After a break. */
export function printIndented(writer: Writer, node: number): void {
  writer.indent();
  writer.spaceBreak();
  print(writer, node);
  writer.out.end();
}
