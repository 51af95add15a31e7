// erlfmt's style changes more than whitespace, so there OTP's own parser is the judge.
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { eachFile, formatTwice, libDir, original, paths, repoWithEdits } from './otp-sources.ts';

const SYNTAX_TREES = fileURLToPath(new URL('../fixtures/syntax_trees.escript', import.meta.url));
const SETTINGS = { '.efmt.yml': 'style: erlfmt\nformat_generated: true\n' };

async function treesIn(folder, files) {
  const { stdout } = await execa('escript', [SYNTAX_TREES, folder, scratchFolder().dir], {
    input: files.join('\n'),
  });
  const rows = stdout.split('\n').map((line) => line.split(' '));
  return new Map(
    rows.map(([path, digest, parsed, failed]) => [path, { digest, parsed: +parsed, failed: +failed }]),
  );
}

const differing = (before, after) =>
  [...before.keys()].filter((path) => before.get(path).digest !== after.get(path).digest);

let originalTrees;

async function expectSameTrees(folder, command) {
  const diagnostics = formatTwice(folder, command);
  expect(diagnostics.filter((line) => !/warning: .*\(FMT-00(01|11)\)/.test(line))).toEqual([]);
  originalTrees ??= await treesIn(libDir, paths);
  const total = (key) => [...originalTrees.values()].reduce((sum, file) => sum + file[key], 0);
  expect(total('failed')).toBeLessThan(total('parsed') / 100);
  expect(differing(originalTrees, await treesIn(folder.dir, paths))).toEqual([]);
}

test('the judge tells the closed list from everything else', async () => {
  const source = '-define(M(X), X*2).\nf(R)->{"a\nb",$ ,((R)),?M((1+R)),?LINE}. % c\n';
  const after = {
    'listed.erl': '-define(M(X), X * 2).\n\n% c\nf(R) ->\n {"a\\n" "b", $\\s, (R), ?M((1 + R)), ?LINE}.\n',
    'macro.erl': source.replace('((1+R))', '(1+R)'),
    'string.erl': source.replace('a\nb', 'a" "b'),
    'comment.erl': source.replace(' % c', ''),
  };
  const names = Object.keys(after);
  const before = scratchFolder(Object.fromEntries(names.map((name) => [name, source])));
  const trees = await Promise.all([before, scratchFolder(after)].map(({ dir }) => treesIn(dir, names)));
  expect(differing(...trees)).toEqual(names.slice(1));
});

test('whole files keep their syntax trees and comments, and a second run changes nothing', async () => {
  await expectSameTrees(scratchFolder({ ...SETTINGS, ...eachFile(original) }), ['fmt', '-w']);
});

test('so do files formatted by hunks', async () => {
  await expectSameTrees(repoWithEdits(SETTINGS), ['changed', '-w']);
});
