// Every opt-out, by every way of running, in efmt's style and in another formatter's.
import { describe, expect, test } from 'vitest';
import { botOn } from '../../bot/harness.ts';
import { settings, sweeping } from '../../bot/sweep/harness.ts';
import { scratchRepo } from '../../support/scratch.ts';
import { poolWith } from './pool.ts';
import { standIns } from './stand-ins.ts';

const TABLE = '-table([{1,    2},\n        {100,  3}]).\n';
const NEXT = '-next({1,2}).\n';

const FORMS = {
  'colon.erl': `%% erlfmt:ignore\n${TABLE}`,
  'dash.erl': `% erlfmt-ignore a reason\n${TABLE}`,
  'colon_range.erl': `%% erlfmt:ignore-begin\n${TABLE}${TABLE}%% erlfmt:ignore-end\n`,
  'dash_range.erl': `%% erlfmt-ignore-begin\n${TABLE}${TABLE}%% erlfmt-ignore-end\n`,
  'efmt.erl': `%% @efmt:off\n${TABLE}%% @efmt:on\n`,
};
const WHOLE_FILES = {
  'noformat.erl': `%%% % @noformat\n${TABLE}`,
  'attribute.erl': `-format(ignore).\n${TABLE}`,
  'bare.erl': `-format ignore.\n${TABLE}`,
  'comment.erl': `% @format ignore.\n${TABLE}`,
  'generated.erl': TABLE,
};

const followedBy = (files, form) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text + form]));
const TYPED = followedBy({ ...FORMS, ...WHOLE_FILES }, NEXT);
const readAll = (place) => Object.fromEntries(Object.keys(TYPED).map((path) => [path, place.read(path)]));

describe.each([
  ['efmt', '-next({1, 2}).\n'],
  ['erlalign', '-next({1,   2}).\n'],
])('with %s', (formatter, next) => {
  const expected = { ...TYPED, ...followedBy(FORMS, next) };
  const base = {
    ...settings({ lines: 100, more: `formatter: ${formatter}\n` }),
    '.gitattributes': 'generated.erl linguist-generated\n',
  };
  const environment = () => ({
    ...standIns({
      erlalign: "/noformat|format.ignore/.test(text) ? fail('ran') : text.replace(/, *(?!\\n)/g, ',   ')",
    }).env,
    EFMT_ALLOW_FORMATTERS: 'erlalign',
  });
  const pool = () => poolWith({ env: environment() }, 'erlalign');

  test('changed, on edits inside the regions', () => {
    const repo = scratchRepo(base);
    repo.commit(
      Object.fromEntries(Object.entries(TYPED).map(([path, text]) => [path, text.replaceAll('2', '5')])),
    );
    for (const [path, text] of Object.entries(TYPED)) repo.write(path, text);
    expect(repo.call(['changed', '-w'], { env: environment() }).status).toBe(0);
    expect(readAll(repo)).toEqual(expected);
  });

  test('the hook, on new files', () => {
    const repo = scratchRepo(base);
    repo.call(['install']);
    for (const [path, text] of Object.entries(TYPED)) repo.write(path, text);
    repo.git('add', '-A');
    repo.run('git', ['commit', '-m', 'add'], { env: environment() });
    expect(readAll({ read: (path) => repo.git('show', `HEAD:${path}`) })).toEqual(expected);
  });

  test('sweep, after which status finds nothing', () => {
    const repo = scratchRepo({ ...base, ...TYPED });
    const env = environment();
    repo.call(['sweep'], { env });
    expect(readAll(repo)).toEqual(expected);
    expect(JSON.parse(repo.call(['status', '--json'], { env }).stdout).lines.percent).toBe(100);
  });

  test("the bot's fix", async () => {
    const autoFix = { '.efmt.yml': `formatter: ${formatter}\nreview:\n  auto_fix: true\n` };
    const { handle, pull } = await botOn({ ...base, ...autoFix }, TYPED);
    await handle(pool());
    expect(readAll(pull)).toEqual(expected);
  });

  test("the bot's sweep", async () => {
    const { sweep, last } = await sweeping({ ...base, ...TYPED });
    await sweep(pool());
    expect(readAll(last())).toEqual(expected);
  });
});
