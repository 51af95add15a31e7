import { Kind, type Node } from '../../syntax/tree.ts';
import type { Printer } from '../printer.ts';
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
import { printField, printRecord } from './records.ts';
import { printPacked, printSequence, printSpaced, printTight } from './sequences.ts';
import { printFunType, printSignature, printTypePrefix, printUnion } from './types.ts';

type Print = (p: Printer, node: Node) => void;

/** The kinds that stand in a tree and hold more than a token. */
type Construct = Exclude<Kind, Kind.Token | Kind.Define | Kind.MacroCall | Kind.Verbatim>;

const PRINTERS: Record<Construct, Print> = {
  [Kind.Strings]: printStrings,
  [Kind.Tight]: printTight,
  [Kind.Spaced]: printSpaced,
  [Kind.Sequence]: printSequence,
  [Kind.Packed]: printPacked,
  [Kind.Prefix]: printPrefix,
  [Kind.Catch]: printCatch,
  [Kind.Chain]: printChain,
  [Kind.Parens]: printParens,
  [Kind.Call]: printCall,
  [Kind.List]: printList,
  [Kind.Tuple]: printTuple,
  [Kind.TaggedTuple]: printTaggedTuple,
  [Kind.Segment]: printTight,
  [Kind.Record]: printRecord,
  [Kind.Field]: printField,
  [Kind.Comprehension]: printComprehension,
  [Kind.Generator]: printGenerator,
  [Kind.Zip]: printZip,
  [Kind.FunctionClause]: printFunClause,
  [Kind.FunClause]: printFunClause,
  [Kind.Clause]: printClause,
  [Kind.CatchClause]: printClause,
  [Kind.Guarded]: printGuarded,
  [Kind.Timeout]: printTimeout,
  [Kind.Block]: printBlock,
  [Kind.Case]: printCase,
  [Kind.Try]: printTry,
  [Kind.Fun]: printFun,
  [Kind.FunReference]: printFunReference,
  [Kind.Union]: printUnion,
  [Kind.TypePrefix]: printTypePrefix,
  [Kind.TypeCall]: printTypeCall,
  [Kind.FunType]: printFunType,
  [Kind.Signature]: printSignature,
  [Kind.Form]: printTight,
  [Kind.Attribute]: printAttribute,
  [Kind.TypeDefinition]: printTypeDefinition,
  [Kind.Spec]: printTight,
  [Kind.SpecClause]: printSpecClause,
  [Kind.RecordDefinition]: printRecordDefinition,
  [Kind.ExportList]: printExportList,
  [Kind.Exports]: printExports,
  [Kind.Application]: printApplication,
};

export function printConstruct(p: Printer, node: Node): void {
  PRINTERS[node.kind as Construct](p, node);
}
