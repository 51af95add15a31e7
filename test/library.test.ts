import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applyEdits, format, formatChange } from '../index.ts';
import { diffWithout } from './engine/support.ts';

test('a result is plain data, which can be spread or sent to another thread', () => {
  const result = format('f()->1.\n');
  const expected = {
    bytes: new TextEncoder().encode('f() -> 1.\n'),
    text: 'f() -> 1.\n',
    encoding: 'utf-8',
    changed: true,
    edits: [3, 5].map((at) => ({ start: at, end: at, text: ' ', lines: { first: 1, last: 1 } })),
    diagnostics: [],
  };
  expect({ ...result }).toEqual(expected);
  expect(structuredClone(result)).toEqual(expected);
});

test('a result stays valid while other files are formatted', () => {
  const first = format('f()->1.\n');
  format('other(X)->[X,X,X].\n');
  expect(new TextDecoder().decode(applyEdits('f()->1.\n', first.edits))).toBe('f() -> 1.\n');
  expect(first.text).toBe('f() -> 1.\n');
});

test('a result may be many times as large as its input', () => {
  const name = 'n'.repeat(200);
  const { text } = format(`f()->\n${name}(${'a,\n'.repeat(500)}a).\n`);
  expect(text).toBe(`f() ->\n    ${name}(${`a,\n${' '.repeat(205)}`.repeat(500)}a).\n`);
});

test('bytes may be a slice of a larger buffer', () => {
  const bytes = Buffer.from('xxxf()->{a,b}.yyy').subarray(3, -3);
  expect(format(bytes).text).toBe('f() -> {a, b}.\n');
});

test.each([
  ['README.md', 'erlfmt'],
  ['docs/scope.md', 'efmt'],
])('the example in %s', (page, style) => {
  const [, diff] = /```diff\n(.*?)```/s.exec(readFileSync(new URL(`../${page}`, import.meta.url), 'utf8'));
  const without = (marks) => diffWithout(diff, marks);
  expect(formatChange(without('+-'), without('+'), { style }).text).toBe(without('-'));
});
