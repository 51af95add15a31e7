import { describe, expect, test } from 'vitest';
import { formatChange, formatLines } from '../../../index.ts';
import { codes, formattedChange } from '../support.ts';

const LEGACY = 'old(X)->\n  log(X,1),\n  {reply,X}.\n';

describe('rule 1: new code', () => {
  test('is a whole new file', () => {
    expect(formattedChange(undefined, 'f(X)->\n  {X,X}.')).toBe('f(X) ->\n    {X, X}.\n');
  });

  test('is a function that ends like its edited neighbour', () => {
    const edited = LEGACY.replace('log(X,1)', 'log(X, 2)');
    expect(formattedChange(LEGACY, `${edited}\nnew(X)->\n  tell(X),\n  {reply,X}.\n`)).toBe(
      `${edited}\n\nnew(X) ->\n    tell(X),\n    {reply, X}.\n`,
    );
  });

  test('is the wrapper, when an old body gets a new head', () => {
    const body = '  log(X,1),\n  tell(X,2),\n  {reply,X}.\n';
    expect(formattedChange(`old(X)->\n${body}`, `old(X)->\n  old(X,[]).\nold(X,_)->\n${body}`)).toBe(
      `old(X) ->\n    old(X, []).\n\n\nold(X, _) ->\n${body}`,
    );
  });

  test('is not a renamed function', () => {
    expect(formattedChange(LEGACY, LEGACY.replace('old', 'new'))).toBe(
      LEGACY.replace('old(X)->', 'new(X) ->'),
    );
  });

  test('is not the code below a quote that was missing', () => {
    const below = `${LEGACY}b(Y)->\n  tell(Y,"y"),\n  {Y,Y}.\n`;
    expect(formattedChange(`a()->"x.\n${below}`, `a()->"x".\n${below}`)).toContain(below);
  });
});

describe('rule 2: code in style', () => {
  test.each([
    [
      'a longer name',
      'f() ->\n    g(a,\n      b).\n',
      ['g(', 'long('],
      'f() ->\n    long(a,\n         b).\n',
    ],
    [
      'a longer constant',
      '-define(A, 1).\n-define(B, 2).\n',
      ['(B', '(LONG'],
      '-define(A,    1).\n-define(LONG, 2).\n',
    ],
    [
      'a deleted constant',
      '-define(A,    1).\n-define(LONG, 2).\n',
      ['-define(LONG, 2).\n', ''],
      '-define(A, 1).\n',
    ],
    [
      'a deleted spec',
      '-a(1).\n\n\n-spec f() -> a.\nf() -> a.\n',
      ['\n\n-spec f() -> a.\n', ''],
      '-a(1).\n\n\nf() -> a.\n',
    ],
    ['a lost final newline', '-a(1).\n', ['\n', ''], '-a(1).\n'],
    [
      'a macro that stops being simple',
      '-define(A, 1).\n-define(B, ?A).\n\n\nf() ->\n    [?B, 2,\n     3].\n',
      ['A, 1', 'A, {1}'],
      '-define(A, {1}).\n-define(B, ?A).\n\n\nf() ->\n    [?B,\n     2,\n     3].\n',
    ],
  ])('stays so after %s', (_, before, [from, to], wanted) => {
    expect(formattedChange(`${before}`, before.replace(from, to))).toBe(wanted);
  });

  test('is not put back into the legacy indentation that it just left', () => {
    const after = `${LEGACY}\n\nf(X) ->\n    case X of\n        a -> 1\n    end.\n`;
    expect(formattedChange(`${LEGACY}\nf(X) ->\n  case X of\n    a -> 1\n  end.\n`, after)).toBe(after);
  });
});

describe('rule 4: a form that does not parse', () => {
  test('is reported only if it was edited', () => {
    const broken = 'bad( )->{,}.\n';
    expect(codes(formatChange(broken, `${broken}\n\nf()->1.\n`))).toEqual([]);
    const result = formatChange(LEGACY, `${LEGACY}\n\n${broken}f()->1.\n`);
    expect([result.text, codes(result)]).toEqual([`${LEGACY}\n\n${broken}\n\nf() -> 1.\n`, ['FMT-0001']]);
  });

  test('gets no blank lines when it is new', () => {
    const result = formatChange(LEGACY, `${LEGACY}bad( ->.\n`);
    expect([result.changed, codes(result)]).toEqual([false, ['FMT-0001']]);
  });

  test.each([undefined, '-module(a).\n\n\nf(X) -> {X}.\n'])('keeps its blank lines, after %j', (before) => {
    expect(formatChange(before, '-module(a).\n\n\nf(X) -> {X,).\n').changed).toBe(false);
  });
});

test('a merge formats only the lines that no parent has', () => {
  const text = (...lines) => `f()->\n${lines.map((line) => `  ${line},\n`).join('')}  ok.\n`;
  const parents = [text('ours(1,2)'), `${text('theirs(1,2)')}g()->{1,2}.\n`];
  const merged = (own) => `${text('ours(1,2)', own, 'theirs(1,2)')}g()->{1,2}.\n`;
  expect(formattedChange(parents, merged('own(1,2)'))).toBe(merged('own(1, 2)'));
});

describe('selected lines', () => {
  const source = 'f(X)->\n  a(X,1),\n      b(X,2),\n  c(X,3).\ng()->\n ok.\n';
  test.each([
    [3, 3, source.replace('      b(X,2)', '  b(X, 2)')],
    [5, 6, source.replace('g()->\n ok', 'g() ->\n    ok')],
    [1, 99, 'f(X) ->\n    a(X, 1),\n    b(X, 2),\n    c(X, 3).\n\n\ng() ->\n    ok.\n'],
    [50, 60, source],
  ])('%i to %i', (first, last, wanted) => expect(formatLines(source, [{ first, last }]).text).toBe(wanted));
});
