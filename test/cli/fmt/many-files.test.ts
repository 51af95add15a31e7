import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, cleanEnv, scratchFolder } from '../../support/scratch.ts';
import { HALF_BROKEN, largeProject, TIDY, UNTIDY } from './samples.ts';

const { files, contents } = largeProject();
const names = Object.keys(contents);

function start(folder, args) {
  return spawn(process.execPath, [BIN, 'fmt', ...args], { cwd: folder.dir, env: cleanEnv });
}

test('output keeps its order, and a pipe gets no progress bar', () => {
  const { status, stdout, stderr } = scratchFolder(contents).efmtBot(['fmt', ...names]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout === files.map(({ tidy }) => tidy).join('')).toBe(true);
});

test('-w writes them all, and reports in order', () => {
  const folder = scratchFolder({ ...contents, 'm05x.erl': HALF_BROKEN, 'm20x.erl': HALF_BROKEN });
  const { status, stderr } = folder.efmtBot(['fmt', '-w']);
  expect(status).toBe(1);
  expect(stderr.match(/^m\w+/gm)).toEqual(['m05x', 'm20x']);
  expect(files.filter(({ name, tidy }) => folder.read(name) !== tidy).map(({ name }) => name)).toEqual([]);
});

test('a closed pipe ends the run quietly', async () => {
  const child = start(scratchFolder(contents), names);
  const stderr = child.stderr.toArray();
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(await stderr).toEqual([]);
});

test('Ctrl-C leaves each file old or new, and no temporary one', async () => {
  // So much is said about each file that the run cannot end before we read on.
  const noise = '-a(1 2).\n'.repeat(500);
  const many = Array.from({ length: 60 }, (_, n) => `m${n}.erl`).sort();
  const folder = scratchFolder(Object.fromEntries(many.map((name) => [name, noise + UNTIDY])));
  const child = start(folder, ['-w']);
  child.stderr.once('data', () => child.kill('SIGINT'));
  expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  expect(readdirSync(folder.dir)).toEqual(many);
  expect(new Set(many.map((name) => folder.read(name).replace(noise, '').trimStart()))).toEqual(
    new Set([TIDY, UNTIDY]),
  );
});
