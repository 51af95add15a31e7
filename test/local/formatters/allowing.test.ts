import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';
import { EDITED, EDITED_WIDE, editedRepo } from './stand-ins.ts';

const REFUSED = { status: 2, stderr: expect.stringMatching(/efmt-bot allow.*FMT-0500/) };

test.each([['changed', '-w'], ['status'], ['sweep', '--force']])('%s runs nothing unasked', (...args) => {
  const { repo, bot, runs } = editedRepo({ allowed: false });
  expect(bot(args)).toMatchObject(REFUSED);
  expect([runs(), repo.read('a.erl')]).toEqual([[], EDITED]);
});

test('allow says what it allows, once, and can be taken back', () => {
  const { repo, bot } = editedRepo();
  expect(bot(['allow']).stdout).toBe('Allowed to run in this clone: ["wide"]\n');
  expect(repo.git('config', '--get-all', 'efmt-bot.allowFormatter')).toBe('["wide"]\n');
  expect(bot(['changed']).status).toBe(1);
  bot(['allow', '--revoke']);
  expect(bot(['changed'])).toMatchObject(REFUSED);
});

test.each(['{command: [wide, more]}', '[{command: [wide]}, erlfmt]'])(
  'a change to %s is not allowed',
  (next) => {
    const { repo, bot, runs } = editedRepo();
    repo.write('.efmt.yml', `formatter: ${next}\n`);
    expect(bot(['changed'])).toMatchObject(REFUSED);
    expect(runs()).toEqual([]);
  },
);

test.each([
  ['[efmt, erlalign]', 'erlalign'],
  ['{command: [erlalign, "-"]}', '["erlalign","-"]'],
])('%s runs on what release 0.1.0 recorded for it', (formatter, grant) => {
  const { repo, bot } = editedRepo({ formatter, programs: { erlalign: 'text' }, allowed: false });
  repo.git('config', 'efmt-bot.allowFormatter', grant);
  expect(bot(['changed', '-w']).status).toBe(0);
});

test('a clone does not carry it', () => {
  const { repo, env } = editedRepo();
  const clone = scratchFolder();
  clone.git('clone', '-q', repo.dir, '.');
  clone.write('a.erl', EDITED);
  expect(clone.call(['changed'], { env })).toMatchObject(REFUSED);
});

test("the repository's own script is allowed only as it was", () => {
  const { repo, bot, folder } = editedRepo({ formatter: '{command: [tools/wide]}', allowed: false });
  repo.write('tools/wide', folder.read('bin/wide'));
  chmodSync(repo.path('tools/wide'), 0o755);
  bot(['allow']);
  expect(bot(['-C', 'tools', 'changed']).stdout).toContain('+  g(3,  4).');
  repo.write('tools/wide', `${folder.read('bin/wide')}// pulled\n`);
  expect(bot(['changed'])).toMatchObject(REFUSED);
});

test('a relative entry of PATH finds nothing in the repository', () => {
  const { repo, bot, folder } = editedRepo();
  repo.write('wide', folder.read('bin/wide'));
  chmodSync(repo.path('wide'), 0o755);
  expect(bot(['changed'], { PATH: `.::${process.env.PATH}` }).stderr).toContain('FMT-0501');
});

test.each([
  ['erlfmt, [wide, -n, 2]', EDITED_WIDE, 'formatted'],
  ['["wide","-n","2"]', EDITED_WIDE, 'formatted'],
  ['[wide]', EDITED, 'set EFMT_ALLOW_FORMATTERS to: ["wide","-n","2"] (FMT-0500)'],
  ['true', EDITED, 'FMT-0504'],
  ['[wide', EDITED, 'FMT-0504'],
])('EFMT_ALLOW_FORMATTERS=%s', (EFMT_ALLOW_FORMATTERS, text, message) => {
  const { repo, bot } = editedRepo({ formatter: '{command: [wide, -n, "2"]}', allowed: false });
  expect(bot(['changed', '-w'], { EFMT_ALLOW_FORMATTERS }).stderr).toContain(message);
  expect(repo.read('a.erl')).toBe(text);
});
