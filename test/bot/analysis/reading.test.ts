import { expect, test } from 'vitest';
import { botOn, erl, FAILING, ONE_FAULT, Route } from '../harness.ts';

const LEGACY = erl(...Array.from({ length: 8 }, (_, index) => `[X,${index}]`));
const EDITED = LEGACY.replace('[X,3]', '{X,3}');

test('the change is taken from the merge base, not from where the base branch is now', async () => {
  const { repo, handle, suggested } = await botOn({ 'src/a.erl': LEGACY }, { 'src/a.erl': EDITED });
  repo.commit('main', { 'src/a.erl': erl('other') });
  repo.omitPatch.add('src/a.erl');
  const { analysis } = await handle();
  expect(analysis.files[0].changes.map(({ after }) => after)).toEqual([['    {X, 3}.']]);
  expect(suggested()).toEqual([]);
});

test('a renamed file gets suggestions for its edits only, and a deleted or only renamed one none', async () => {
  const other = LEGACY.replaceAll('X', 'Other');
  const base = { 'src/old.erl': LEGACY, 'src/same.erl': other };
  const changes = {
    'src/a.erl': null,
    'src/old.erl': null,
    'src/same.erl': null,
    'lib/new.erl': EDITED,
    'lib/same.erl': other,
  };
  const { github, pull, handle } = await botOn(base, changes);
  await handle();
  expect(pull.suggestions()).toMatchObject([{ path: 'lib/new.erl' }]);
  expect(github.callsTo(Route.blob)).toHaveLength(1);
});

test('a file over 1 MB with no patch gets its diff in the check', async () => {
  const big = `${`%% ${'x'.repeat(76)}\n`.repeat(15_000)}${LEGACY}`;
  const { repo, handle, check } = await botOn(
    { 'big.erl': big },
    { 'big.erl': big.replace('[X,3]', '{X,3}') },
  );
  repo.omitPatch.add('big.erl');
  await handle();
  expect(check().output.text.match(/^[-+] .*/gm)).toEqual(['-    {X,3}.', '+    {X, 3}.']);
});

test('files on later pages are found', async () => {
  const notes = Object.fromEntries(Array.from({ length: 320 }, (_, index) => [`doc/${index}.md`, 'note']));
  const { handle, suggested } = await botOn({}, { ...notes, ...ONE_FAULT });
  await handle();
  expect(suggested()).toEqual(['    {X, 1}.']);
});

test('a symbolic link is not read as Erlang', async () => {
  const { handle, check } = await botOn({}, { 'src/link.erl': { content: '../x/a.erl', mode: '120000' } });
  await handle();
  expect(check().conclusion).toBe('success');
});

test.each([
  ['ten applications, each with its rebar.config', 12, (name) => `apps/${name}/`, 0],
  ['one application, on a server that refuses GraphQL', 24, () => '', 9],
])('ten files in %s, cost %i calls with the one for a token', async (_, calls, folderOf, refusals) => {
  const each = (fileFor) => Object.fromEntries([...'abcdefghij'].map(fileFor));
  const modules = (text) => each((name) => [`${folderOf(name)}src/${name}.erl`, `%% ${name}\n${text}`]);
  const settings = {
    '.efmt.yml': 'exclude: []\n',
    '.gitattributes': '* text\n',
    ...each((name) => [`${folderOf(name)}rebar.config`, `{deps, [${name}]}.\n`]),
  };
  const { github, repo, pull, handle } = await botOn({ ...settings, ...modules(LEGACY) }, modules(EDITED));
  repo.commit('main', { 'notes.md': 'The base moves on.' });
  github.faults.add('POST /graphql', { status: 404, times: refusals });
  await handle();
  expect([pull.suggestions().length, github.calls.length + 1]).toEqual([10, calls]);
});

test('a file that a batch cuts short or transcodes is downloaded by itself', async () => {
  const files = (text) => ({
    'plain.erl': Buffer.from(text),
    'latin1.erl': Buffer.from(`%% é\n${text}`, 'latin1'),
    'long.erl': Buffer.from(`${text}${'%% Filler.\n'.repeat(60_000)}`),
  });
  const { github, pull, handle } = await botOn(files(LEGACY), files(EDITED));
  pull.comment('/efmt fix');
  await handle();
  for (const [path, bytes] of Object.entries(files(EDITED.replace('{X,3}', '{X, 3}')))) {
    expect(pull.read(path, null).equals(bytes)).toBe(true);
  }
  expect(github.callsTo(Route.blob)).toHaveLength(2);
});

test.each([
  ['.efmt.yml', 'exclude:\n  - src/a.erl\n'],
  ['rebar.config', '{efmt, [{exclude_file, "a[.]erl"}]}.\n'],
  ['rebar.config', '{efmt, [default_off]}.\n'],
  ['.gitattributes', '*.erl linguist-generated\n'],
  ['src/.gitattributes', '/a.erl linguist-generated=true\n'],
])('%s with %j counts on the base branch, and not in the pull request', async (path, content) => {
  const { repo, pull, handle, check } = await botOn({}, { ...ONE_FAULT, [path]: content });
  await handle();
  expect(pull.suggestions()).toMatchObject([{ path: 'src/a.erl' }]);
  repo.commit('main', { [path]: content });
  await handle();
  expect([check().conclusion, pull.suggestions()]).toEqual(['success', []]);
});

test('Enterprise Server has GraphQL beside /api/v3, not under it', async () => {
  const { github, pull, handle } = await botOn({}, ONE_FAULT);
  pull.comment('/efmt fix');
  await handle({ baseUrl: `${github.url}/api/v3` });
  expect(github.callsTo('POST /graphql').map(({ url }) => String(url))).toEqual([
    expect.stringMatching(/\/api\/graphql$/),
  ]);
});

test.each([500, 422])(
  'when the comparison fails with %i, the merge base is found by walking',
  async (status) => {
    const { github, repo, pull, handle } = await botOn({ 'src/a.erl': LEGACY }, { 'notes.md': 'first' });
    const merged = LEGACY.replace('[X,7]', '{X,7}');
    repo.commit('main', { 'src/a.erl': merged });
    pull.push({ 'src/a.erl': merged.replace('[X,3]', '{X,3}') }, { merge: 'main' });
    repo.commit('main', FAILING);
    repo.omitPatch.add('src/a.erl');
    github.faults.add(Route.compare, {
      status,
      message: 'Sorry, this diff is taking too long to generate.',
      times: 9,
    });
    const { analysis, report } = await handle();
    expect([analysis.files[0].changes.map(({ after }) => after), report.conclusion]).toEqual([
      [['    {X, 3}.']],
      'failure',
    ]);
  },
);

test('`include` adds other kinds of Erlang file, but nothing foreign or generated', async () => {
  const changes = {
    'bin/run': '#!/usr/bin/env escript\nmain(X) -> {X,1}.\n',
    'bin/shell': '#!/bin/sh\nf(){ a,b; }\n',
    'config/sys.config': '[{a,1}].\n',
    'config/app.yaml': 'a: {b,c}\n',
    'src/made.erl': `%% This file is generated. Do not edit.\n${erl('{X,1}')}`,
  };
  const { handle } = await botOn({ '.efmt.yml': 'include: [src, bin/*, config/*.config]\n' }, changes);
  const { analysis } = await handle();
  expect(analysis.files.map(({ path, changes }) => [path, changes.length])).toEqual([
    ['bin/run', 1],
    ['config/sys.config', 1],
  ]);
});
