import { expect, test } from 'vitest';
import { format, formatChange } from '../../../index.ts';
import { codes, formatted, formattedChange, toCrlf } from '../support.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');

test.each(['', '%% coding: latin-1\n'])('Latin-1 comes back in the same bytes, after %j', (declaration) => {
  const result = format(latin1(`${declaration}café(Été)->{"é",[Été,\n$é]}.\n`));
  expect(result.encoding).toBe('latin1');
  expect(Buffer.from(result.bytes)).toEqual(
    latin1(`${declaration}café(Été) ->\n    {"é",\n     [Été,\n      $é]}.\n`),
  );
});

test('each line of a file with mixed line ends keeps its own', () => {
  expect(formatted('-a( 1).\r\n-b( 2).\n-c( 3).\r\n')).toBe('-a(1).\r\n-b(2).\n-c(3).\r\n');
});

test('converting line ends or adding a byte-order mark touches no line', () => {
  const legacy = 'f(X)->\n  {X,X}.\n';
  expect(formattedChange(legacy, toCrlf(legacy))).toBe(toCrlf(legacy));
  expect(formattedChange(legacy, `\ufeff${legacy}`)).toBe(`\ufeff${legacy}`);
});

test.each([
  ['UTF-16 with a mark', Buffer.from('\ufeff-module(a).\n', 'utf16le'), 'FMT-0004'],
  ['UTF-16 without', Buffer.from('-module(a).\n', 'utf16le').swap16(), 'FMT-0004'],
  ['a compiled module', latin1('FOR1\0\0\x02\x9cBEAMAtU8\0\0\0\x34\x01"'), 'FMT-0005'],
])('%s is refused whole', (_, bytes, code) => {
  for (const result of [format(bytes), formatChange('', bytes)]) {
    expect([result.changed, codes(result)]).toEqual([false, [code]]);
  }
});
