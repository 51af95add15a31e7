import { expect, test } from 'vitest';
import { botOn, erl, formattedClone, ONE_FAULT } from '../../harness.ts';

const PATH = 'src/a.erl';

async function reviewed(before, after) {
  const bot = await botOn({ [PATH]: before }, { [PATH]: after });
  await bot.handle();
  return bot;
}

function expectAllToGiveWhatChangedWrites(pull) {
  const wanted = formattedClone(pull).read(PATH);
  pull.apply();
  expect(pull.read(PATH)).toBe(wanted);
}

test('one review is posted, pinned to the head, with the line in style', async () => {
  const { pull, handle, suggested } = await botOn({}, ONE_FAULT);
  await handle();
  expect(pull.reviews).toMatchObject([{ commit: pull.head, state: 'COMMENTED' }]);
  expect(pull.suggestions()).toMatchObject([{ path: PATH, line: 5, startLine: undefined }]);
  expect(suggested()).toEqual(['    {X, 1}.']);
});

test('legacy lines beside the change get nothing', async () => {
  const legacy = (middle) => `f(X) ->\n\tA=1,\n\t${middle},\n\t{A,B}.\n`;
  expect((await reviewed(legacy('B=2'), legacy('B=X+2'))).suggested()).toEqual(['\tB = X + 2,']);
});

test('neighbouring lines that do not depend on each other are separate suggestions', async () => {
  const { suggested } = await reviewed(erl('X'), erl('A=1,\n    B=2,\n    {A, B}'));
  expect(suggested()).toEqual(['    A = 1,', '    B = 2,']);
});

test('a stray indent is not tied to the spacing of the line above', async () => {
  const { suggested } = await reviewed(erl('X'), erl('A=1,\n  B = 2,\n    {A, B}'));
  expect(suggested()).toEqual(['    A = 1,', '    B = 2,']);
});

test('a block that is indented anew is one suggestion', async () => {
  const { suggested } = await reviewed(
    erl('X'),
    erl('X', 'g(),\n    h(),\n    X').replace(/ {2}(?=g|h|X\.\n$)/g, ''),
  );
  expect(suggested()).toEqual(['    g(),\n    h(),\n    X.']);
});

test('lines that move together are one suggestion', async () => {
  const { suggested } = await reviewed(erl('X'), erl('Y=g(X,\n        1,\n        2),\n    Y'));
  expect(suggested()).toEqual(['    Y = g(X,\n          1,\n          2),']);
});

test.each([
  ['added', `${erl('X')}g() ->\n    ok.\n`],
  ['removed', `${erl('X')}\n\n\n\n\ng() ->\n    ok.\n`],
  ['removed at the end', `${erl('X')}\n\ng() ->\n    ok.\n\n\n`],
  ['emptied', erl('g(),\n    \n    X')],
])('blank lines are %s by a suggestion that holds some code', async (_, after) => {
  const { pull, suggested } = await reviewed(erl('X'), after);
  expect(suggested().map((text) => text.trim() !== '')).toEqual([true]);
  expectAllToGiveWhatChangedWrites(pull);
});

test('a missing final newline is added', async () => {
  const { pull } = await reviewed(erl('X'), erl('{X, 1}').trimEnd());
  pull.apply();
  expect(pull.read(PATH)).toBe(erl('{X, 1}'));
});

test('backticks in code do not end the suggestion', async () => {
  const { pull } = await reviewed(erl('X'), erl('{X,"\n````",1}'));
  expect(pull.suggestions().some(({ body }) => body.includes('\n`````suggestion'))).toBe(true);
  expectAllToGiveWhatChangedWrites(pull);
});

test('accents in UTF-8 come back unchanged', async () => {
  const { pull } = await reviewed(erl('X'), erl('{"é→😀",X}'));
  pull.apply();
  expect(pull.read(PATH)).toBe(erl('{"é→😀", X}'));
});

test('no suggestion spans a deleted line', async () => {
  const call = (name, ...more) =>
    erl(`${name}(a,\n${[...more, 'c'].map((item) => `      ${item}`).join(',\n')})`);
  const { pull } = await reviewed(call('g', 'b', 'gone'), call('longer', 'b'));
  expectAllToGiveWhatChangedWrites(pull);
});

test('edits beyond the diff are shown in the check', async () => {
  const call = (name) => erl(`${name}(a,\n${[...'bcdefg'].map((item) => `      ${item}`).join(',\n')})`);
  const { pull, check } = await reviewed(call('g'), call('gg'));
  expect(pull.suggestions()).toMatchObject([{ startLine: 6, line: 8 }]);
  expect(check().output.text).toContain('-      g).\n+       g).');
  expect(check().output.text).not.toContain('b,');
});

const crlf = (text) => text.replaceAll('\n', '\r\n');

test.each([
  ['CRLF', crlf],
  ['Latin-1 with only ASCII in it', (text) => `%% coding: latin-1\n${text}`],
])('a file in %s gets suggestions, and stays so', async (_, encode) => {
  const { pull } = await reviewed(encode(erl('X')), encode(erl('X', 'g(X,\n  1)').trimEnd()));
  expect(pull.suggestions().map(({ body }) => body.includes('\r'))).toEqual([false]);
  pull.apply();
  expect(pull.read(PATH)).toBe(encode(erl('X', 'g(X,\n      1)')));
});

test.each([
  ['accents in Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['mixed line ends', (text) => Buffer.from(`%% Windows.\r\n${text}`)],
  ['CRLF inside a string', (text) => Buffer.from(crlf(`-doc "one\ntwo".\n${text}`))],
])('a file with %s gets a diff and a commit, since a suggestion could alter it', async (_, encode) => {
  const { pull, check, handle } = await reviewed(encode(erl('"é"')), encode(erl('{"è",X}')));
  expect(pull.reviews).toEqual([]);
  expect(check().output.text).toContain('-    {"è",X}.\n+    {"è", X}.');
  pull.pressButton('fix');
  await handle();
  expect(pull.read(PATH, null)).toEqual(encode(erl('{"è", X}')));
});

test('a line too long for a comment does not cost the others their suggestions', async () => {
  const { pull, suggested } = await reviewed(erl('X'), erl(`{X,"${'x'.repeat(70_000)}"}`, '{X,1}'));
  expect(suggested()).toEqual(['    {X, 1}.']);
  expect(pull.reviews).toHaveLength(1);
});
