import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FilePrinter } from '../../../../engine/styles/erlfmt/file/file-printer.ts';
import { TextBuffer } from '../../../../engine/styles/erlfmt/layout/text-buffer.ts';
import { outline } from '../../../../engine/syntax/outline.ts';
import { Tokens } from '../../../../engine/syntax/tokens/tokens.ts';

const cases = JSON.parse(readFileSync('test/fixtures/erlfmt-cases.json', 'utf8'));

function print(text, width = 100) {
  const tokens = new Tokens(new TextEncoder().encode(text), 'utf-8');
  const printer = new FilePrinter(tokens, outline(tokens), width);
  if (printer.isOptedOut(false)) return text;
  const out = new TextBuffer(0);
  printer.printAll(out);
  return new TextDecoder().decode(out.from(0));
}

test.each(cases)('$name', ({ input, output, width }) => {
  expect(print(input, width)).toBe(output);
  expect(print(output, width)).toBe(output);
});
