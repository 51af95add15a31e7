// Follows the Dockerfile's steps in scratch folders, so that no Docker engine is needed.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { testGitHub } from '../../support/github/for-test.ts';
import { PROJECT_ROOT, scratchFolder } from '../../support/scratch.ts';
import { BASE, PATH, testService, UNTIDY } from './fixtures.ts';

const linesOf = (name) => readFileSync(join(PROJECT_ROOT, name), 'utf8').split('\n');
const copy = (from, to) => cpSync(from, to, { recursive: true, verbatimSymlinks: true });

/** What .dockerignore lets through. Its only wildcards are in the top folder. */
function buildContext() {
  const context = scratchFolder();
  for (const line of linesOf('.dockerignore').filter((each) => each.startsWith('!'))) {
    const [start, end] = line.slice(1).split('*');
    const matches = (name) => name.startsWith(start) && name.endsWith(end);
    const paths = end === undefined ? [start] : readdirSync(PROJECT_ROOT).filter(matches);
    for (const path of paths) copy(join(PROJECT_ROOT, path), context.path(path));
  }
  return context;
}

/** The last stage's working folder. */
function buildImage(context) {
  const stages = [];
  for (const [instruction, ...words] of linesOf('Dockerfile').map((line) => line.split(' '))) {
    if (instruction === 'FROM') stages.push(scratchFolder());
    const stage = stages.at(-1);
    if (instruction === 'RUN') {
      const { status, stdout, stderr } = stage.run('sh', ['-c', words.join(' ')]);
      expect(status, stdout + stderr).toBe(0);
    } else if (instruction === 'COPY') {
      const origin = words[0] === '--from=build' ? stages[0] : context;
      const target = words.pop();
      for (const source of words.filter((word) => !word.startsWith('--'))) {
        const to = target.endsWith('/') ? join(target, basename(source)) : target;
        copy(origin.path(source.replace('/app/', '')), stage.path(to));
      }
    }
  }
  return stages.at(-1);
}

test('what the Dockerfile builds reviews a pull request', async () => {
  const image = buildImage(buildContext());
  const github = await testGitHub();
  const service = await testService(github, { cwd: image.dir, bin: image.path('dist/efmt-bot.js') }).ready();
  github.webhooks.connect(service.webhookUrl);
  const files = { [PATH]: BASE, '.efmt.yml': 'exclude: [gen/**]\n' };
  const pull = github.createRepo(files).openPull({ [PATH]: UNTIDY });
  await service.jobsDone(1);
  expect(pull.suggestions()).toHaveLength(1);
});
