import { Mark } from '../layout/marks.ts';
import { Kind } from '../tree/kind.ts';
import { NONE } from '../tree/tree.ts';
import { printClauseBlock } from './blocks.ts';
import { isSplit, printCommentedClause } from './clauses.ts';
import { isHuggable, printMaybeHugged } from './hugging.ts';
import { print } from './node.ts';
import type { Writer } from './writer.ts';

export function printFun(writer: Writer, node: number): void {
  const tree = writer.tree;
  const out = writer.out;
  const section = tree.child(node);
  const clause = tree.child(section);
  if (clause === NONE || tree.next(clause) !== NONE) {
    printClauseBlock(writer, 'fun', section);
    return;
  }
  writer.group();
  out.text(tree.kind(tree.child(clause)) === Kind.Call ? 'fun ' : 'fun');
  // On one line, a comment after the clause would swallow `end`.
  out.forceIf(isSplit(writer, clause) || writer.hasTails(clause));
  printCommentedClause(writer, clause, false);
  writer.spaceBreak();
  out.text('end');
  out.end();
}

export function printFunType(writer: Writer, node: number): void {
  const out = writer.out;
  const result = writer.tree.lastChild(node);
  const hugs = isHuggable(writer, result);
  writer.group();
  out.text('fun(');
  writer.softIndent();
  writer.tightBreak();
  writer.openIf(hugs, Mark.Seal);
  print(writer, writer.tree.child(node));
  writer.group();
  writer.softIndent();
  out.text(' ->');
  writer.spaceBreak();
  printMaybeHugged(writer, result, hugs);
  out.end();
  out.end();
  writer.endIf(hugs);
  out.end();
  writer.tightBreak();
  out.text(')');
  out.end();
}
