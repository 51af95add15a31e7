import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hookScript } from '../../hooks/install/script.ts';
import { shellQuote } from '../../hooks/launcher.ts';
import { BIN, PROJECT_ROOT, scratchFolder } from '../support/scratch.ts';
import {
  commit,
  committed,
  expectEverywhere,
  shop,
  shopRepo,
  stage,
  TIDY,
  tryCommit,
  UNTIDY,
  writeScript,
} from '../support/shop.ts';

const HOOK = '.git/hooks/pre-commit';
const INSTALLED = "it's/versions/node/v20.20.0/bin/node";
const WORKING = `exec ${shellQuote(process.execPath)} "$@"`;
const SHIM = 'echo "No version is set" >&2; exit 126';

/** A staged edit, under a hook installed by the Node at `INSTALLED`. `programs` are all that the machine has. */
function machineWith(programs, { check = false, program = BIN } = {}) {
  const [repo, machine] = [shopRepo(), scratchFolder({ 'usr/.keep': '' })];
  symlinkSync(repo.run('sh', ['-c', 'command -v git']).stdout.trim(), machine.path('usr/git'));
  for (const [path, text] of Object.entries(programs)) writeScript(machine, path, `#!/bin/sh\n${text}\n`);
  writeScript(repo, HOOK, hookScript(check, undefined, { node: machine.path(INSTALLED), program }));
  stage(repo, 'shop.erl', shop(UNTIDY));
  const PATH = ['.', ...['sh ims', 'usr'].map((folder) => machine.path(folder))].join(':');
  return { repo, options: { env: { PATH } } };
}

test.each([
  ['removed', { 'usr/node': WORKING }],
  [
    'a shim that fails, as is the first on PATH',
    { [INSTALLED]: SHIM, 'sh ims/node': SHIM, 'usr/node': WORKING },
  ],
  ["a shim that fails with the hook's own status", { [INSTALLED]: 'exit 1', 'usr/node': WORKING }],
  ['killed as it starts', { [INSTALLED]: 'kill -9 $$', 'usr/node': WORKING }],
  ['upgraded, and not on PATH', { [INSTALLED.replace('v20.20.0', 'v24.1.0')]: WORKING }],
])('the commit is formatted when the installed Node is %s', (_, programs) => {
  const { repo, options } = machineWith(programs);
  commit(repo, [], options);
  expectEverywhere(repo, shop(TIDY));
});

test('a Node that is too old says so in one line, and the next is used', () => {
  const old = WORKING.replace('"$@"', '--import "data:text/javascript,delete process.getBuiltinModule" "$@"');
  const { repo, options } = machineWith({ [INSTALLED]: old, 'usr/node': WORKING });
  expect(commit(repo, [], options)).toMatch(/^efmt-bot: needs Node\.js 20\.20 .*\nefmt-bot: formatted .*\n$/);
});

test('the efmt-bot on PATH takes over from one that went with its Node', () => {
  const other = WORKING.replace('"$@"', `${shellQuote(BIN)} "$@"`);
  const { repo, options } = machineWith({ 'usr/efmt-bot': other }, { program: '/gone/efmt-bot.js' });
  commit(repo, [], options);
  expectEverywhere(repo, shop(TIDY));
});

test("without a Node that works the commit goes on, and the repository's own `node` is not run", () => {
  const { repo, options } = machineWith({ [INSTALLED]: SHIM });
  writeScript(repo, 'node', `#!/bin/sh\n${WORKING}\n`);
  expect(commit(repo, [], options)).toContain('a Node.js that works was not found, so this commit is not');
  expect(committed(repo)).toBe(shop(UNTIDY));
});

test('a refusal is final, and is not repeated with the next Node', () => {
  const programs = { [INSTALLED]: SHIM, 'sh ims/node': WORKING, 'usr/node': WORKING };
  const { repo, options } = machineWith(programs, { check: true });
  const { status, stderr } = tryCommit(repo, [], options);
  expect([status, stderr.match(/changes are not formatted/g).length]).toEqual([1, 1]);
});

test.each([
  [false, 0],
  [true, 1],
])('with check %j, a program that is gone is reported, but only if it is needed', (check, status) => {
  const { repo, options } = machineWith(
    { [INSTALLED]: WORKING },
    { check, program: "/it's gone/efmt-bot.js" },
  );
  repo.write('notes.txt', '');
  repo.git('add', 'notes.txt');
  expect(commit(repo, ['--', 'notes.txt'], options)).toBe('');
  expect(tryCommit(repo, [], options)).toMatchObject({
    status,
    stderr: expect.stringContaining("/it's gone/efmt-bot.js was not found"),
  });
});

describe.each([
  ['pre-commit-v1', [], 0],
  ['pre-commit-v1-check', ['--check'], 1],
])('%s, as the first release wrote it', (name, flags, status) => {
  const stored = readFileSync(join(PROJECT_ROOT, 'test/fixtures/hooks', name), 'utf8');

  test('still runs', () => {
    const repo = shopRepo();
    const here = `node=${shellQuote(process.execPath)}\nprogram=${shellQuote(join(PROJECT_ROOT, 'dist/efmt-bot.js'))}\n`;
    writeScript(repo, HOOK, stored.replace(/^node=.*\nprogram=.*\n/m, here));
    stage(repo, 'shop.erl', shop(UNTIDY));
    expect(tryCommit(repo)).toMatchObject({ status, stderr: expect.stringContaining('formatted') });
    expect(repo.git('show', ':shop.erl')).toBe(shop(status ? UNTIDY : TIDY));
  });

  test('is upgraded by install and removed by uninstall, and the hook kept beside it survives', () => {
    const repo = shopRepo();
    const earlier = '#!/bin/sh\necho earlier\n';
    const asReleased = () => {
      writeScript(repo, HOOK, stored);
      writeScript(repo, `${HOOK}.before-efmt-bot`, earlier);
    };
    asReleased();
    expect(repo.call(['install', ...flags]).stdout).toContain('Updated');
    const launcher = { node: process.execPath, program: BIN };
    expect(repo.read(HOOK)).toBe(hookScript(flags.length > 0, earlier, launcher));
    rmSync(repo.path(HOOK));
    asReleased();
    expect(repo.call(['uninstall']).status).toBe(0);
    expect(repo.read(HOOK)).toBe(earlier);
  });
});
