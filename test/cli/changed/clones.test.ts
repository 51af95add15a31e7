import { existsSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';
import { shop, shopRepo, stage, status, TIDY, UNTIDY } from '../../support/shop.ts';

const MODULES = [1, 2, 3, 4, 5];
const modules = (...lines) =>
  Object.fromEntries(MODULES.map((n) => [`src/m${n}.erl`, `%% ${n}\n${shop(...lines)}`]));

function partialClone(filter) {
  const [origin, clone] = [shopRepo(modules()), scratchFolder()];
  origin.git('config', 'uploadpack.allowFilter', 'true');
  origin.commit(modules(UNTIDY));
  clone.git(
    'clone',
    '-q',
    '-c',
    'maintenance.auto=false',
    `--filter=${filter}`,
    pathToFileURL(origin.dir).href,
    '.',
  );
  return { origin, clone };
}

test.each([
  ['blob:none', 1],
  ['tree:0', 2],
])('a clone with --filter=%s fetches the earlier versions at once', (filter, fetches) => {
  const { clone } = partialClone(filter);
  const env = { GIT_TRACE: clone.path('.git/trace') };
  expect(clone.call(['changed', '--base', 'HEAD~', '-w'], { env }).status).toBe(0);
  expect(clone.read('src/m5.erl')).toBe(modules(TIDY)['src/m5.erl']);
  expect(clone.read('.git/trace').match(/built-in: git fetch /g)).toHaveLength(fetches);
});

test('without its remote, a partial clone does not take legacy code for new', () => {
  const { origin, clone } = partialClone('blob:none');
  rmSync(origin.path('.git'), { recursive: true });
  expect(clone.call(['changed', '--base', 'HEAD~', '-w', 'src/m1.erl'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^src\/m1\.erl: git cat-file failed/),
  });
  expect(status(clone)).toBe('');
});

test('a change outside a sparse checkout fails the check, and is not written', () => {
  const repo = shopRepo({ 'in/a.erl': shop(), 'out/b.erl': shop() });
  repo.commit({ 'in/a.erl': shop(UNTIDY), 'out/b.erl': shop(UNTIDY) });
  repo.git('sparse-checkout', 'set', '--sparse-index', 'in');
  expect(repo.call(['changed', '--base', 'HEAD~', '-w'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^out\/b\.erl: .*FMT-0213/),
  });
  expect([repo.read('in/a.erl'), existsSync(repo.path('out'))]).toEqual([shop(TIDY), false]);
  expect(repo.call(['changed', '--base', 'HEAD~'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`-  ${UNTIDY},\n+  ${TIDY},\n`),
  });
});

test('settings and headers outside a sparse checkout still count', () => {
  const repo = shopRepo({
    '.efmt.yml': 'exclude: [app/src/vendor]\n',
    'app/rebar.config': '{efmt, [{exclude_file, "old"}]}.\n',
    'app/include/open.hrl': '-define(OPEN, begin).\n',
  });
  repo.git('sparse-checkout', 'set', '--no-cone', '/app/src/');
  for (const name of ['vendor/a', 'old', 'new']) {
    stage(repo, `app/src/${name}.erl`, '-include("open.hrl").\n\n\nf( X )-> ?OPEN X end.\n');
  }
  for (const flags of [[], ['--staged']]) {
    const { stdout, stderr } = repo.call(['changed', ...flags]);
    expect([stdout.match(/^\+\+\+ .*/gm), stderr]).toEqual([['+++ b/app/src/new.erl'], '']);
  }
});

test('a link that git checks out as a file is not code', () => {
  const repo = shopRepo();
  repo.git('config', 'core.symlinks', 'false');
  const id = repo.git('rev-parse', ':shop.erl').trim();
  repo.git('update-index', '--add', '--cacheinfo', `120000,${id},link.hrl`);
  repo.write('link.hrl', '../include/shared.hrl');
  expect(repo.call(['changed', '-w'])).toMatchObject({ status: 0, stderr: '' });
  repo.git('add', 'link.hrl');
  expect(repo.call(['changed', '--staged', '-w', 'link.hrl']).stderr).toMatch(
    /^link\.hrl: .*symbolic link.*\n$/,
  );
  expect([repo.read('link.hrl'), repo.git('show', ':link.hrl')]).toEqual(
    Array(2).fill('../include/shared.hrl'),
  );
});
