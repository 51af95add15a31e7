// Another formatter on pull requests: through the App, the Action and sweeps.

import { expect, test } from 'vitest';
import { BlobCache } from '../../../bot/github/repository/blob-cache.ts';
import { botOn, erl, ONE_FAULT } from '../../bot/harness.ts';
import { runningApp } from '../../bot/service/fixtures.ts';
import { settings, sweeping } from '../../bot/sweep/harness.ts';
import { runAction } from '../../support/action.ts';
import { poolWith } from './pool.ts';
import { standIns, WIDE } from './stand-ins.ts';

const ERLFMT = { '.efmt.yml': 'formatter: erlfmt\n' };

test('the App suggests and commits the style of a listed formatter, which sees none of its secrets', async () => {
  const { env, runs } = standIns({ erlfmt: WIDE });
  const { github, repo, service } = await runningApp({ ...env, EFMT_ALLOW_FORMATTERS: 'erlfmt' });
  repo.commit('main', ERLFMT);
  const pull = repo.openPull(ONE_FAULT);
  await expect.poll(() => pull.checkRuns().length, { timeout: 100_000 }).toBe(1);
  expect(pull.suggestions().map((comment) => comment.suggestedLines())).toEqual([['    {X,  1}.']]);
  pull.pressButton('fix');
  await expect.poll(() => pull.read('src/a.erl'), { timeout: 100_000 }).toBe(erl('{X,  1}'));
  await service.stop();
  const seen = Object.keys(runs()[0].env);
  expect(seen.filter((name) => name in github.appEnv())).toEqual([]);
});

test.each([
  ['erlfmt', 'erlalign', 'FMT-0500'],
  ['{command: [erlfmt, -x]}', 'erlfmt, [erlfmt]', 'FMT-0500'],
  ['{command: [erlfmt, ./script]}', '[erlfmt, ./script]', 'FMT-0505'],
])('%s is not run where %s is listed, and nothing is suggested', async (formatter, listed, code) => {
  const tools = standIns({ erlfmt: WIDE });
  const { handle, suggested, check } = await botOn({ '.efmt.yml': `formatter: ${formatter}\n` }, ONE_FAULT);
  await handle(poolWith(tools, listed));
  expect([suggested(), tools.runs(), check().output.summary]).toEqual([
    [],
    [],
    expect.stringContaining(code),
  ]);
});

test('a pull request chooses neither the formatter nor its options', async () => {
  const tools = standIns({ erlfmt: WIDE, erlalign: 'text' });
  const rebar = (width) => ({ 'rebar.config': `{erlfmt, [{print_width,  ${width}}]}.\n` });
  const changes = { ...ONE_FAULT, ...rebar(10), '.efmt.yml': 'formatter: erlalign\n' };
  const { handle } = await botOn({ ...ERLFMT, ...rebar(72) }, changes);
  await handle(poolWith(tools, 'erlfmt, erlalign'));
  expect(new Set(tools.runs().map(({ name, args }) => `${name} ${args[1]}`))).toEqual(new Set(['erlfmt 72']));
});

test('a failure is shown for its file, without the paths of the host', async () => {
  const erlfmt = `text.includes('bad') ? fail(process.cwd() + '/' + file + ':1: no') : ${WIDE}`;
  const { handle, suggested, check } = await botOn(ERLFMT, { ...ONE_FAULT, 'src/b.erl': 'bad() -> ok.\n' });
  await handle(poolWith(standIns({ erlfmt }), 'erlfmt'));
  expect(check().output.summary).toContain('erlfmt failed with exit code 3: src/b.erl:1: no (FMT-0502)');
  expect(suggested()).toEqual(['    {X,  1}.']);
});

test("the formatter's time does not count against the worker's own limit", async () => {
  const tools = standIns({ erlfmt: `(pause(2000), ${WIDE})` });
  const { handle, suggested } = await botOn(ERLFMT, ONE_FAULT);
  await handle(poolWith(tools, 'erlfmt', { timeoutMs: 5000 }));
  expect(suggested()).toEqual(['    {X,  1}.']);
});

test('a sweep takes its style, and does not reuse what was measured in another', async () => {
  const tools = standIns({ erlfmt: WIDE });
  const { sweep, repo, last } = await sweeping({ 'a.erl': erl('{X, 1}'), 'b.erl': erl('X') });
  const context = { ...poolWith(tools, 'erlfmt'), cache: new BlobCache() };
  expect((await sweep(context)).message).toBe('Nothing is left to format.');
  repo.commit('main', settings({ more: 'formatter: erlfmt\n' }));
  expect((await sweep()).failure.code).toBe('FMT-0500');
  expect(
    (await sweep({ ...context, ...poolWith(standIns({ erlfmt: "fail('no')" }), 'erlfmt') })).message,
  ).toMatch(/wrong with the 2 files left/);
  await sweep(context);
  expect(last().read('a.erl')).toBe(erl('{X,  1}'));
});

test.each([
  ['erlfmt', 0, ['    {X,  1}.']],
  ['', 2, []],
])('the Action with allow-formatters: %j', async (input, exitCode, suggestions) => {
  const { github, suggested } = await botOn(ERLFMT, ONE_FAULT);
  const { env } = standIns({ erlfmt: WIDE });
  const result = await runAction(github, { inputs: { 'allow-formatters': input }, env });
  expect([result.exitCode, suggested()]).toEqual([exitCode, suggestions]);
});

test('a form that the formatter would rewrite fails the check', async () => {
  const tools = standIns({ erlfmt: `text.replaceAll("'", '')` });
  const base = { '.efmt.yml': 'formatter: erlfmt\nreview: {check: failure}\n' };
  const { handle, check } = await botOn(base, { 'src/a.erl': erl("{X, 'a'}") });
  await handle(poolWith(tools, 'erlfmt'));
  expect(check()).toMatchObject({ conclusion: 'failure', output: { annotations: [{ title: 'FMT-0010' }] } });
});

test('a plugin that is built in the repository is never run', async () => {
  const tools = standIns({ erl: WIDE });
  const ebin = '_build/default/plugins/erlalign/ebin';
  const built = {
    [`${ebin}/erlalign.app`]: '{application, erlalign, []}.\n',
    [`${ebin}/erlalign.beam`]: 'FOR1',
  };
  const { handle, check } = await botOn({ '.efmt.yml': 'formatter: erlalign\n', ...built }, ONE_FAULT);
  await handle(poolWith(tools, 'erlalign'));
  expect([tools.runs(), check().output.title]).toEqual([[], 'efmt-bot could not finish']);
});
