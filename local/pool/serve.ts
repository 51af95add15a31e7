import { type MessagePort, workerData } from 'node:worker_threads';
import { Board, type SharedBoard } from './board.ts';

/** Called once in each thread. The function it returns does one job, and must be safe to run again. */
export type Prepare<Setup, Input, Output> = (setup: Setup) => (input: Input) => Output;

export interface Assignment<Setup, Input> {
  readonly setup: Setup;
  readonly inputs: readonly Input[];
  readonly board: SharedBoard;
  readonly thread: number;
  /** Takes a `[job, output]` for each job done. */
  readonly results: MessagePort;
}

/** The whole body of a `NAME.worker.ts`. The bytes that `bulkOf` picks are handed over instead of copied. */
export function serveJobs<Setup, Input, Output>(
  prepare: Prepare<Setup, Input, Output>,
  bulkOf?: (output: Output) => Uint8Array | undefined,
): void {
  const { setup, inputs, board: shared, thread, results }: Assignment<Setup, Input> = workerData;
  const board = new Board(shared, thread);
  const run = prepare(setup);
  for (let job = board.take('wait'); job !== undefined; job = board.take('wait')) {
    const output = run(inputs[job]);
    const bulk = bulkOf?.(output);
    // A small Buffer shares its memory with others.
    results.postMessage(
      [job, output],
      bulk && bulk.length > Buffer.poolSize ? [bulk.buffer as ArrayBuffer] : [],
    );
  }
}
