import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { botOn, ONE_FAULT } from '../../bot/harness.ts';
import { sweeping } from '../../bot/sweep/harness.ts';
import { runAction } from '../../support/action.ts';
import { PROJECT_ROOT, scratchFolder } from '../../support/scratch.ts';

const read = (path) => parse(readFileSync(`${PROJECT_ROOT}/${path}`, 'utf8'));

test('every input of version 0.1.0 is there, with its default', () => {
  const defaults = (path) => Object.entries(read(path).inputs).map(([name, input]) => [name, input.default]);
  expect(defaults('action.yml')).toEqual(
    expect.arrayContaining(defaults('test/fixtures/bot/action-0.1.0.yml')),
  );
});

test.each([
  ['false', 1],
  ['true', 0],
])('with dry-run %s it posts %i reviews, and sets the outputs that it declares', async (dryRun, reviews) => {
  const { github, pull } = await botOn({}, ONE_FAULT);
  const { stdout, outputs } = await runAction(github, { inputs: { 'dry-run': dryRun } });
  expect([pull.reviews.length, stdout]).toEqual([
    reviews,
    expect.stringContaining('1 file needs formatting'),
  ]);
  expect(Object.keys(outputs)).toEqual(Object.keys(read('action.yml').outputs));
  expect(outputs).toMatchObject({ files: '1', suggestions: `${reviews}` });
});

test('each line of `diagnostics` is a file', async () => {
  const { github, check } = await botOn({}, ONE_FAULT);
  const logs = scratchFolder({
    'my erlc.log': 'src/a.erl:5:5: bad\n',
    '$(elvis).log': 'src/a.erl:5:rule:Bad.\n',
  });
  const diagnostics = `${logs.path('my erlc.log')}\n\n  ${logs.path('$(elvis).log')}\n`;
  await runAction(github, { inputs: { diagnostics } });
  expect(check().output.annotations.map(({ title }) => title)).toEqual(['FMT-0601', 'FMT-0603']);
});

test('the advice links to where the Action came from', async () => {
  const { github, pull } = await botOn({}, ONE_FAULT);
  await runAction(github, {
    env: { GITHUB_SERVER_URL: 'https://ghe.example', GITHUB_ACTION_REPOSITORY: 'acme/efmt-bot' },
  });
  expect(pull.reviews[0].body).toContain('<https://ghe.example/acme/efmt-bot>');
});

test('sweeps work with the permissions that version 0.1.0 asked for', async () => {
  const { github, sweeps } = await sweeping();
  const token = github.token({
    permissions: { contents: 'write', pull_requests: 'write', metadata: 'read' },
  });
  const scheduled = () => runAction(github, { inputs: { command: 'sweep-pr', token } });
  expect(await scheduled()).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/^Opened sweep #1/) });
  expect(await scheduled()).toMatchObject({ exitCode: 0, stdout: 'Sweep #1 is open and up to date.' });
  expect(sweeps()).toHaveLength(1);
});
