import { describe, expect, test } from 'vitest';
import { applyEdits, format } from '../../../index.ts';
import { codes } from '../support.ts';

describe('a form that does not parse', () => {
  test('is left byte for byte and reported, and the others are formatted', () => {
    const result = format('a( )->1.\n\n\n  b( é )->\t{X,).\n\n\nc( )->3.\n');
    expect(result.text).toBe('a() -> 1.\n\n\n  b( é )->\t{X,).\n\n\nc() -> 3.\n');
    expect(result.diagnostics).toEqual([
      {
        code: 'FMT-0001',
        severity: 'error',
        message: 'expected an expression, found `)`',
        position: { line: 4, column: 15, sourceLine: '  b( é )->\t{X,).' },
      },
    ]);
  });

  test('leaves the other terms of a term file to be formatted', () => {
    const result = format('{a,1}.\n{b,,2}.\n{c,3}.\n');
    expect([result.text, codes(result)]).toEqual(['{a, 1}.\n{b,,2}.\n{c, 3}.\n', ['FMT-0001']]);
  });

  test('leaves the rest of a script to be formatted', () => {
    const result = format('A=1,B=2.\nC=.\n');
    expect([result.text, codes(result)]).toEqual(['A = 1, B = 2.\nC=.\n', ['FMT-0001']]);
  });

  test.each([
    ['-ifdef(ANCIENT).', 'warning'],
    ['-if(?OTP_RELEASE < 9).\n-else.', 'warning'],
    ['-ifdef(ANCIENT).\n-ifdef(TEST).', 'warning'],
    ['-ifdef(ANCIENT).\n-endif.', 'error'],
    ['-ifdef(TEST).', 'error'],
    ['-ifndef(A_HRL).\n-define(A_HRL, 1).', 'error'],
  ])('below %j is reported as %s', (above, severity) => {
    expect(format(`${above}\nf() -> query [a] end.\n`).diagnostics).toMatchObject([{ severity }]);
  });

  test.each([
    ['f()->“a”.\n', 'FMT-0001', 'U+201C'],
    ['f()->1\n', 'FMT-0001', 'the file ends'],
    ['f()->"a.\ng()->"b,c".\nh()->"d,e".\n', 'FMT-0002', 'quote'],
    ['f()->\n<<<<<<< ours\n1.\n=======\n2.\n>>>>>>> theirs\n', 'FMT-0003', 'conflict'],
  ])('%j names its cause', (source, code, cause) => {
    const { text, diagnostics } = format(source);
    expect(text).toBe(source);
    expect(diagnostics).toMatchObject([{ code, message: expect.stringContaining(cause) }]);
  });
});

describe('limits', () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `-define(M${n}, {?M${n + 1}, ?M${n + 1}}).\n`).join(
    '',
  );
  const chain = Array.from({ length: 200 }, (_, n) => `-define(M${n}, ?M${n + 1}).\n`).join('');
  const nested = (open, close) => `f()->${open.repeat(50_000)}a${close.repeat(50_000)}.\n`;
  test.each([
    ['file size', `% ${'x'.repeat(17 << 20)}\n`, 'FMT-0006'],
    ['tokens in a file', `f()->[${'a,'.repeat(900_000)}a].\n`.repeat(3), 'FMT-0006'],
    ['lists', nested('[', ']'), 'FMT-0007'],
    ['blocks', nested('begin ', ' end'), 'FMT-0007'],
    ['prefix operators', nested('not ', ''), 'FMT-0007'],
    ['chained calls', nested('', '()'), 'FMT-0007'],
    ['record updates', nested('', '#r{}'), 'FMT-0007'],
    ['types', `-type t()::${'[a|'.repeat(50_000)}a${']'.repeat(50_000)}.\n`, 'FMT-0007'],
    ['macro arguments', `-define(ID(X), X).\n${nested('?ID(', ')')}`, 'FMT-0008'],
    ['macros that double', `${doubling}f()->?M0.\n`, 'FMT-0008'],
    ['a chain of macros', `${chain}f()->?M0.\n`, 'FMT-0008'],
  ])('%s', (_, source, code) => {
    const result = format(source);
    expect(codes(result)).toContain(code);
    expect(result.text.trimEnd().split('\n').at(-1) === source.trimEnd().split('\n').at(-1)).toBe(true);
  });

  test('leave room for long chains and deep real code', () => {
    expect(codes(format(`f()->${'1+'.repeat(100_000)}1.`))).toEqual([]);
    expect(codes(format(`f()->${'[a|'.repeat(400)}[]${']'.repeat(400)}.`))).toEqual([]);
  });
});

describe('the token check', () => {
  test('throws away a result in which tokens would merge', () => {
    const source = 'f()->16 #a.b.\n';
    const result = format(source);
    expect([result.text, codes(result)]).toEqual([source, ['FMT-0009']]);
  });

  test('throws away a result that would be read in another encoding', () => {
    const source = '\n\n%% coding: latin-1\nf()->"é".\n';
    const result = format(Buffer.from(source), { style: 'erlfmt' });
    expect([result.text, codes(result)]).toEqual([source, ['FMT-0009']]);
  });

  test('guards edits that a caller applies', () => {
    const edit = { start: 8, end: 9, text: '', lines: { first: 1, last: 1 } };
    expect(() => applyEdits('f()->not a.', [edit])).toThrow('more than whitespace');
  });
});
