import { describe, expect, test } from 'vitest';
import { formatted, formattedChange } from '../support.ts';

describe('@efmt:off', () => {
  test.each([
    [
      'holds several functions',
      '%% @efmt:off\nf( )->1.\ng( )->2.\n%% @efmt:on\nh( )->3.',
      '%% @efmt:off\nf( )->1.\ng( )->2.\n%% @efmt:on\n\n\nh() -> 3.\n',
    ],
    ['runs to the end of the file', '-a( 1).\n\n% @efmt:off\n-b( 2).  ', '-a(1).\n\n% @efmt:off\n-b( 2).  '],
    ['may be empty', '%% @efmt:off\n%% @efmt:on\nf( )->1.', '%% @efmt:off\n%% @efmt:on\nf() -> 1.\n'],
    [
      'works inside a form, also before a closing bracket',
      'f()->[a,\n%% @efmt:off\n b ,  c\n%% @efmt:on\n].',
      'f() ->\n    [a,\n     %% @efmt:off\n b ,  c\n%% @efmt:on\n    ].\n',
    ],
    [
      'is not a switch inside a string',
      'f()->{"\n% @efmt:off\n"}.\n-a( 1).',
      'f() ->\n    {"\n% @efmt:off\n"}.\n\n\n-a(1).\n',
    ],
    [
      'works with CRLF',
      '% @efmt:off\r\n-a( 1).\r\n% @efmt:on\r\n-b( 2).',
      '% @efmt:off\r\n-a( 1).\r\n% @efmt:on\r\n-b(2).\r\n',
    ],
  ])('%s', (_, input, output) => expect(formatted(input)).toBe(output));

  test('can be the default', () => {
    const input = '-a( 1).\n% @efmt:on\n-b( 2).\n';
    expect(formatted(input, { defaultOff: true })).toBe('-a( 1).\n% @efmt:on\n-b(2).\n');
  });

  test('protects a change far below the marker', () => {
    const before = `%% @efmt:off\n${'-a( 1).\n'.repeat(500)}`;
    const after = `${before}f( X )->X.\n`;
    expect(formattedChange(before, after)).toBe(after);
  });

  test('protects part of a legacy form, while the rest is tidied', () => {
    const table = (row, last) =>
      `f() ->\n  T = [\n    %% @efmt:off\n    {a,   1},\n${row}    {b,   2}\n    %% @efmt:on\n  ],\n  ${last}.\n`;
    const row = '      {new,3},\n';
    expect(formattedChange(table('', 'T'), table(row, '{T,1}'))).toBe(table(row, '{T, 1}'));
  });

  test('when taken away from a file in style, leaves it in style', () => {
    expect(
      formattedChange('-a(1).\n%% @efmt:off\n-b( 2).\n\n\n\n-c( 3).\n', '-a(1).\n-b( 2).\n\n\n\n-c( 3).\n'),
    ).toBe('-a(1).\n-b(2).\n\n-c(3).\n');
  });
});

describe("other formatters' opt-outs", () => {
  test.each([
    ['%% erlfmt:ignore\n-a( 1).\n-b( 2).\n', '%% erlfmt:ignore\n-a( 1).\n-b(2).\n'],
    ['% erlfmt-ignore why\n-a( 1).\n-b( 2).\n', '% erlfmt-ignore why\n-a( 1).\n-b(2).\n'],
    [
      '% erlfmt:ignore-begin\n-a( 1).\n-b( 2).\n% erlfmt:ignore-end\n-c( 3).\n',
      '% erlfmt:ignore-begin\n-a( 1).\n-b( 2).\n% erlfmt:ignore-end\n-c(3).\n',
    ],
    [
      '% erlfmt-ignore-begin\n-a( 1).\n% erlfmt-ignore-end\n-c( 3).\n',
      '% erlfmt-ignore-begin\n-a( 1).\n% erlfmt-ignore-end\n-c(3).\n',
    ],
  ])('spare forms: %j', (input, output) => expect(formattedChange(undefined, input)).toBe(output));

  test.each(['%%% @noformat', '-format(ignore).', '-format ignore.', '% @format ignore.'])(
    'spare the file: %s',
    (marker) => {
      const input = `${marker}\n-a( 1).\nf( )->2.\n`;
      expect(formattedChange(undefined, input)).toBe(input);
      expect(formattedChange(`${marker}\n`, input)).toBe(input);
    },
  );

  test('mean nothing to whole-file formatting, as in efmt', () => {
    expect(formatted('%% erlfmt:ignore\n-a( 1).\n')).toBe('%% erlfmt:ignore\n-a(1).\n');
  });
});
