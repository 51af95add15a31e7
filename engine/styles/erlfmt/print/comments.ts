// What goes around any node: its comments, and inside those its parentheses.
import { type Block, lastOf, trimmedEnd } from '../tree/comments.ts';
import { NONE } from '../tree/tree.ts';
import type { Writer } from './writer.ts';

export function enter(writer: Writer, node: number): void {
  if (writer.tree.comments(node) !== NONE) printForcingLeads(writer, node);
  printParentheses(writer, node, '(');
}

export function leave(writer: Writer, node: number): void {
  printParentheses(writer, node, ')');
  if (writer.tree.comments(node) !== NONE) printTails(writer, node);
}

export function printParentheses(writer: Writer, node: number, parenthesis: string): void {
  for (let left = writer.tree.parentheses(node); left > 0; left--) writer.out.text(parenthesis);
}

export function printForcingLeads(writer: Writer, node: number): void {
  writer.out.forceIf(writer.isCommented(node));
  printLeads(writer, node);
}

export function printLeads(writer: Writer, node: number): void {
  if (!writer.hasLeads(node)) return;
  const leads = writer.comments.of(node).leads as Block;
  // After code it is a trailing comment, which the next run moves.
  if (!writer.out.isAtBreak) writer.isUnsettled = true;
  printBlocks(writer, leads);
  writer.out.line(lastOf(leads).lastLine + 1 < writer.tree.firstLine(node));
}

export function printTails(writer: Writer, node: number): void {
  if (!writer.hasTails(node)) return;
  const tails = writer.comments.of(node).tails as Block;
  writer.out.line(writer.tree.lastLine(node) + 1 < tails.firstLine);
  printBlocks(writer, tails);
}

export function printInner(writer: Writer, node: number): void {
  printBlocks(writer, writer.comments.of(node).inner as Block);
}

function printBlocks(writer: Writer, first: Block): void {
  for (let block: Block | null = first; block; block = block.next) {
    if (block !== first) writer.out.line(true);
    for (let comment = block.first; comment <= block.last; comment++) {
      if (comment > block.first) writer.out.line();
      printComment(writer, comment);
    }
  }
}

/** Its width decides nothing, since no break stands before it on its line. */
function printComment(writer: Writer, comment: number): void {
  const start = writer.tokens.start[comment];
  const end = trimmedEnd(writer.tokens, comment);
  writer.out.source(writer.tokens.bytes, start, end, end - start);
}
