import { describe, expect, test } from 'vitest';
import { format, formatChange } from '../../../../index.ts';
import { codes, fixture, formatted, toCrlf } from '../../support.ts';

const ERLFMT = { style: 'erlfmt' };
const severities = (result) => result.diagnostics.map(({ code, severity }) => `${code} ${severity}`);

describe('a form whose meaning erlfmt would change is left alone', () => {
  test.each([
    '-define(A,b;).',
    '-define(A,b,).',
    '-define(A(X),X when X>1;).',
    '-define(A,f(a)->1;).',
    '-define(A,maybe).',
    'f(X)->?M(X when X;).',
  ])('%s', (form) => {
    const result = format(`${form}\ng( )->1.\n`, ERLFMT);
    expect(result.text).toBe(`${form}\ng() -> 1.\n`);
    expect(severities(result)).toEqual(['FMT-0011 warning']);
  });
});

describe('a file that erlfmt refuses is formatted', () => {
  test.each([
    ['an escaped line end', 'f( )->"a\\\nb".\n', 'f() ->\n    "a\\\nb".\n'],
    ['a comment that would swallow `end`', 'f(fun()->a\n% c\nend).', 'f(fun() ->\n    a\n% c\nend).\n'],
    ['a comment in an empty block', 'begin\n% c\nend.', 'begin\n    % c\nend.\n'],
    ['a comment before the dot of -doc', '-doc "a"\n% c\n.', '-doc "a"\n% c\n.\n'],
    ['an ignore-end alone', '% erlfmt:ignore-end\nf( )->1.\n', '% erlfmt:ignore-end\nf() -> 1.\n'],
    [
      'an ignore inside a region',
      '% erlfmt:ignore-begin\n% erlfmt:ignore\nf( )->1.\ng( )->2.\n% erlfmt:ignore-end\nh( )->3.\n',
      '% erlfmt:ignore-begin\n% erlfmt:ignore\nf( )->1.\ng( )->2.\n% erlfmt:ignore-end\nh() -> 3.\n',
    ],
  ])('with %s', (_, input, output) => {
    expect(formatted(input, ERLFMT)).toBe(output);
  });

  test('in Latin-1, where each byte is a column', () => {
    const latin1 = (text) => Buffer.from(text, 'latin1');
    const run = (printWidth) =>
      Buffer.from(format(latin1('["\xe9\xa9",a]. % \xe9\n'), { ...ERLFMT, printWidth }).bytes);
    expect(run(10)).toEqual(latin1('% \xe9\n["\xe9\xa9", a].\n'));
    expect(run(9)).toEqual(latin1('% \xe9\n[\n    "\xe9\xa9",\n    a\n].\n'));
  });
});

describe('line ends', () => {
  test('a CR in a string stays there', () => {
    expect(formatted(fixture('hard-inputs/crlf.erl'), ERLFMT)).toContain('    "a\r\\n"\r\n    "b".\r\n');
  });

  test('a triple-quoted string is indented anew with its own', () => {
    const text = (indentation) => toCrlf(['"""', 'a', '"""'].join(`\n${indentation}`));
    expect(formatted(`f()->\r\n${text(' ')}.\r\n`, ERLFMT)).toBe(`f() ->\r\n    ${text('    ')}.\r\n`);
  });
});

describe('one run settles', () => {
  test.each([
    [
      'a guarded clause that is one column too long',
      'f(a) when b -> cc; f(_) -> d.',
      17,
      'f(a) when b ->\n    cc;\nf(_) ->\n    d.\n',
    ],
    [
      'a guard with a line end of its own',
      'f() when receive after 1 -> a end -> b.',
      100,
      'f() when receive\n    after 1 -> a\n    end ->\n    b.\n',
    ],
    [
      'a tuple with an empty line',
      '-type t() :: {[],\n\na, b}.',
      17,
      '-type t() :: {\n    [],\n\n    a,\n    b\n}.\n',
    ],
    [
      'a filled template',
      '[{ok, begin a end, b, c} || X <- L].',
      40,
      '[\n    {ok,\n        begin\n            a\n        end,\n        b,\n        c}\n || X <- L\n].\n',
    ],
    [
      'a union with a tall member',
      '?M(a | receive after 1 -> b end).',
      100,
      '?M(\n    a\n    | receive\n    after 1 -> b\n    end\n).\n',
    ],
    [
      "a copied form under an escript's header",
      '#!/bin/x\ng( . h()->1.\n',
      100,
      '#!/bin/x\ng( . \n\nh() -> 1.\n',
    ],
  ])('%s', (_, input, printWidth, output) => {
    const { text } = format(input, { ...ERLFMT, printWidth });
    expect(format(text, { ...ERLFMT, printWidth }).changed).toBe(false);
    expect(text).toBe(output);
  });
});

