// The module for erlfmt's style. It prints the file's text directly, so it leaves off regions to JavaScript.

import { FilePrinter } from '../../../styles/erlfmt/file/file-printer.ts';
import { TextBuffer } from '../../../styles/erlfmt/layout/text-buffer.ts';
import { OffRegions } from '../../../styles/gaps/off-regions.ts';
import { needsBlankFirstLine } from '../../../styles/meaning/escript.ts';
import { isTemplate } from '../../../styles/meaning/template.ts';
import { firstUnexplainedToken } from '../../../styles/rewrites/alignment.ts';
import { outline } from '../../../syntax/outline.ts';
import { Tokens } from '../../../syntax/tokens/tokens.ts';
import { Byte } from '../../../text/ascii.ts';
import { changedGaps, formEnds } from '../../changes.ts';
import { hasOnlyCrlf, withCrlf } from './crlf.ts';
import { differs, giveRows, giveText } from './host.ts';

export { allocate, reset, scan } from './host.ts';

export function format(tokens: Tokens, startsOff: bool, withRows: bool, width: i32, needsPragma: bool): void {
  const forms = outline(tokens);
  const off = new OffRegions(tokens, startsOff);
  if (!off.isEmpty || isTemplate(tokens) || needsBlankFirstLine(tokens, forms)) unreachable();
  const printer = new FilePrinter(tokens, forms, width);
  const text = printer.freezeOptOuts(off, needsPragma) ? tokens.bytes : print(printer, tokens);
  const isChanged = differs(tokens, text);
  if (isChanged && firstUnexplainedToken(tokens, text) >= 0) unreachable();
  if (isChanged) giveText(text);
  if (!withRows) return;
  giveRows(isChanged ? changedGaps(tokens, new Tokens(text, tokens.encoding)) : []);
  giveRows(formEnds(tokens, forms, off));
}

function print(printer: FilePrinter, tokens: Tokens): Uint8Array {
  const out = new TextBuffer(2 * tokens.bytes.length);
  if (!printer.printAll(out)) unreachable();
  if (!tokens.bytes.includes(Byte.Return)) return out.from(0);
  if (!hasOnlyCrlf(tokens)) unreachable();
  return withCrlf(new Tokens(out.from(0), tokens.encoding));
}
