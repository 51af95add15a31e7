// Runs one function over many files, on as many cores as the work is worth, and yields results in order.
import { Board, createBoard } from './board.ts';
import type { Prepare } from './serve.ts';

/** `setup`, the inputs and the outputs cross threads, so they are plain data. A Buffer arrives as a Uint8Array. */
export interface Work<Setup, Input, Output> {
  readonly prepare: Prepare<Setup, Input, Output>;
  /** A built `NAME.worker.ts` that calls `serveJobs(prepare)`. */
  readonly worker: URL;
  readonly setup: Setup;
  readonly inputs: readonly Input[];
  /** About how many bytes of source the job reads. */
  sizeOf(input: Input): number;
  readonly progress?: { update(done: number): void; clear(): void };
}

/** A new thread starts cold, and pays for itself only with this much to do. */
const BYTES_PER_THREAD = 1 << 20;

/** Each has a heap of its own, and more would pass the memory we promise to stay under. */
const MAX_THREADS = 4;

const MAIN_THREAD = 1;

export async function* runInOrder<Setup, Input, Output>(
  work: Work<Setup, Input, Output>,
): AsyncGenerator<Output> {
  const sizes = work.inputs.map((input) => work.sizeOf(input));
  const threads = threadsFor(sizes);
  let done = 0;
  try {
    for await (const output of threads > 1 ? onThreads(work, sizes, threads) : onThisThread(work)) {
      yield output;
      work.progress?.update(++done);
    }
  } finally {
    work.progress?.clear();
  }
}

function threadsFor(sizes: readonly number[]): number {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const worthwhile = Math.min(Math.floor(total / BYTES_PER_THREAD), sizes.length, MAX_THREADS);
  return worthwhile > 1
    ? Math.min(worthwhile, process.getBuiltinModule('node:os').availableParallelism())
    : 1;
}

function* onThisThread<Setup, Input, Output>(work: Work<Setup, Input, Output>): Generator<Output> {
  const run = work.prepare(work.setup);
  for (const input of work.inputs) yield run(input);
}

async function* onThreads<Setup, Input, Output>(
  { prepare, worker, setup, inputs }: Work<Setup, Input, Output>,
  sizes: readonly number[],
  threads: number,
): AsyncGenerator<Output> {
  const { Helpers } = await import('./helpers.ts');
  const shared = createBoard(sizes);
  const board = new Board(shared, MAIN_THREAD);
  const results = new Map<number, Output>();
  const helpers = new Helpers<Setup, Input, Output>(results, threads - 1);
  let due = 0;
  try {
    for (let thread = MAIN_THREAD + 1; thread <= threads; thread++) {
      helpers.start(worker, { setup, inputs, board: shared, thread });
    }
    const run = prepare(setup);
    while (due < inputs.length) {
      helpers.collect();
      if (results.has(due)) {
        yield results.get(due) as Output;
        results.delete(due);
        board.setDue(++due);
        continue;
      }
      const job = helpers.hasEnded(board.ownerOf(due)) ? due : board.take('give-up');
      if (job === undefined) await helpers.news();
      else results.set(job, run(inputs[job]));
    }
  } finally {
    board.stop();
    helpers.dismiss(due === inputs.length);
  }
}
