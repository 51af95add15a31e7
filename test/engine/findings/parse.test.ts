import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseToolOutput } from '../../../engine/findings/parse.ts';
import { logPath } from '../../support/findings.ts';

const parse = (log) => parseToolOutput(Buffer.from(log), 'build.log');
const recorded = (name) => parse(readFileSync(logPath(name)));
const shown = (messages) =>
  messages.map(
    ({ file, line = '', column = '', severity, message }) =>
      `${file}:${line}:${column} ${severity} ${message}`,
  );

const CART = [
  'src/cart.erl:3:10 error erlc: can\'t find include file "missing.hrl"',
  'src/cart.erl:2:2 error erlc: function gone/0 undefined',
  "src/cart.erl:6:10 error erlc: variable 'Rest' is unbound",
  "src/cart.erl:5:2 warning erlc: variable 'Idle' is unused",
];

test.each(['erlc', 'rebar3-compile'])('%s: errors and warnings, without the excerpts', (name) => {
  expect(shown(recorded(name).filter(({ file }) => file === 'src/cart.erl'))).toEqual(CART);
});

test('dialyzer: messages of several lines, and unknown functions', () => {
  expect(shown(recorded('dialyzer'))).toEqual([
    'shop.erl:18:1 warning dialyzer: Function receipt/1 has no local return',
    expect.stringMatching(
      /^shop.erl:20:10 warning dialyzer: The call shop:line\n\(\{_,(.*\n){3} \(integer\(\)\) -> integer\(\)$/,
    ),
    'shop.erl:24:1 warning dialyzer: Function line/1 has no local return',
    expect.stringMatching(/^shop.erl:25:5 /),
    "shop.erl:32:9 warning dialyzer: The pattern\n'free' can never match the type\nboolean()",
    'src/shop.erl:15:5 warning dialyzer: Unknown function erlang:atom_to_list/1',
    'src/shop.erl:37:5 warning dialyzer: Unknown function mailer:send/1',
  ]);
});

test('rebar3 dialyzer: its coloured list says what its file of warnings does', () => {
  const bare = (name) =>
    recorded(name)
      .filter(({ code }) => code === 'FMT-0602')
      .map(({ file, line, column, message }) => [
        file.replace('/builds/shop/', ''),
        line,
        column,
        message.replace(/\s/g, ''),
      ]);
  expect(bare('rebar3-dialyzer')).toHaveLength(8);
  expect(bare('rebar3-dialyzer')).toEqual(bare('rebar3-dialyzer-warnings'));
});

test.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['a BOM', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a log with %s reads the same', (_, convert) => {
  for (const name of ['erlc', 'dialyzer', 'rebar3-dialyzer']) {
    expect(parse(convert(readFileSync(logPath(name), 'utf8')))).toEqual(recorded(name));
  }
});

test.each([
  ['no column', 'a.erl:9: Warning: unused', 'a.erl:9: warning erlc: unused'],
  ['a column in a tuple', 'a.erl:{9,5}: Warning: unused', 'a.erl:9:5 warning erlc: unused'],
  ['no line', 'a.erl: no such file or directory', 'a.erl:: error erlc: no such file or directory'],
  ['`none` for a line', 'a.erl:none: internal error', 'a.erl:: error erlc: internal error'],
  ['a Windows path', 'c:\\my work\\a.erl:1:2: bad', 'c:\\my work\\a.erl:1:2 error erlc: bad'],
  ['a place inside the text', 'a.erl:1:2: see b.erl:3: x', 'a.erl:1:2 error erlc: see b.erl:3: x'],
  [
    'a second line',
    'a.erl:1:2: ambiguous call\n - use erlang:size/1',
    'a.erl:1:2 error erlc: ambiguous call\n- use erlang:size/1',
  ],
  ['a place in an excerpt', 'a.erl:1:2: bad\n%    1| "b.erl:3: x"', 'a.erl:1:2 error erlc: bad'],
  ["Dialyzer's closing line", 'a.erl:1: The end\n done in 0m0.12s', 'a.erl:1: warning dialyzer: The end'],
  ["erlang.mk's next step", 'a.erl:1: bad\n APP    shop', 'a.erl:1: error erlc: bad'],
  ['Latin-1', Buffer.from("a.erl:1: 'é' undefined", 'latin1'), "a.erl:1: error erlc: 'é' undefined"],
  ['an escaped character', '\\x{5E97}.erl:1: bad', '店.erl:1: error erlc: bad'],
  ['an older rebar3', '\nsrc/a.erl\n  18: Function f/1', 'src/a.erl:18: warning dialyzer: Function f/1'],
  [
    'a file that rebar3 cannot name',
    'a.erl\nLine 1: The one\n\n<path unknown>\n   7: Unknown',
    'a.erl:1: warning dialyzer: The one',
  ],
  [
    'Elvis',
    'src/a.erl:21:no_debug_call:Remove io:format/2.',
    'src/a.erl:21: warning elvis: no_debug_call: Remove io:format/2.',
  ],
  [
    'Elvis on a whole file',
    'src/a.erl:-1:god_modules:Too many.',
    'src/a.erl:: warning elvis: god_modules: Too many.',
  ],
])('%s', (_, log, expected) => {
  expect(shown(parse(log))).toEqual([expected]);
});

test("rebar3's rich format", () => {
  const log = [
    '===> Compiling src/cart.erl failed',
    '   ┌─ src/cart.erl:',
    '   │',
    ' 6 │  \t[Item | \x1b[1;31mRest\x1b[0m].',
    "   │  \t        \x1b[1;31m╰──\x1b[0m variable 'Rest' is unbound",
    '',
    '    ┌─ src/shop.erl:',
    '    │',
    ' 19 │      Unused = Count,',
    "    │      ╰── Warning: variable 'Unused' is unused",
  ];
  expect(shown(parse(log.join('\n')))).toEqual([
    CART[2],
    "src/shop.erl:19:5 warning erlc: variable 'Unused' is unused",
  ]);
});

test.each([
  '\x1b[1;37m# src/a.erl [\x1b[1;31mFAIL\x1b[1;37m]\x1b[0m',
  '{warn_return_no_exit,{"src/a.erl",{18,1}},{no_return,[only_normal,receipt,1]}}.',
])('findings that would all be missed are refused: %j', (line) => {
  expect(() => parse(`Loading files\n${line}\n`)).toThrow(
    expect.objectContaining({
      code: 'FMT-0604',
      path: 'build.log',
      position: expect.objectContaining({ line: 2 }),
    }),
  );
});
