// What the runner starts: it turns the Action's inputs into a command line. A release ref holds the built
// program, and a plain checkout is built first, so nothing but Node's own modules can be imported here.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PROGRAM = join(ROOT, 'dist/efmt-bot.js');
const BUILT_IN_RUN = join(ROOT, 'node_modules/.built-in-run');
const COULD_NOT_RUN = 2;

const { env } = process;
const input = (name) => env[`INPUT_${name.toUpperCase()}`]?.trim() ?? '';

buildIfNeeded();

env.GITHUB_TOKEN = input('token');
env.EFMT_ALLOW_FORMATTERS = input('allow-formatters') || env.EFMT_ALLOW_FORMATTERS || '';
const logs = input('diagnostics').match(/\S(.*\S)?/g) ?? [];
process.argv = [
  process.execPath,
  PROGRAM,
  input('command') || 'review',
  ...(/^true$/i.test(input('dry-run')) ? ['--dry-run'] : []),
  ...logs.flatMap((path) => ['--diagnostics', path]),
];
await import(pathToFileURL(PROGRAM).href);

function buildIfNeeded() {
  const thisRun = `${env.GITHUB_RUN_ID}.${env.GITHUB_RUN_ATTEMPT}`;
  // A self-hosted runner may keep what an earlier run built from older source.
  const isLeftOver = existsSync(BUILT_IN_RUN) && readFileSync(BUILT_IN_RUN, 'utf8') !== thisRun;
  const needsInstall = isLeftOver || !existsSync(join(ROOT, 'node_modules'));
  if (!needsInstall && existsSync(PROGRAM)) return;
  console.log('Building efmt-bot. A release ref needs no build: see docs/action.md.');
  if (needsInstall) {
    const npm = findNpm() ?? giveUp('there is no npm. Install Node in an earlier step, or use a release ref');
    runNode('npm ci', npm, 'ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund');
    writeFileSync(BUILT_IN_RUN, 'unfinished');
  }
  runNode('the build script', 'scripts/build.mjs');
  if (needsInstall) writeFileSync(BUILT_IN_RUN, thisRun);
}

/** npm's own script, which needs no shell on Windows and no `node` on PATH. */
function findNpm() {
  const folders = [dirname(process.execPath), ...(env.PATH ?? '').split(delimiter).filter(Boolean)];
  const places = ['../lib/node_modules', 'node_modules', '../share/nodejs'];
  return folders
    .flatMap((folder) => places.map((place) => join(folder, place, 'npm/bin/npm-cli.js')))
    .find(existsSync);
}

/** Without the token, which a build has no use for. */
function runNode(what, ...args) {
  const withoutToken = { ...env, INPUT_TOKEN: undefined };
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, env: withoutToken, stdio: 'inherit' });
  if (status !== 0) giveUp(`${what} failed`);
}

function giveUp(reason) {
  console.log(`::error::efmt-bot cannot be built: ${reason}`);
  process.exit(COULD_NOT_RUN);
}
