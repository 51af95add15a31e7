import { type MessagePort, workerData } from 'node:worker_threads';
import { inlineSparingly } from '../optimiser.ts';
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

/** The whole body of a `NAME.worker.ts`. */
export function serveJobs<Setup, Input, Output>(prepare: Prepare<Setup, Input, Output>): void {
  const { setup, inputs, board: shared, thread, results }: Assignment<Setup, Input> = workerData;
  // Only now, since a thread starts faster under the flags that Node was built with.
  inlineSparingly();
  const board = new Board(shared, thread);
  const run = prepare(setup);
  for (let job = board.take('wait'); job !== undefined; job = board.take('wait')) {
    results.postMessage([job, run(inputs[job])]);
  }
}
