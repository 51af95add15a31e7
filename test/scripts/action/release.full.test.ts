import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { botOn, ONE_FAULT } from '../../bot/harness.ts';
import { runAction } from '../../support/action.ts';
import { publishCheckout } from '../../support/checkout.ts';
import { testProxy } from '../../support/proxy.ts';
import { scratchFolder } from '../../support/scratch.ts';

// One test, since all of it needs the install.
test('a plain checkout builds itself, and makes a release ref that needs no build', async () => {
  const { github, repo, pull } = await botOn({}, ONE_FAULT);
  const checkout = publishCheckout(scratchFolder());
  const plain = await runAction(github, { root: checkout.dir });
  expect([plain.exitCode, pull.reviews.length], plain.stderr).toEqual([0, 1]);
  expect(plain.stdout).toMatch(/^Building efmt-bot/);
  expect((await runAction(github, { root: checkout.dir })).stdout).not.toContain('Building');

  const release = (...args) => checkout.run('npm', ['run', '--silent', 'release-action', '--', ...args]);
  const tip = (name) => checkout.git('rev-parse', name).trim();
  const source = tip('main');
  expect(release('main').stderr).toContain('holds something other than releases');
  expect(release('a..b').stderr).toContain('not a branch name');
  expect(release().stdout).toContain(`uses: OWNER/efmt-bot@${tip('action')}`);
  const first = tip('action');
  expect([tip('HEAD'), checkout.git('status', '--porcelain')]).toEqual([source, '']);
  checkout.write('LICENSE', 'changed');
  expect(release().stderr).toContain('Commit or stash');
  checkout.commit({});
  expect([release().status, tip('action^')]).toEqual([0, first]);

  // Another formatter and a proxy load the packages that a plain review does not.
  const clone = scratchFolder();
  clone.git('clone', '-q', '-b', 'action', checkout.dir, '.');
  const command = JSON.stringify([process.execPath, '-e', 'process.stdin.pipe(process.stdout)']);
  const proxy = await testProxy(new URL(github.url).port);
  const options = {
    root: clone.dir,
    inputs: { 'allow-formatters': command },
    env: { PATH: '', http_proxy: proxy.host, no_proxy: '', NO_PROXY: '' },
  };
  repo.openPull(ONE_FAULT);
  expect(await runAction(github, options)).toMatchObject({
    exitCode: 0,
    stderr: '',
    stdout: expect.stringMatching(/^Suggested 1/),
  });
  repo.commit('main', { '.efmt.yml': `formatter:\n  command: ${command}\n` });
  expect((await runAction(github, options)).outputs.conclusion).toBe('success');
  expect([proxy.tunnels.length > 0, existsSync(clone.path('scripts/build.mjs'))]).toEqual([true, false]);
});

test('a checkout that cannot be built fails with an annotation, and its build sees no token', async () => {
  const { github } = await botOn({}, ONE_FAULT);
  const checkout = publishCheckout(scratchFolder({ 'node_modules/.keep': '' }));
  checkout.write('scripts/build.mjs', 'console.log(JSON.stringify(process.env)); process.exit(1);');
  const { exitCode, stdout } = await runAction(github, { root: checkout.dir });
  expect([exitCode, stdout]).toEqual([
    2,
    expect.stringMatching(/INPUT_COMMAND.*^::error::efmt-bot cannot be built/ms),
  ]);
  expect(stdout).not.toContain('ghs_');
});
