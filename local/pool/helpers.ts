import {
  MessageChannel,
  type MessagePort,
  type ResourceLimits,
  receiveMessageOnPort,
  Worker,
} from 'node:worker_threads';
import type { Assignment } from './serve.ts';

/** For young objects, in all workers together. Left to itself, each would take this much. */
const NURSERY_MB = 48;

/** The worker threads of one run, and the results they have sent. */
export class Helpers<Setup, Input, Output> {
  private readonly results: Map<number, Output>;
  private readonly threads: { worker: Worker; port: MessagePort }[] = [];
  private readonly ended = new Set<number>();
  private readonly resourceLimits: ResourceLimits;
  private wake = () => {};

  constructor(results: Map<number, Output>, count: number) {
    this.results = results;
    this.resourceLimits = { maxYoungGenerationSizeMb: NURSERY_MB / count };
  }

  start(script: URL, assignment: Omit<Assignment<Setup, Input>, 'results'>): void {
    const { port1: port, port2: results } = new MessageChannel();
    const workerData: Assignment<Setup, Input> = { ...assignment, results };
    // Forwarding a worker's output would set up Node's streams, which make a pipe non-blocking.
    const output = { stdout: true, stderr: true };
    const worker = new Worker(script, {
      workerData,
      transferList: [results],
      resourceLimits: this.resourceLimits,
      ...output,
    });
    port.on('message', (message) => this.accept(message));
    // The main thread does a failed worker's job again, and so meets the error itself.
    worker.on('error', () => {});
    worker.on('exit', () => {
      this.ended.add(assignment.thread);
      this.wake();
    });
    this.threads.push({ worker, port });
  }

  /** Takes in what has been sent, without a turn of the event loop. */
  collect(): void {
    for (const { port } of this.threads) {
      for (let sent = receiveMessageOnPort(port); sent; sent = receiveMessageOnPort(port))
        this.accept(sent.message);
    }
  }

  hasEnded(thread: number): boolean {
    return this.ended.has(thread);
  }

  /** Resolves when a result arrives or a thread ends. */
  news(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }

  /** A thread that may be in the middle of a job is left to finish it. */
  dismiss(areIdle: boolean): void {
    for (const { worker, port } of this.threads) {
      port.close();
      if (areIdle) void worker.terminate();
    }
  }

  private accept([job, output]: [number, Output]): void {
    this.results.set(job, output);
    this.wake();
  }
}
