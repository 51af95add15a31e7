import { expect, test } from 'vitest';
import { erl } from '../harness.ts';
import { cloneOfMain, IGNORE_REVS, legacy, settings, sweeping } from './harness.ts';

const listed = (text) => text.match(/^[0-9a-f]{40}/gm);

test.each([
  ['merge', 3],
  ['squash', 4],
  ['rebase', 4],
])('by %s, %i pull requests end at what fmt gives, with blame kept', async (method, pulls) => {
  const { repo, sweep, sweeps, last } = await sweeping({ 'b.erl': legacy('b', 4) });
  const start = cloneOfMain(repo);
  while (sweeps().length < 9 && (await sweep()).status === 'swept') {
    repo.commit('main', { 'notes.md': `Meanwhile ${sweeps().length}` });
    last().merge(method);
  }
  const end = cloneOfMain(repo);
  expect([sweeps().length, start.call(['fmt', '-w']).status]).toEqual([pulls, 0]);
  for (const path of ['a.erl', 'b.erl']) {
    expect(end.read(path)).toBe(start.read(path));
    const blame = end.git('blame', '--line-porcelain', '--ignore-revs-file', IGNORE_REVS, path);
    expect(new Set(blame.match(/^author .*/gm))).toEqual(new Set(['author maintainer']));
  }
  const formatting = end.git(
    'log',
    '--no-merges',
    '--reverse',
    '--format=%H',
    '--author=efmt-bot',
    '--',
    '*.erl',
  );
  expect(listed(end.read(IGNORE_REVS))).toEqual(listed(formatting));
});

test("a squash that holds someone's code is not hidden from blame", async () => {
  const { repo, sweep, last } = await sweeping();
  await sweep();
  last().push({ 'a.erl': erl('changed') }, { as: 'maintainer' });
  last().merge('squash');
  await sweep();
  expect([last().state, last().read(IGNORE_REVS)]).toEqual([
    'open',
    expect.not.stringContaining(repo.tip('main')),
  ]);
});

test('what people listed stays as they wrote it', async () => {
  const theirs = Buffer.from(`# Caf\xe9\r\n${'1'.repeat(40)}\r\n`, 'latin1');
  const { repo, sweep, last } = await sweeping({ [IGNORE_REVS]: theirs });
  await sweep();
  last().merge('squash');
  await sweep();
  const added = `${repo.tip('main')}\r\n${last().commits()[0].sha}\r\n`;
  expect(last().read(IGNORE_REVS, null)).toEqual(Buffer.concat([theirs, Buffer.from(added)]));
});

test('a squash is still recorded when the sweep that would have done so was closed', async () => {
  const { repo, sweep, last } = await sweeping();
  await sweep();
  last().merge('squash');
  await sweep();
  last().close('maintainer');
  last().comment('/efmt resume', 'maintainer');
  await sweep();
  expect([last().number, listed(last().read(IGNORE_REVS))[0]]).toEqual([3, repo.tip('main')]);
});

test('a squash of other kinds of Erlang file is recorded, under the next API version too', async () => {
  const files = { ...settings({ more: 'include: [sys.config]\n' }), 'sys.config': '[{a,1}].\n' };
  const { github, repo, sweep, last } = await sweeping(files);
  github.nextApiVersion = true;
  await sweep();
  last().merge('squash');
  await sweep();
  expect([repo.read('main', 'sys.config'), listed(last().read(IGNORE_REVS))]).toEqual([
    '[{a, 1}].\n',
    [repo.tip('main')],
  ]);
});