describe('what other tools read', () => {
  test('a comment that moves up does not part `elp:ignore` from its line', () => {
    expect(formatted('f() ->\n% a\n\n% elp:ignore W0017\ng(), % why\nok.\n', ERLFMT)).toBe(
      'f() ->\n    % a\n\n    % why\n\n    % elp:ignore W0017\n    g(),\n    ok.\n',
    );
  });

  test('a tag in a string keeps no comment from moving', () => {
    expect(formatted('{\n{a}, "{{name}}"}. % c\n', ERLFMT)).toBe(
      '{\n    % c\n    {a},\n    "{{name}}"\n}.\n',
    );
  });
});

describe('what is left alone', () => {
  test('`requirePragma` takes only files with @format above a first form that is formatted', () => {
    const run = (head) => format(`${head}f( )->1.\n`, { ...ERLFMT, requirePragma: true }).changed;
    expect(run('%%% % @format\n\n')).toBe(true);
    expect(run('#!/bin/x\n% @format\n')).toBe(true);
    const others = [
      '',
      '-a(1).\n% @format\n',
      '% @format @noformat\n',
      '% @format\n% erlfmt:ignore\n-a(1).\n',
    ];
    expect(others.filter(run)).toEqual([]);
  });

  test('a change follows the same ignore comments as erlfmt', () => {
    const text = '% erlfmt:ignore\nf( )->1.\ng() ->\n% erlfmt:ignore\n[ 2 ].\n';
    expect(formatChange('', text, ERLFMT).text).toBe(format(text, ERLFMT).text);
  });

  test('a tab may end an ignore comment, but not start its reason', () => {
    const isIgnored = (rest) => format(`% erlfmt:ignore${rest}\nf( )->1.\n`, ERLFMT).text.includes('f( )');
    expect(['\t', '\twhy', ' why'].map(isIgnored)).toEqual([true, false, true]);
  });

  test('an off region keeps its comments where they are', () => {
    const region = '% @efmt:off\nf( )->((1)). % one\n% @efmt:on\n';
    expect(formatted(`${region}g( )->2. % two\n`, ERLFMT)).toBe(`${region}\n% two\ng() -> 2.\n`);
  });

  test.each([
    ['f( )->g(1)(2).\n', 'FMT-0001 warning'],
    ['f( )->"a.\n', 'FMT-0002 error'],
    ['<<<<<<< HEAD\nf()->1.\n=======\nf()->2.\n>>>>>>> x\n', 'FMT-0003 error'],
    [`${'['.repeat(600)} ${']'.repeat(600)}.\n`, 'FMT-0007 error'],
    [`${'<<'.repeat(600)}${'>>'.repeat(600)}.\n`, 'FMT-0007 error'],
  ])('a broken form is an error only where erlfmt or git would stop too: %#', (text, expected) => {
    const result = format(text, ERLFMT);
    expect([result.text, ...severities(result)]).toEqual([text, expected]);
  });

  test('a file of nothing but broken forms gives a bounded number of diagnostics', () => {
    expect(codes(format('(.\n'.repeat(2500), ERLFMT))).toHaveLength(2000);
  });
});

test('a width is from 1 up, and may be as large as one likes', () => {
  const list = `[${'element, '.repeat(30)}last].\n`;
  expect(formatted(list, { ...ERLFMT, printWidth: Number.POSITIVE_INFINITY })).toBe(list);
  expect(() => format(list, { ...ERLFMT, printWidth: 0 })).toThrow('printWidth');
});
