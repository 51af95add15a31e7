const FREE = 0;
const STOPPED = -1;

/** How much finished work may wait for its turn behind a slow job or a slow reader. */
const MAX_BYTES_AHEAD = 24 << 20;

export interface SharedBoard {
  /** For each job, the number of the thread that took it. */
  readonly owners: Int32Array;
  /** One cell: the job whose result is due next, or `STOPPED`. */
  readonly due: Int32Array;
  /** For each job, the size of all the jobs before it. */
  readonly offsets: readonly number[];
}

export function createBoard(sizes: readonly number[]): SharedBoard {
  const cells = (count: number) => new Int32Array(new SharedArrayBuffer(4 * count));
  const offsets = [0];
  for (const size of sizes) offsets.push(offsets[offsets.length - 1] + size);
  return { owners: cells(sizes.length), due: cells(1), offsets };
}

/** One thread's view of the jobs. Threads help themselves, so none waits for a busy one to hand out work. */
export class Board {
  private readonly shared: SharedBoard;
  private readonly thread: number;
  private cursor = 0;

  /** Threads are numbered from 1. */
  constructor(shared: SharedBoard, thread: number) {
    this.shared = shared;
    this.thread = thread;
  }

  /** Takes the first free job. When that is too far ahead, either blocks until it is not, or takes nothing. */
  take(whenAhead: 'wait' | 'give-up'): number | undefined {
    const { owners, due, offsets } = this.shared;
    while (this.cursor < owners.length) {
      const next = Atomics.load(due, 0);
      if (next === STOPPED) break;
      if (offsets[this.cursor] - offsets[next] > MAX_BYTES_AHEAD) {
        if (whenAhead === 'give-up') break;
        Atomics.wait(due, 0, next);
      } else {
        const job = this.cursor++;
        if (Atomics.compareExchange(owners, job, FREE, this.thread) === FREE) return job;
      }
    }
    return undefined;
  }

  ownerOf(job: number): number {
    return Atomics.load(this.shared.owners, job);
  }

  setDue(job: number): void {
    Atomics.store(this.shared.due, 0, job);
    Atomics.notify(this.shared.due, 0);
  }

  stop(): void {
    this.setDue(STOPPED);
  }
}
