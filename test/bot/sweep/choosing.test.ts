import { expect, test } from 'vitest';
import { BlobCache } from '../../../bot/github/repository/blob-cache.ts';
import { erl, Route } from '../harness.ts';
import { IGNORE_REVS, legacy, settings, sweeping } from './harness.ts';

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();

test.each([
  ['no settings', null],
  ['other settings', 'review:\n  drafts: true\n'],
])('with %s it costs at most three small calls', async (_, content) => {
  const { github, repo, sweep, writes } = await sweeping();
  repo.commit('main', { '.efmt.yml': content });
  expect([(await sweep()).status, writes()]).toEqual(['skipped', []]);
  expect(github.calls.length).toBeLessThanOrEqual(3);
  expect(github.calls.filter(({ query }) => query.recursive)).toEqual([]);
});

test('a sweep is one commit of whitespace and one that records it, and shows progress', async () => {
  const { sweep, last } = await sweeping();
  await sweep();
  const [formatting, record, ...others] = last().commits();
  expect([last().read('a.erl'), last().read('b.erl')]).toEqual([
    legacy('a').replaceAll('X,', 'X, '),
    legacy('b'),
  ]);
  expect([record.message, others]).toEqual([expect.stringContaining(formatting.sha), []]);
  expect(last().read(IGNORE_REVS)).toContain(`\n${formatting.sha}\n`);
  expect(last().title).toBe('Format 1 file (90% of lines in style)');
  expect(last().body).toContain('Only whitespace changes');
  expect(last().body).toContain('| lines | 80% (16 of 20) | 90% (18 of 20) |');
  expect(last().body).toContain('| files | 0% (0 of 2) | 50% (1 of 2) |');
});

test('the file longest left alone goes first', async () => {
  const { repo, sweep, swept } = await sweeping();
  repo.commit('main', { 'z.erl': legacy('z') }, { date: daysAgo(300) });
  await sweep();
  expect(swept()).toEqual(['z.erl']);
});

test('without history from GitHub, files go by name', async () => {
  const { github, sweep, swept } = await sweeping();
  github.faults.add('POST /graphql', { status: 404, times: 9 });
  await sweep();
  expect(swept()).toEqual(['a.erl']);
});

test('files that open pull requests touch wait, until those are closed or stale', async () => {
  const { repo, sweep, sweeps, last, swept } = await sweeping();
  const editing = repo.openPull({ 'a.erl': `${legacy('a')}%% More.\n` }, { fork: true });
  const renaming = repo.openPull({ 'b.erl': null, 'c.erl': legacy('b') });
  expect([(await sweep()).message, sweeps()]).toEqual([expect.stringContaining('the 2 files left'), []]);

  renaming.close();
  await sweep();
  expect([swept(), last().body]).toEqual([['b.erl'], expect.stringContaining('touch them: 1 file')]);

  last().merge();
  editing.updatedAt = daysAgo(91);
  await sweep();
  expect(swept()).toEqual(['a.erl']);
});

test('what is excluded, generated, opted out, broken or a link is left alone', async () => {
  const { sweep, swept } = await sweeping({
    ...settings({ lines: 500, more: 'exclude: [a.erl]\n' }),
    '.gitattributes': 'generated.erl linguist-generated\n',
    'generated.erl': legacy('generated'),
    'made.erl': `%% This file is generated. Do not edit.\n${legacy('made')}`,
    'off.erl': `%% @efmt:off\n${legacy('off')}`,
    'ignored.erl': '%% erlfmt:ignore\nf(X) -> {X,1}.\n',
    'broken.erl': 'f(X) -> {X,).\n',
    'link.erl': { content: 'b.erl', mode: '120000' },
  });
  await sweep();
  expect(swept()).toEqual(['b.erl']);
});

