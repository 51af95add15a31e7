import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { print, printSeparated } from './node.ts';
import type { Writer } from './writer.ts';

export function printComprehension(writer: Writer, node: number): void {
  const out = writer.out;
  const opener = writer.tokenKind(node);
  const template = writer.tree.child(node);
  const qualifiers = writer.tree.next(template);
  writer.group();
  out.text(opener === Tok.OpenBracket ? '[' : opener === Tok.OpenBinary ? '<<' : '#{');
  writer.softIndent();
  writer.tightBreak();
  print(writer, template);
  out.end();
  out.forceIf(writer.areApart(template, qualifiers));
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
