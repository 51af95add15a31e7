import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { callResident } from './resident.ts';

export const PROJECT_ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(PROJECT_ROOT, 'dist/efmt-bot.cjs');

const AMBIENT = /^(GIT_|GITHUB_|EFMT_|ERL_LIBS$|CI$|NO_COLOR$|FORCE_COLOR$|NODE_EXTRA_CA_CERTS$)/;

/** The environment of a user with no settings of their own. */
export const cleanEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !AMBIENT.test(name))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
  GIT_EDITOR: 'true',
};

/** A folder in which to run real commands. */
export class Scratch {
  constructor(dir) {
    this.dir = dir;
  }

  path(relative) {
    return join(this.dir, relative);
  }

  write(relative, content) {
    mkdirSync(dirname(this.path(relative)), { recursive: true });
    writeFileSync(this.path(relative), content);
  }

  read(relative, encoding = 'utf8') {
    return readFileSync(this.path(relative), encoding);
  }

  /** Returns `{ status, stdout, stderr }`. `cwd` is relative to this folder and `env` is added to `cleanEnv`. */
  run(command, args, { cwd = '.', env = {}, ...options } = {}) {
    return spawnSync(command, args, {
      cwd: this.path(cwd),
      env: { ...cleanEnv, ...env },
      encoding: 'utf8',
      maxBuffer: 1 << 30,
      ...options,
    });
  }

  /** Starts the program as a user does. */
  efmtBot(args, options = {}) {
    return this.run(process.execPath, [BIN, ...args], options);
  }

  /** Like `efmtBot`, without a new process. The streams are files, and there are no signals. */
  call(args, { cwd = '.', env = {}, ...options } = {}) {
    return callResident([BIN, ...args], { cwd: this.path(cwd), env: { ...cleanEnv, ...env }, ...options });
  }

  /** Returns standard output, and throws when git fails. */
  git(...args) {
    const { status, stdout, stderr } = this.run('git', args);
    if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}${stdout}`);
    return stdout;
  }

  /** Writes `files` and commits everything, without running pre-commit hooks. */
  commit(files, message = 'change') {
    for (const [path, content] of Object.entries(files)) this.write(path, content);
    this.git('add', '-A');
    this.git('commit', '-q', '--no-verify', '--allow-empty', '-m', message);
  }
}

/** A folder holding `files`, removed when the running test ends. */
export function scratchFolder(files = {}) {
  const folder = new Scratch(realpathSync(mkdtempSync(join(tmpdir(), 'efmt-bot-test-'))));
  onTestFinished(() => rmSync(folder.dir, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) folder.write(path, content);
  return folder;
}

/** What `git init` makes, less the samples, and without the housekeeping process that follows each commit. */
const EMPTY_REPOSITORY = {
  '.git/HEAD': 'ref: refs/heads/main\n',
  '.git/config':
    '[core]\n\trepositoryformatversion = 0\n\tfilemode = true\n\tbare = false\n\tfsync = none\n' +
    '[maintenance]\n\tauto = false\n',
};

/** A repository on branch `main` whose one commit holds `files`. Without `files` it has no commit. */
export function scratchRepo(files = undefined) {
  const repo = scratchFolder(EMPTY_REPOSITORY);
  for (const name of ['objects', 'refs', 'hooks', 'info']) mkdirSync(repo.path(`.git/${name}`));
  if (files) repo.commit(files, 'base');
  return repo;
}
