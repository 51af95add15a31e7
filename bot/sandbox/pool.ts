import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { EfmtError } from '../../engine/problems/problem.ts';
import { type Host, readHost } from '../../local/formatters/host.ts';
import { textAt } from '../basics/json.ts';
import { BotProblems } from '../basics/problems.ts';
import { Clock } from './protocol.ts';

export interface PoolOptions {
  readonly size?: number;
  /** For one task, such as formatting one file. */
  readonly timeoutMs?: number;
  /** Each worker's heap. */
  readonly memoryMb?: number;
  /** Which other formatters may run, and how. By default none may. */
  readonly host?: Host;
  /** The built worker. Needed only when this module runs from source. */
  readonly script?: URL;
}

/** Worker threads for everything whose cost a repository's content decides. They start on first use. */
export class FormatPool {
  readonly #options: Required<PoolOptions>;
  readonly #workers = new Set<Worker>();
  readonly #idle = new Set<Worker>();
  readonly #waiting: (() => void)[] = [];
  #freeSlots: number;

  constructor({
    // One core is left to the event loop, which has webhooks to answer.
    size = Math.min(Math.max(availableParallelism() - 1, 1), 4),
    timeoutMs = 20_000,
    memoryMb = 512,
    host = readHost({}),
    script = new URL('./pull-request.worker.js', import.meta.url),
  }: PoolOptions = {}) {
    this.#options = { size, timeoutMs, memoryMb, host, script };
    this.#freeSlots = size;
  }

  /** Resolves with a worker's reply. A worker that exceeds a cap is ended, and the next task gets a new one. */
  async run<Reply>(message: unknown): Promise<Reply> {
    if (this.#freeSlots > 0) this.#freeSlots--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await this.#runOnWorker<Reply>(message);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#freeSlots++;
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#workers].map((worker) => worker.terminate()));
  }

  async #runOnWorker<Reply>(message: unknown): Promise<Reply> {
    const [worker = this.#start()] = this.#idle;
    this.#idle.delete(worker);
    try {
      const reply = await ask<Reply>(worker, message, this.#options);
      this.#idle.add(worker);
      return reply;
    } catch (error) {
      await worker.terminate();
      throw error;
    }
  }

  #start(): Worker {
    const { script, memoryMb, host } = this.#options;
    const worker = new Worker(script, {
      // Neither the host's secrets nor its preloaded modules belong in a worker.
      env: {},
      execArgv: [],
      workerData: host,
      resourceLimits: { maxOldGenerationSizeMb: memoryMb },
    });
    this.#workers.add(worker);
    // An error reaches the task through `ask`. One with no task must not end the process.
    worker.on('error', () => {});
    worker.once('exit', () => {
      this.#workers.delete(worker);
      this.#idle.delete(worker);
    });
    worker.unref();
    return worker;
  }
}

async function ask<Reply>(worker: Worker, message: unknown, caps: Required<PoolOptions>): Promise<Reply> {
  const deadline = new AbortController();
  let [timeLeft, since] = [caps.timeoutMs, performance.now()];
  const startClock = () => setTimeout(() => deadline.abort(), Math.max(timeLeft, 0));
  let timer = startClock();
  try {
    worker.postMessage(message);
    for await (const [reply] of on(worker, 'message', { signal: deadline.signal })) {
      if (reply === Clock.stop) {
        clearTimeout(timer);
        timeLeft -= performance.now() - since;
      } else if (reply === Clock.start) [since, timer] = [performance.now(), startClock()];
      else return reply;
    }
    throw new Error('the worker sent no reply');
  } catch (error) {
    if (deadline.signal.aborted) throw overCap(`took longer than the limit of ${caps.timeoutMs / 1000} s`);
    if (textAt(error, 'code') !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw overCap(`needed more than the limit of ${caps.memoryMb} MB of memory`);
  } finally {
    clearTimeout(timer);
  }
}

function overCap(what: string): EfmtError {
  return new EfmtError(BotProblems.tooCostly, `formatting ${what}`);
}
