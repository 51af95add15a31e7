// OTP's own scanner is the judge of whether meaning is kept, over all of OTP's source.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { beforeAll, expect, test } from 'vitest';
import { splitLines } from '../../engine/text/line-diff.ts';
import { diskHeaders } from '../../local/disk/headers.ts';
import { scratchFolder, scratchRepo } from '../support/scratch.ts';
import { compareEngines } from './format/wasm/support.ts';

const SAME_TOKENS = fileURLToPath(new URL('../fixtures/same_tokens.escript', import.meta.url));
/** A template that leex fills in, and no Erlang. */
const TEMPLATE = /leexinc\.hrl$/;

let libDir;
let paths;

beforeAll(async () => {
  ({ stdout: libDir } = await execa('erl', ['-noshell', '-eval', 'io:put_chars(code:lib_dir()), halt().']));
  paths = readdirSync(libDir, { recursive: true }).filter(
    (path) => /\.[eh]rl$/.test(path) && !TEMPLATE.test(path),
  );
  expect(paths.length).toBeGreaterThan(500);
});

const original = (path) => readFileSync(join(libDir, path));
const eachFile = (content) => Object.fromEntries(paths.map((path) => [path, content(path)]));

async function differingFiles(before, after, files) {
  const { stdout } = await execa('escript', [SAME_TOKENS, before, after], { input: files.join('\n') });
  return stdout.split('\n').filter(Boolean);
}

async function expectSameProgram(folder, command) {
  const first = folder.efmtBot(command);
  expect([first.status, first.stderr.match(/.*FMT-.*/g)]).toEqual([0, null]);
  const result = eachFile((path) => folder.read(path, 'latin1'));
  const changed = paths.filter((path) => result[path] !== original(path).toString('latin1'));
  expect(changed.length).toBeGreaterThan(paths.length * 0.8);
  expect(await differingFiles(libDir, folder.dir, paths)).toEqual([]);

  expect(folder.efmtBot(command).status).toBe(0);
  expect(paths.filter((path) => folder.read(path, 'latin1') !== result[path])).toEqual([]);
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

test('WebAssembly takes every file, and gives what JavaScript gives', () => {
  const headers = { files: diskHeaders(libDir), libDirs: [libDir] };
  expect(paths.filter((path) => !compareEngines(original(path), { path, headers }))).toEqual([]);
});

test('whole files keep their tokens, and a second run changes nothing', async () => {
  await expectSameProgram(scratchFolder(eachFile(original)), ['fmt', '-w']);
});

test('so do files formatted by hunks', async () => {
  // The base lacks some lines and has others in another spelling, so its forms parse in part.
  const earlier = (path) =>
    splitLines(original(path))
      .filter((_, at) => at % 97 > 2)
      .map((line, at) => `${at % 23 < 3 ? line.replace(/[A-Z]\w*/, 'Earlier') : line}\n`);
  const repo = scratchRepo(eachFile((path) => Buffer.from(earlier(path).join(''), 'latin1')));
  for (const path of paths) repo.write(path, original(path));
  await expectSameProgram(repo, ['changed', '-w']);
});
