import { existsSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { shellQuote } from '../../../hooks/launcher.ts';
import { driverScript, SCRIPT_NAME } from '../../../hooks/merge-driver/script.ts';
import { BIN, PROJECT_ROOT, Scratch, scratchFolder, scratchRepo } from '../../support/scratch.ts';
import { writeScript } from '../../support/shop.ts';
import { diverge, merge, replacing, SWEEP } from './scenes.ts';

const SCRIPT = `.git/${SCRIPT_NAME}`;
const SHIM = '#!/bin/sh\necho "No version is set" >&2; exit 1\n';
const acrossSweep = () => diverge({ topic: replacing('m1_ok', 'theirs'), main: [SWEEP] });

/** The options for a merge on a machine whose installed Node is `node`, and whose PATH has no other. */
function onlyNode(repo, node, program = BIN) {
  const machine = scratchFolder();
  writeScript(machine, 'node', node);
  for (const name of ['git', 'awk', 'mktemp', 'mkdir', 'wc', 'cat', 'rm']) {
    symlinkSync(repo.run('sh', ['-c', `command -v ${name}`]).stdout.trim(), machine.path(name));
  }
  repo.write(SCRIPT, driverScript({ node: machine.path('node'), program }));
  return { env: { PATH: machine.dir } };
}

test('a file that merges cleanly starts no Node', () => {
  const repo = diverge({ topic: replacing('m0_ok', 'theirs'), main: [replacing('m3_ok', 'ours')] });
  const options = onlyNode(repo, '#!/bin/sh\n: >started\n');
  expect(repo.run('git', ['merge', '--no-edit', 'topic'], options)).toMatchObject({ status: 0, stderr: '' });
  expect(repo.read('m.erl')).toMatch(/theirs\(V,Y\).*ours\(V,Y\)/s);
  expect(existsSync(repo.path('started'))).toBe(false);
});

test.each([
  ['removed', () => {}],
  ['a shim that fails', (machine) => writeScript(machine, 'node', SHIM)],
])('another Node merges when the installed one is %s', (_, prepare) => {
  const [repo, machine] = [acrossSweep(), scratchFolder()];
  prepare(machine);
  repo.write(SCRIPT, driverScript({ node: machine.path('node'), program: BIN }));
  expect(merge(repo).status).toBe(0);
  expect(repo.read('m.erl')).toContain('theirs(V, Y)');
});

test.each([
  ['no Node works', (repo) => onlyNode(repo, SHIM)],
  ['the program has gone', (repo) => onlyNode(repo, SHIM, '/gone/efmt-bot.js')],
  ['the script has gone', (repo) => rmSync(repo.path(SCRIPT))],
])('when %s, a conflict keeps both sides', (_, breakIt) => {
  const repo = diverge({ topic: replacing('m0_ok', 'theirs'), main: [replacing('m0_ok', 'ours')] });
  expect(repo.run('git', ['merge', 'topic'], breakIt(repo))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('did not run'),
  });
  expect(repo.read('m.erl')).toMatch(/^<{7}.*ours\(V,Y\).*theirs\(V,Y\)/ms);
});

test('it serves a linked worktree of a clone that was moved', () => {
  const [original, folder] = [acrossSweep(), scratchFolder()];
  renameSync(original.dir, folder.path("it's moved"));
  new Scratch(folder.path("it's moved")).git('worktree', 'add', '-q', '../linked', 'topic');
  const linked = new Scratch(folder.path('linked'));
  linked.git('merge', '--no-edit', 'main');
  expect(linked.read('m.erl')).toContain('theirs(V, Y)');
});

test('the driver of the first release still merges, and a plain install upgrades it', () => {
  const stored = (name) => readFileSync(join(PROJECT_ROOT, 'test/fixtures/merge-driver', name), 'utf8');
  const repo = acrossSweep();
  const state = () => ['.git/info/attributes', SCRIPT].map((path) => repo.read(path));
  const current = [repo.git('config', 'merge.efmt-bot.driver'), ...state()];
  repo.call(['uninstall']);
  const here = [process.execPath, BIN].map(shellQuote).join(' ');
  repo.write(
    '.git/config',
    repo.read('.git/config') + stored('config-v1').replace(/\/usr\/bin\/node \S+/, here),
  );
  repo.write('.git/info/attributes', stored('attributes-v1'));

  expect(merge(repo)).toMatchObject({ status: 0, stderr: '' });
  expect(repo.read('m.erl')).toContain('theirs(V, Y)');
  expect(repo.call(['install']).stdout).toContain('Updated the merge driver');
  expect([repo.git('config', 'merge.efmt-bot.driver'), ...state()]).toEqual(current);
});

test("installing twice changes nothing, keeps a file's own way of merging, and is undone", () => {
  const repo = scratchRepo({
    '.gitattributes': 'gen/* -merge\nlock.config merge=ours\n',
    '.efmt.yml': 'include: ["*.erl", "rel ease/*.script"]\n',
    'gen/a [1].erl': '',
    'b.erl': '',
    'lock.config': '[].\n',
    'bin/tab\t"tool"': '#!/usr/bin/env escript\n',
    'bin/shell': '#!/bin/sh\n',
    'web.config': '<configuration/>\n',
  });
  repo.write('.git/info/attributes', 'c.erl merge=union');
  const state = () => [
    repo.read('.git/config'),
    repo.read('.git/info/attributes'),
    readdirSync(repo.path('.git')),
  ];
  const before = state();
  repo.call(['install', '--merge-driver']);
  const installed = state();
  repo.call(['install', '--merge-driver']);
  expect(state()).toEqual(installed);
  const ways = {
    'gen/a [1].erl': 'unset',
    'b.erl': 'efmt-bot',
    'c.erl': 'union',
    'lock.config': 'ours',
    'rel ease/new.script': 'efmt-bot',
    'bin/tab\t"tool"': 'efmt-bot',
    'bin/shell': 'unspecified',
    'web.config': 'unspecified',
  };
  expect(repo.git('check-attr', '-z', 'merge', '--', ...Object.keys(ways))).toBe(
    Object.entries(ways)
      .map(([path, way]) => `${path}\0merge\0${way}\0`)
      .join(''),
  );
  repo.call(['uninstall']);
  expect(state()).toEqual(before);
});
