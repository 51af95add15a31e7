// Which commits start Node at all.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { ADDABLE_NAMES } from '../../engine/settings/file-kinds.ts';
import { hookScript } from '../../hooks/install/script.ts';
import { ERLANG_PATHSPECS } from '../../local/git/pathspecs.ts';
import { BIN, PROJECT_ROOT, scratchRepo } from '../support/scratch.ts';
import { stage, writeScript } from '../support/shop.ts';

const INCLUDE = { '.efmt.yml': 'include: [src, "bin/*"]\n' };
const ERLFMT = { 'rebar.config': '{erlfmt, [\n    {files, "config/*.config"}\n]}.\n' };

function startsNode(repo, path) {
  writeScript(repo, '.git/node', '#!/bin/sh\necho started\n');
  writeScript(
    repo,
    '.git/hook',
    hookScript(false, undefined, { node: repo.path('.git/node'), program: BIN }),
  );
  stage(repo, path, '{a,b}.\n');
  const { stdout, stderr, status } = repo.run(repo.path('.git/hook'), []);
  expect([status, stderr]).toEqual([0, '']);
  rmSync(repo.path('.git/index'));
  return stdout !== '';
}

test.each([
  [
    {},
    ['a.erl', 'x/a.hrl', 'x/y/a.app.src', 'a.escript', 'rebar.config', 'apps/a/rebar.config'],
    ['sys.config', 'README'],
  ],
  [{ '.efmt.yml': '# include: [bin]\n', 'rebar.config': '{plugins, [erlfmt]}.\n' }, [], ['sys.config']],
  [INCLUDE, ['bin/report', 'v1.2/report', 'a/b.app'], ['README.md', 'bin/run.sh']],
  [ERLFMT, ['config/sys.config'], []],
])('with %j the installed hook starts Node for %j and not for %j', (settings, wanted, others) => {
  const repo = scratchRepo();
  for (const [path, text] of Object.entries(settings)) repo.write(path, text);
  expect([...wanted, ...others].filter((path) => startsNode(repo, path))).toEqual(wanted);
});

test('the installed hook finds settings that only the index has', () => {
  const repo = scratchRepo(INCLUDE);
  rmSync(repo.path('.efmt.yml'));
  expect(startsNode(repo, 'bin/report')).toBe(true);
});

test('.pre-commit-hooks.yaml matches every name that can be Erlang', () => {
  const names = [...ERLANG_PATHSPECS, ...ADDABLE_NAMES, 'report', 'v1.2/*'].map((name) =>
    name.replace('*', 'a'),
  );
  for (const { files } of parse(readFileSync(join(PROJECT_ROOT, '.pre-commit-hooks.yaml'), 'utf8'))) {
    expect([...names, 'README.md', 'src/a.yrl'].filter((name) => RegExp(files).test(name))).toEqual(names);
  }
});
