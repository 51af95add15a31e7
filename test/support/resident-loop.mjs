// The other side of resident.ts. It ends when the test file's process does.
import { closeSync, openSync, readFileSync, readSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [CALLS, STATUSES] = [3, 4];
const folder = process.argv[2];

process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

for (let count = 0; readSync(CALLS, Buffer.alloc(1)) > 0; count++) {
  const { argv, cwd, env } = JSON.parse(readFileSync(join(folder, 'call'), 'utf8'));
  // A file that is opened gets the lowest free descriptor.
  for (const [descriptor, name] of ['stdin', 'stdout', 'stderr'].entries()) {
    closeSync(descriptor);
    openSync(join(folder, name), descriptor === 0 ? 'r' : 'w');
  }
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.argv = [process.execPath, ...argv];
  process.exitCode = 0;

  // The query has the entry module run again. What it imports stays loaded.
  await import(new URL(`./main.js?${count}`, pathToFileURL(argv[0])));
  await new Promise((idle) => setImmediate(() => process.once('beforeExit', idle)));
  for (const event of ['uncaughtException', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.removeAllListeners(event);
  writeSync(STATUSES, Uint8Array.of(process.exitCode));
}
