import { Kind } from '../tree/kind.ts';
import { printAttribute, printDefine, printRecordDeclaration } from './attributes.ts';
import { printClauses, printStatements } from './clauses.ts';
import { printInner, printLeads, printTails } from './comments.ts';
import type { Writer } from './writer.ts';

export function printForm(writer: Writer, form: number, hasDot: boolean): void {
  const kind = writer.tree.kind(form);
  printLeads(writer, form);
  if (kind === Kind.Function) printClauses(writer, form, false);
  else if (kind === Kind.Expressions) printStatements(writer, writer.tree.child(form));
  else if (kind === Kind.Define) printDefine(writer, form);
  else if (kind === Kind.RecordDeclaration) printRecordDeclaration(writer, form);
  else printAttribute(writer, form);
  if (kind !== Kind.Attribute && writer.hasInner(form)) {
    writer.out.line();
    printInner(writer, form);
    writer.out.line();
  }
  if (hasDot) writer.out.text('.');
  printTails(writer, form);
}
