import { describe, expect, test } from 'vitest';
import { format } from '../../../../index.ts';
import { compareEngines } from '../../format/wasm/support.ts';
import { formatted, formattedChange, toCrlf } from '../../support.ts';
import { EDOC, EDOC_IN_ERLFMT, ESCRIPTS } from './cases.ts';

test.each([
  ...EDOC,
  ...ESCRIPTS,
  ['elp:ignore', 'f()->1.\n% elp:ignore W0007\ng()->2.\n', 'f() -> 1.\n\n\n% elp:ignore W0007\ng() -> 2.\n'],
  [
    'elp:ignore between includes',
    '-include("a").\n% elp:ignore W0020\n-include_lib("b").\n',
    '-include("a").\n\n% elp:ignore W0020\n-include_lib("b").\n',
  ],
  [
    'eqwalizer:fixme',
    '-vsn(1).\n% eqwalizer:fixme\ng()->2.\n',
    '-vsn(1).\n\n\n% eqwalizer:fixme\ng() -> 2.\n',
  ],
  ['an encoding that does not count', '\n\n% coding: latin-1\n-a( 1 ).\n', '\n\n% coding: latin-1\n-a(1).\n'],
  [
    'an encoding behind code',
    '-a( 1 ). -b(2).\n% coding: latin-1\n-c( 3 ).\n',
    '-a( 1 ). -b(2).\n% coding: latin-1\n-c(3).\n',
  ],
  [
    "Emacs's mode line",
    '-a(1). -b(2). % -*- erlang -*-\n-c( 3 ).\n',
    '-a(1). -b(2). % -*- erlang -*-\n-c(3).\n',
  ],
  ["Vim's", '% a\n% b\n% c\n\n% vim: ts=4\nf( )->1.\n', '% a\n% b\n% c\n\n% vim: ts=4\nf() -> 1.\n'],
  ['a blank first line of no escript', '\nmain(_,_)->1.\n', 'main(_, _) -> 1.\n'],
])('%s', (_, input, output) => {
  expect(formatted(input)).toEqual(typeof output === 'string' ? output : expect.stringMatching(output));
  expect(formatted(toCrlf(input))).toBe(toCrlf(formatted(input)));
  expect(formattedChange('', input)).toBe(formatted(input));
  expect(compareEngines(input)).toBe(true);
});

test.each(EDOC_IN_ERLFMT)("in erlfmt's style: %s", (_, input, output) => {
  const options = { style: 'erlfmt' };
  expect([formatted(input, options), formattedChange('', input, options)]).toEqual([output, output]);
  expect(compareEngines(input, options)).toBe(true);
});

describe.each(['efmt', 'erlfmt'])('in the style of %s', (style) => {
  test.each([
    [
      '-module({{name}}).\n-a({ {b,1},2 }).\n',
      '-module({{name}}).\n-a({ {b, 1}, 2}).\n',
      '-module({{name}}).\n-a({\n    {b, 1}, 2\n}).\n',
    ],
    ['% {{name}}\n-a({ {b,1} }).\n', '% {{name}}\n-a({ {b, 1}}).\n', '% {{name}}\n-a({\n    {b, 1}\n}).\n'],
    [
      '[{ {{ a-b }},{{{c}}} },{d,{{e}} }].\n',
      '[{ {{ a-b }}, {{{c}}} }, {d, {{e}} }].\n',
      '[\n    {\n        {{ a-b }}, {{{c}}}\n    },\n    {d, {{e}} }\n].\n',
    ],
    [
      '% {{! a note }}\n-a({ {b, 1} }).\n',
      '% {{! a note }}\n-a({ {b, 1}}).\n',
      '% {{! a note }}\n-a({\n    {b, 1}\n}).\n',
    ],
    ['-a([{{b}},{{c,1},2},{ {d} }]).\n', '-a([{{b}}, {{c, 1}, 2}, {{d}}]).\n'],
  ])('a template keeps its tags and gets no new one: %j', (input, output, inErlfmtStyle = output) => {
    expect(formatted(input, { style })).toBe(style === 'erlfmt' ? inErlfmtStyle : output);
  });

  test('so does a line added to a legacy form', () => {
    const text = (line) => `-module({{name}}).\nf( )->\n  a( ),\n${line}  b( ).\n`;
    const added = style === 'erlfmt' ? '  {\n      {c, 1}, 2\n  },\n' : '  { {c, 1}, 2},\n';
    expect(formattedChange(text(''), text('  { {c,1},2},\n'), { style })).toBe(text(added));
  });

  test('an escript keeps a blank first line', () => {
    expect(formatted('\nmain( _ )->ok.\n', { style })).toBe('\nmain(_) -> ok.\n');
  });
});

describe('in a change', () => {
  test('the blank lines of a new function go above the comment of the next', () => {
    const below = '%% @doc G.\ng( )->2.\n';
    expect(formattedChange(`e( )->0.\n${below}`, `e( )->0.\nf( )->1.\n${below}`)).toBe(
      `e( )->0.\n\n\nf() -> 1.\n\n\n${below}`,
    );
  });

  test("an old comment follows its type's new bracket", () => {
    const text = (type) => `-vsn( 1 ).\n-type t() :: ${type}.\n%% T.\n\n\n\n-vsn( 2 ).\n`;
    expect(formattedChange(text('a'), text('#{a:=1,\nb:=2}'))).toMatch(/\n +}\. {2}%% T\.\n/);
  });

  test('an edited comment stays behind a legacy type that keeps its lines', () => {
    const text = (word) => `-type t()::#{a:=1,\nb := 2}.  %% ${word},\n%% and more.\n`;
    expect(formattedChange(text('Old'), text('New'))).toBe(text('New'));
  });

  test.each(EDOC)('%s is not touched for an edit elsewhere', (_, input) => {
    const edited = `-vsn(2).\n\n\n-x( 1 ).\n${input}`;
    expect(formattedChange(edited.replace('2', '1'), edited)).toBe(edited);
  });
});

test('a comment that opens an off region is no tag', () => {
  const text = 'f() -> 1.\n%% @efmt:off\ng( )->2.\n';
  expect(format(text).text).toBe(text);
});

test('a file is a template only if each `{{` in its code is a tag', () => {
  const spaced = 'f() -> { {a}, 1}.\n\n\n';
  expect(formatted(`${spaced}g() -> {{ok}}.\n`)).toContain('{ {a}, 1}');
  expect(formatted(`${spaced}g() -> {{ok}}, {{ok}, 2}.\n`)).toContain('{{a}, 1}');
});
