import { Kind, type Node } from '../../../syntax/tree.ts';
import {
  printAttribute,
  printExportList,
  printExports,
  printRecordDefinition,
  printSpecClause,
  printTypeDefinition,
} from './attributes.ts';
import { printBlock, printCase, printFun, printTry } from './blocks.ts';
import { printCall, printParens, printTypeCall } from './calls.ts';
import { printClause, printFunClause, printGuarded, printTimeout } from './clauses.ts';
import { printApplication, printList, printTaggedTuple, printTuple } from './collections.ts';
import { printComprehension, printGenerator, printZip } from './comprehensions.ts';
import { printCatch, printChain, printFunReference, printPrefix, printStrings } from './operators.ts';
import type { Printer } from './printer.ts';
import { printField, printRecord } from './records.ts';
import { printPacked, printSequence, printSpaced, printTight } from './sequences.ts';
import { printFunType, printSignature, printTypePrefix, printUnion } from './types.ts';

export function printConstruct(p: Printer, node: Node): void {
  switch (node.kind) {
    case Kind.Strings:
      printStrings(p, node);
      break;
    case Kind.Tight:
    case Kind.Segment:
    case Kind.Form:
    case Kind.Spec:
      printTight(p, node);
      break;
    case Kind.Spaced:
      printSpaced(p, node);
      break;
    case Kind.Sequence:
      printSequence(p, node);
      break;
    case Kind.Packed:
      printPacked(p, node);
      break;
    case Kind.Prefix:
      printPrefix(p, node);
      break;
    case Kind.Catch:
      printCatch(p, node);
      break;
    case Kind.Chain:
      printChain(p, node);
      break;
    case Kind.Parens:
      printParens(p, node);
      break;
    case Kind.Call:
      printCall(p, node);
      break;
    case Kind.List:
      printList(p, node);
      break;
    case Kind.Tuple:
      printTuple(p, node);
      break;
    case Kind.TaggedTuple:
      printTaggedTuple(p, node);
      break;
    case Kind.Record:
      printRecord(p, node);
      break;
    case Kind.Field:
      printField(p, node);
      break;
    case Kind.Comprehension:
      printComprehension(p, node);
      break;
    case Kind.Generator:
      printGenerator(p, node);
      break;
    case Kind.Zip:
      printZip(p, node);
      break;
    case Kind.FunctionClause:
    case Kind.FunClause:
      printFunClause(p, node);
      break;
    case Kind.Clause:
    case Kind.CatchClause:
      printClause(p, node);
      break;
    case Kind.Guarded:
      printGuarded(p, node);
      break;
    case Kind.Timeout:
      printTimeout(p, node);
      break;
    case Kind.Block:
      printBlock(p, node);
      break;
    case Kind.Case:
      printCase(p, node);
      break;
    case Kind.Try:
      printTry(p, node);
      break;
    case Kind.Fun:
      printFun(p, node);
      break;
    case Kind.FunReference:
      printFunReference(p, node);
      break;
    case Kind.Union:
      printUnion(p, node);
      break;
    case Kind.TypePrefix:
      printTypePrefix(p, node);
      break;
    case Kind.TypeCall:
      printTypeCall(p, node);
      break;
    case Kind.FunType:
      printFunType(p, node);
      break;
    case Kind.Signature:
      printSignature(p, node);
      break;
    case Kind.Attribute:
      printAttribute(p, node);
      break;
    case Kind.TypeDefinition:
      printTypeDefinition(p, node);
      break;
    case Kind.SpecClause:
      printSpecClause(p, node);
      break;
    case Kind.RecordDefinition:
      printRecordDefinition(p, node);
      break;
    case Kind.ExportList:
      printExportList(p, node);
      break;
    case Kind.Exports:
      printExports(p, node);
      break;
    case Kind.Application:
      printApplication(p, node);
      break;
  }
}