test('modes, encodings and line ends are kept, and headers are found', async () => {
  const files = (tuple) => ({
    'a.erl': Buffer.from(erl(`{"é", ${tuple}}`), 'latin1'),
    'b.erl': Buffer.from(erl(tuple).replaceAll('\n', '\r\n')),
    'c.erl': Buffer.from(`-include("a.hrl").\n\n\nf(X) ->\n    g(?OPEN X, ${tuple}}).\n`),
    'run.escript': Buffer.from(`#!/usr/bin/env escript\n${erl(`{"→", ${tuple}}`)}`),
  });
  const before = files('{X,1}');
  const { repo, sweep, last } = await sweeping({
    ...settings({ lines: 500 }),
    ...before,
    'a.hrl': '-define(OPEN, {).\n',
    'run.escript': { content: before['run.escript'], mode: '100755' },
  });
  await sweep();
  for (const path of ['a.erl', 'b.erl', 'run.escript'])
    expect(last().read(path, null)).toEqual(files('{X, 1}')[path]);
  expect(last().read('c.erl')).toContain('{X, 1}');
  expect(repo.files(last().head).get('run.escript').mode).toBe('100755');
});

test('many small files take one write for their contents, in a tree too large to list', async () => {
  const names = Array.from({ length: 60 }, (_, index) => `src/${index}.erl`);
  const files = Object.fromEntries(names.map((name) => [name, legacy(name, 1)]));
  const { repo, sweep, swept, writes } = await sweeping({ ...settings({ lines: 55 }), ...files });
  repo.treeLimit = 10;
  await sweep();
  expect([swept().length, writes().length]).toEqual([53, 6]);
});

test('a finished repository is not read again, however small the cache of files', async () => {
  const { github, repo, sweep } = await sweeping({ 'a.erl': erl('X'), 'b.erl': erl('{X}') });
  const cache = new BlobCache(1);
  expect((await sweep({ cache })).message).toBe('Nothing is left to format.');
  github.calls.length = 0;
  await sweep({ cache });
  const read = new Set(github.callsTo(Route.blob).map(({ params }) => params.file_sha));
  expect([...read]).toEqual([repo.files('main').get('.efmt.yml').sha]);
});

test('the review of a sweep that takes part of a file asks for nothing', async () => {
  const { sweep, handle, last } = await sweeping({ 'a.erl': legacy('a', 5), 'b.erl': erl('X') });
  await sweep();
  await handle();
  expect(last().body).toContain('a.erl (2 of 5 unformatted forms)');
  expect([last().reviews, last().checkRuns()[0].conclusion]).toEqual([[], 'success']);
});

test.each([
  ['told by GitHub', 'new.erl', 0],
  ['moved to another folder, when the comparison fails', 'src/a.erl', 9],
])('an open pull request protects a file that the base has renamed: %s', async (_, path, failures) => {
  const { github, repo, sweep, swept } = await sweeping(settings({ lines: 500 }));
  repo.openPull({ 'a.erl': `${legacy('a')}%% More.\n` });
  repo.commit('main', { 'a.erl': null, [path]: legacy('a') });
  github.faults.add(Route.compare, { status: 422, times: failures });
  await sweep();
  expect(swept()).toEqual(['b.erl']);
});

test('pull requests from or into an ignored branch hold nothing back', async () => {
  const more = '  ignore_branches: [release/*]\n';
  const { repo, sweep, swept } = await sweeping({ ...settings({ lines: 500, more }), 'c.erl': legacy('c') });
  repo.openPull({ 'a.erl': erl('a') }, { branch: 'release/1' });
  repo.openPull({ 'b.erl': erl('b') }, { base: 'release/1' });
  repo.openPull({ 'c.erl': erl('c') }, { branch: 'release/1', fork: true });
  await sweep();
  expect(swept()).toEqual(['a.erl', 'b.erl']);
});

test('the commits and the title follow the settings, and a misplaced settings file is named', async () => {
  const more = '  commit_message: "style: sweep"\n  sign_off: true\n';
  const { repo, sweep, last } = await sweeping({ ...settings({ more }), '.github/.efmt.yml': '{}\n' });
  await sweep();
  repo.commit('main', { 'a.erl': null });
  expect((await sweep()).message).toContain('Refreshed');
  expect(last()).toMatchObject({
    title: 'style: sweep',
    body: expect.stringContaining('.github/.efmt.yml: '),
  });
  const ends = ({ message }) => [message.split('\n')[0], message.split('\n').at(-1)];
  const { name, email } = last().commits()[0].author;
  expect(last().commits().map(ends)).toEqual(
    Array(2).fill(['style: sweep', `Signed-off-by: ${name} <${email}>`]),
  );
});
