import { expect, test } from 'vitest';
import { refuseCodeIn } from '../../../local/formatters/directives.ts';
import { EDITED_WIDE, editedRepo, WIDE } from './stand-ins.ts';

const check = (text) => () =>
  refuseCodeIn(Buffer.from(`-module(m).\n${text}\nf() -> ok.\n`), 'rebar3_format');

test.each([
  '% @format #{paper => 80}.',
  '%% @format #{inline_items => {when_over, 3}, encoding => utf8}.',
  '% @format ignore.',
  '%%% % @format',
  '%% @formatter is the name of a tag',
  '-format(ignore).',
  '-format #{paper => 80}.',
  '-format(#{paper => 80, % wide\n          ribbon => 70}).',
  '-format([{paper, 80}]).',
  '-doc """\n- format the text\n""".',
  '-formatter(mine).',
])('passes on %j', (text) => expect(check(text)).not.toThrow());

test.each([
  '% @format io:write(x), #{}.',
  '%%% @format #{paper => length([])}.',
  '% @format #{paper => 80}. io:write(x).',
  '% @format #{paper =>\n% length([])}.',
  'g() -> ok. %\t@format #{formatter => mine}.',
  'g() -> """\n% @format x:y().\n""".',
  '-format(#{formatter => mine}).',
  '-format #{output_dir => "elsewhere"}.',
  '-export([]). - format(#{action => verify}).',
  '- % why\n format(?OPTIONS).',
  "-'format'(#{'output_dir' => none}).",
  "-'\\x66ormat'(#{formatter => mine}).",
])('keeps back %j', (text) => expect(check(text)).toThrow(/line [23] has a directive/));

test.each([
  ['rebar3_format', false],
  ['{command: [rebar3, format, "{file}"]}', false],
  ['erlfmt', true],
])('with %s, a file with code in a directive reaches the program: %s', (formatter, isGiven) => {
  const { repo, bot, runs } = editedRepo({ formatter, programs: { rebar3: WIDE, erlfmt: WIDE } });
  repo.write('b.erl', '% @format io:write(x), #{}.\nf() -> ok.\n');
  const { stderr } = bot(['changed', '-w']);
  expect(runs().some(({ text }) => text.includes('io:write'))).toBe(isGiven);
  expect([/b\.erl:1:3: .*FMT-0506/.test(stderr), repo.read('a.erl')]).toEqual([!isGiven, EDITED_WIDE]);
});

test('a directive that the change removes does not reach it through the old text', () => {
  const files = { 'a.erl': '% @format io:write(x), #{}.\n' };
  const { bot, runs } = editedRepo({ formatter: 'rebar3_format', programs: { rebar3: WIDE }, files });
  expect(bot(['changed', '-w']).status).toBe(0);
  expect(runs().filter(({ text }) => text.includes('@format'))).toEqual([]);
});
