import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { Board, createBoard } from '../../../local/pool/board.ts';
import { runInOrder } from '../../../local/pool/pool.ts';
import { PROJECT_ROOT, scratchFolder } from '../../support/scratch.ts';

const INPUTS = Array.from({ length: 50 }, (_, n) => n);

/** The main thread holds its first job until a worker has begun one, by running `workerJob`. */
async function runWithWorker(workerJob) {
  const outfile = scratchFolder().path('worker.mjs');
  const contents = `import { serveJobs } from './local/pool/serve.ts';
    serveJobs((begun) => (n) => { Atomics.store(begun, 0, 1); Atomics.notify(begun, 0); ${workerJob} });`;
  buildSync({
    stdin: { contents, resolveDir: PROJECT_ROOT },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
  });
  const outputs = [];
  for await (const output of runInOrder({
    prepare: (begun) => (n) => {
      Atomics.wait(begun, 0, 0);
      return [n, 'main'];
    },
    worker: pathToFileURL(outfile),
    setup: new Int32Array(new SharedArrayBuffer(4)),
    inputs: INPUTS,
    sizeOf: () => 4 << 20,
  })) {
    outputs.push(output);
  }
  return outputs;
}

const hasCores = process.getBuiltinModule('node:os').availableParallelism() > 1;

test.runIf(hasCores)('threads share the jobs, and results come in order', async () => {
  const outputs = await runWithWorker("return [n, 'worker'];");
  expect(outputs.map(([n]) => n)).toEqual(INPUTS);
  expect(outputs.map(([, thread]) => thread)).toContain('worker');
});

test.runIf(hasCores)('the job of a worker that dies is done again', async () => {
  expect(await runWithWorker("throw new Error('lost');")).toEqual(INPUTS.map((n) => [n, 'main']));
});

test('work runs only so far ahead of the output', () => {
  const board = new Board(createBoard([20 << 20, 20 << 20, 1]), 1);
  expect([board.take('give-up'), board.take('give-up'), board.take('give-up')]).toEqual([0, 1, undefined]);
  board.setDue(1);
  expect(board.take('give-up')).toBe(2);
});
