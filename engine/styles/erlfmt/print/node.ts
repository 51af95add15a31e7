import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind } from '../tree/kind.ts';
import { NONE } from '../tree/tree.ts';
import { printExportGroup } from './attributes.ts';
import {
  printAfter,
  printBegin,
  printCase,
  printClauseBlock,
  printMaybe,
  printReceive,
  printTry,
} from './blocks.ts';
import { printClause, printGuard, printTests } from './clauses.ts';
import { enter, leave, printForcingLeads, printParentheses } from './comments.ts';
import { printComprehension } from './comprehensions.ts';
import { printCall, printCons, printList, printMap, printParameters, printRecord } from './containers.ts';
import { printFun, printFunType } from './funs.ts';
import { printChar, printSigil, printWord } from './literals.ts';
import { printOperation, printPrefix, printUnion } from './operators.ts';
import { printSpec } from './specs.ts';
import { printAdjacentStrings, printString } from './strings.ts';
import { printTuple } from './tuples.ts';
import type { Writer } from './writer.ts';

/** With its comments and parentheses. */
export function print(writer: Writer, node: number): void {
  const tree = writer.tree;
  const isPlain = tree.comments(node) === NONE && tree.parentheses(node) === 0;
  if (!isPlain) enter(writer, node);
  printContent(writer, node);
  if (!isPlain) leave(writer, node);
}

/** The tail of a list or a later alternative of a union, whose leads go before the bar. */
export function printAfterBar(writer: Writer, node: number): void {
  writer.spaceBreak();
  printForcingLeads(writer, node);
  writer.out.text('| ');
  printParentheses(writer, node, '(');
  printContent(writer, node);
  leave(writer, node);
}

/** `first` and the nodes after it, with a separator and a break between each two. */
export function printSeparated(writer: Writer, first: number, separator: string): void {
  for (let node = first; node !== NONE; node = writer.tree.next(node)) {
    if (node !== first) {
      writer.out.text(separator);
      writer.spaceBreak();
    }
    print(writer, node);
  }
}

function printJoined(writer: Writer, node: number): void {
  for (let part = writer.tree.child(node); part !== NONE; part = writer.tree.next(part)) print(writer, part);
}

export function printContent(writer: Writer, node: number): void {
  const tree = writer.tree;
  switch (tree.kind(node)) {
    case Kind.Variable:
    case Kind.Integer:
    case Kind.Float:
      writer.token(tree.token(node));
      break;
    case Kind.Word:
    case Kind.Atom:
      printWord(writer, tree.token(node));
      break;
    case Kind.Char:
      printChar(writer, tree.token(node));
      break;
    case Kind.String:
      printString(writer, tree.token(node));
      break;
    case Kind.Sigil:
      printSigil(writer, tree.token(node));
      break;
    case Kind.AdjacentStrings:
      printAdjacentStrings(writer, node);
      break;
    case Kind.FunReference:
      writer.out.text(writer.tokenKind(tree.child(node)) === Tok.OpenParen ? 'fun' : 'fun ');
      printJoined(writer, node);
      break;
    case Kind.List:
      printList(writer, node);
      break;
    case Kind.Tuple:
    case Kind.Binary:
      printTuple(writer, node, true);
      break;
    case Kind.Map:
    case Kind.MapUpdate:
      printMap(writer, node);
      break;
    case Kind.Record:
    case Kind.RecordUpdate:
      printRecord(writer, node);
      break;
    case Kind.Call:
    case Kind.MacroCall:
      printCall(writer, node);
      break;
    case Kind.Parameters:
      printParameters(writer, node, false);
      break;
    case Kind.Comprehension:
      printComprehension(writer, node);
      break;
    case Kind.Cons:
      printCons(writer, node);
      break;
    case Kind.ExportGroup:
      printExportGroup(writer, node);
      break;
    case Kind.Operation:
    case Kind.Field:
      printOperation(writer, node);
      break;
    case Kind.Prefix:
      printPrefix(writer, node);
      break;
    case Kind.Union:
      printUnion(writer, node);
      break;
    case Kind.Clause:
    case Kind.GuardedClause:
      printClause(writer, node, false);
      break;
    case Kind.Guard:
      printGuard(writer, node);
      break;
    case Kind.Alternative:
      printTests(writer, node);
      break;
    case Kind.Begin:
      printBegin(writer, node);
      break;
    case Kind.If:
      printClauseBlock(writer, 'if', tree.child(node));
      break;
    case Kind.Fun:
      printFun(writer, node);
      break;
    case Kind.Maybe:
      printMaybe(writer, node);
      break;
    case Kind.Try:
      printTry(writer, node);
      break;
    case Kind.Case:
      printCase(writer, node);
      break;
    case Kind.Receive:
      printReceive(writer, node);
      break;
    case Kind.After:
      printAfter(writer, node);
      break;
    case Kind.FunType:
      printFunType(writer, node);
      break;
    case Kind.Spec:
      printSpec(writer, node);
      break;
    default:
      printJoined(writer, node);
  }
}
