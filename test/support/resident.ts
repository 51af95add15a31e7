// Starting Node and loading the program take longer than most commands. So each test file keeps one
// process that runs command after command (resident-loop.mjs), and waits for it as for any other.
import { execFileSync, spawn } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, readSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const LOOP = fileURLToPath(new URL('./resident-loop.mjs', import.meta.url));

let resident;

/** Returns `{ status, stdout, stderr }`, as `spawnSync` does. */
export function callResident(argv, { cwd, env, input = '', encoding = 'utf8' }) {
  resident ??= start(env);
  const { folder, calls, statuses } = resident;
  writeFileSync(join(folder, 'call'), JSON.stringify({ argv, cwd, env }));
  writeFileSync(join(folder, 'stdin'), input);
  writeSync(calls, '.');
  const status = Buffer.alloc(1);
  if (readSync(statuses, status) === 0) {
    resident = undefined;
    throw new Error(`\`${argv.join(' ')}\` ended its process. Run it with efmtBot() to see why.`);
  }
  const [stdout, stderr] = ['stdout', 'stderr'].map((name) =>
    readFileSync(join(folder, name), encoding === 'buffer' ? null : encoding),
  );
  return { status: status[0], stdout, stderr };
}

function start(env) {
  const folder = mkdtempSync(join(tmpdir(), 'efmt-bot-resident-'));
  const paths = ['calls', 'statuses'].map((name) => join(folder, name));
  execFileSync('mkfifo', paths);
  const [calls, statuses] = paths.map(openBothEnds);
  const stdio = ['ignore', 'ignore', 'ignore', calls.read, statuses.write];
  spawn(process.execPath, [LOOP, folder], { env, stdio }).unref();
  closeSync(calls.read);
  closeSync(statuses.write);
  return { folder, calls: calls.write, statuses: statuses.read };
}

/** Opening one end of a named pipe waits until the other is open. */
function openBothEnds(path) {
  const both = openSync(path, 'r+');
  const ends = { read: openSync(path, 'r'), write: openSync(path, 'w') };
  closeSync(both);
  return ends;
}
