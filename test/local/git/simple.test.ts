import { expect, onTestFinished, test, vi } from 'vitest';
import { readSetting } from '../../../local/git/config.ts';
import { openRepository } from '../../../local/git/repository.ts';
import { withGit } from '../../../local/git/simple.ts';
import { scratchRepo } from '../../support/scratch.ts';

test("simple-git runs with the user's environment, whatever that sets", async () => {
  onTestFinished(() => vi.unstubAllEnvs());
  const env = {
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: 'core.hooksPath',
    GIT_CONFIG_VALUE_0: 'shared',
    GIT_CONFIG_PARAMETERS: "'core.sshCommand'='ssh -v'",
    GIT_SSH_COMMAND: 'ssh',
    EDITOR: 'vi',
    PAGER: 'less',
  };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const repository = openRepository(scratchRepo().dir);
  expect(await readSetting(repository, 'core.hooksPath')).toMatchObject({ value: 'shared' });
  expect(await readSetting(repository, 'core.sshCommand')).toMatchObject({ value: 'ssh -v' });
  expect(await readSetting(repository, 'core.absent')).toBeUndefined();
});

test('our own settings can be written', async () => {
  const repo = scratchRepo();
  const keys = ['merge.efmt-bot.driver', 'include.path', 'blame.ignoreRevsFile', 'efmt-bot.allowFormatter'];
  await withGit(openRepository(repo.dir), async (git) => {
    for (const key of keys) await git.addConfig(key, 'x');
  });
  for (const key of keys) expect(repo.git('config', key)).toBe('x\n');
});

test('a failure names the command and quotes git', async () => {
  const attempt = withGit(openRepository(scratchRepo().dir), (git) => git.raw('rev-list', 'nowhere'));
  await expect(attempt).rejects.toMatchObject({
    code: 'FMT-0201',
    message: expect.stringMatching(/^git rev-list failed: fatal: .*'nowhere'/),
  });
});
