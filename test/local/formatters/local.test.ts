// Another formatter through the hook, status, sweep and the merge driver.
import { describe, expect, test } from 'vitest';
import { EDITED, EDITED_WIDE, editedRepo, OLD, WIDE } from './stand-ins.ts';

describe('the hook', () => {
  test('formats what is staged, and keeps what is not', () => {
    const { repo, bot, git } = editedRepo();
    bot(['install']);
    git('add', 'a.erl');
    repo.write('a.erl', `${EDITED}later(1,2) -> ok.\n`);
    expect(git('commit', '-m', 'edit').stderr).toBe('efmt-bot: formatted the staged changes in a.erl\n');
    expect(repo.git('show', 'HEAD:a.erl')).toBe(EDITED_WIDE);
    expect(repo.read('a.erl')).toBe(`${EDITED_WIDE}later(1,2) -> ok.\n`);
  });

  test.each([
    ['is not allowed', { allowed: false }, /efmt-bot allow.*\n.*this commit is not formatted/],
    ['is missing', { formatter: '{command: [absent]}' }, /FMT-0501.*\n.*this commit is not formatted/],
    ['fails', { programs: { wide: "fail('no')" } }, /a\.erl: not formatted, because wide failed/],
  ])('commits the text as it is, and says so, when the formatter %s', (_, setup, message) => {
    const { repo, bot, git } = editedRepo(setup);
    bot(['install']);
    expect(git('commit', '-am', 'edit')).toMatchObject({ status: 0, stderr: expect.stringMatching(message) });
    expect(repo.git('show', 'HEAD:a.erl')).toBe(EDITED);
  });

  test('that checks refuses a commit it cannot check, and install says so beforehand', () => {
    const { bot, git } = editedRepo({ allowed: false });
    expect(bot(['install', '--check'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('FMT-0500'),
    });
    const refusal = expect.stringMatching(/efmt-bot allow.*\n.*the commit is refused/);
    expect(git('commit', '-am', 'edit')).toMatchObject({ status: 1, stderr: refusal });
  });
});

test('sweeps end at what the formatter gives, and status follows', () => {
  const legacy = 'f() -> {1,2}.\ng() -> {3,4}.\nh() -> {5,  6}.\n';
  const { repo, bot } = editedRepo({ files: { 'b.erl': legacy } });
  repo.write('a.erl', OLD);
  const inStyle = () => JSON.parse(bot(['status', '--json']).stdout).forms.inStyle;
  for (const forms of [1, 2, 3]) {
    expect(inStyle()).toBe(forms);
    bot(['sweep', '--commit', '--max-lines', '1']);
  }
  expect([inStyle(), repo.git('show', 'HEAD:b.erl')]).toEqual([4, legacy.replace(/, */g, ',  ')]);
});

test('status counts a file that the formatter fails on as out of style', () => {
  const { repo, bot } = editedRepo({ programs: { wide: `text.includes('bad') ? fail('no') : ${WIDE}` } });
  repo.write('a.erl', OLD);
  for (const name of ['b', 'c', 'd']) repo.write(`${name}.erl`, 'bad() -> ok.\n');
  const { status, stdout } = bot(['status', '--json', '--base', 'HEAD']);
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { base: { before: 1, now: 4 }, unparsed: Array(3).fill({ code: 'FMT-0502' }) },
  ]);
  expect(bot(['status', '--base', 'HEAD']).stdout).toMatch(
    /Trouble with the formatter:\n {2}b\.erl: .*exit code 3: no .*with your formatter/s,
  );
});

test.each([
  [true, 0, 'old() ->\n  g(1,  2),\n  g(3,  4).\n', ''],
  [false, 1, expect.stringContaining('<<<<<<<'), 'efmt-bot allow'],
])('the merge driver merges past a sweep only if allowed: %s', (allowed, status, text, message) => {
  const { repo, bot, git } = editedRepo({ allowed });
  repo.git('checkout', '-q', '-b', 'topic');
  repo.commit({});
  repo.git('checkout', '-q', 'main');
  repo.commit({ 'a.erl': OLD.replace('1,2', '1,  2') });
  bot(['install', '--merge-driver']);
  expect(git('merge', '--no-edit', 'topic')).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
  expect(repo.read('a.erl')).toEqual(text);
});
