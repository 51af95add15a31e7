// OTP's own scanner is the judge of whether meaning is kept, over all of OTP's source.
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { diskHeaders } from '../../local/disk/headers.ts';
import { scratchFolder } from '../support/scratch.ts';
import { compareEngines } from './format/wasm/support.ts';
import { eachFile, formatTwice, libDir, original, paths, repoWithEdits } from './otp-sources.ts';

const SAME_TOKENS = fileURLToPath(new URL('../fixtures/same_tokens.escript', import.meta.url));

async function differingFiles(before, after, files) {
  const { stdout } = await execa('escript', [SAME_TOKENS, before, after], { input: files.join('\n') });
  return stdout.split('\n').filter(Boolean);
}

async function expectSameProgram(folder, command) {
  expect(formatTwice(folder, command)).toEqual([]);
  expect(await differingFiles(libDir, folder.dir, paths)).toEqual([]);
}

test('the judge tells whitespace from everything else', async () => {
  const names = ['spaced', 'string', 'comment', 'dot'];
  const before = scratchFolder(
    Object.fromEntries(names.map((name) => [name, 'f(R)->{"a b",R#r.a}. % c \n'])),
  );
  const after = scratchFolder({
    spaced: 'f(R) ->\n    {"a b", R#r.a}.  % c\n',
    string: 'f(R)->{"a  b",R#r.a}. % c\n',
    comment: 'f(R)->{"a b",R#r.a}. %c\n',
    dot: 'f(R)->{"a b",R#r. a}. % c\n',
  });
  expect(await differingFiles(before.dir, after.dir, names)).toEqual(names.slice(1));
});

// Each `{{` in diameter_codegen could be a template's tag. The others have a form that erlfmt does not take.
test.each([
  [{ style: 'efmt' }, /diameter_codegen/],
  [{ style: 'erlfmt' }, /diameter_codegen|\/ttb\.erl|xmerl_sax_parser_/],
  [{ style: 'erlfmt', printWidth: 60 }, /diameter_codegen|\/ttb\.erl|xmerl_sax_parser_/],
])('with %j WebAssembly takes every ordinary file, and gives what JavaScript gives', (options, unusual) => {
  const headers = { files: diskHeaders(libDir), libDirs: [libDir] };
  const handedBack = paths.filter((path) => !compareEngines(original(path), { ...options, path, headers }));
  expect(handedBack.filter((path) => !unusual.test(path))).toEqual([]);
});

test('whole files keep their tokens, and a second run changes nothing', async () => {
  await expectSameProgram(scratchFolder(eachFile(original)), ['fmt', '-w']);
});

test('so do files formatted by hunks', async () => {
  await expectSameProgram(repoWithEdits({ '.efmt.yml': 'format_generated: true\n' }), ['changed', '-w']);
});
