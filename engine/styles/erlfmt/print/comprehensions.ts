import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { print, printSeparated } from './node.ts';
import type { Writer } from './writer.ts';

export function printComprehension(writer: Writer, node: number): void {
  const out = writer.out;
  const opener = writer.tokenKind(node);
  const template = writer.tree.child(node);
  const qualifiers = writer.tree.next(template);
  const isApart = writer.areApart(template, qualifiers);
  writer.group();
  out.text(opener === Tok.OpenBracket ? '[' : opener === Tok.OpenBinary ? '<<' : '#{');
  writer.softIndent();
  writer.tightBreak();
  const start = out.size;
  print(writer, template);
  // Read back they will be apart, and the last fill break of the template will see the force mark.
  if (!isApart) writer.watchSince(start);
  out.end();
  out.forceIf(isApart);
  writer.tightBreak();
  out.text(' || ');
  writer.indent();
  writer.group();
  out.forceIf(writer.anyApart(qualifiers));
  printSeparated(writer, qualifiers, ',');
  out.end();
  out.end();
  writer.tightBreak();
  out.text(opener === Tok.OpenBracket ? ']' : opener === Tok.OpenBinary ? '>>' : '}');
  out.end();
}
