import type { Logger } from '../../github/transport.ts';
import { CONCURRENCY, type LaneWorker, type Mailboxes, type Queue, type Task } from './queue.ts';

/** While closing, a lane that is put off is waited for only if it is due this soon after the start. */
const DRAIN_PATIENCE_MS = 20_000;

class MemoryMailboxes implements Mailboxes {
  readonly lanes = new Map<string, Map<string, Task>>();
  readonly #heldUntil = new Map<number, number>();

  async list(lane: string): Promise<Task[]> {
    return [...(this.lanes.get(lane)?.values() ?? [])];
  }

  async settle({ lane, slot, id }: Task, next?: Task): Promise<void> {
    const slots = this.lanes.get(lane);
    if (slots?.get(slot)?.id !== id) return;
    if (next) slots.set(slot, next);
    else slots.delete(slot);
  }

  async hold(installation: number, ms: number): Promise<void> {
    this.#heldUntil.set(installation, Math.max(Date.now() + ms, this.#heldUntil.get(installation) ?? 0));
  }

  async heldFor(installation: number): Promise<number> {
    return (this.#heldUntil.get(installation) ?? 0) - Date.now();
  }
}

/** The default queue. A lane that has a mailbox is in exactly one state: ready, running or put off. */
export class MemoryQueue implements Queue {
  readonly #mailboxes = new MemoryMailboxes();
  readonly #ready: string[] = [];
  readonly #putOff = new Map<string, { due: number; timer: NodeJS.Timeout }>();
  readonly #work: LaneWorker;
  readonly #log: Logger;
  #running = 0;
  #deadline = Number.POSITIVE_INFINITY;
  #onDrained?: () => void;

  constructor(work: LaneWorker, log: Logger) {
    this.#work = work;
    this.#log = log;
  }

  async add(task: Task): Promise<void> {
    const slots = this.#mailboxes.lanes.get(task.lane);
    this.#mailboxes.lanes.set(task.lane, (slots ?? new Map<string, Task>()).set(task.slot, task));
    if (!slots) this.#schedule(task.lane, 0);
  }

  /** There is no other instance. */
  async claim(): Promise<boolean> {
    return true;
  }

  isHealthy(): boolean {
    return true;
  }

  close(): Promise<void> {
    this.#deadline = Date.now() + DRAIN_PATIENCE_MS;
    for (const [lane, { due, timer }] of [...this.#putOff]) {
      clearTimeout(timer);
      this.#putOff.delete(lane);
      this.#schedule(lane, due - Date.now());
    }
    return new Promise((resolve) => {
      this.#onDrained = resolve;
      this.#advance();
    });
  }

  #schedule(lane: string, delayMs: number): void {
    const due = Date.now() + delayMs;
    if (delayMs > 0 && due > this.#deadline) {
      this.#log.warn({ lane, delayMs }, 'job dropped: it cannot run before the service stops');
      this.#mailboxes.lanes.delete(lane);
      return;
    }
    const timer = setTimeout(() => {
      this.#putOff.delete(lane);
      this.#ready.push(lane);
      this.#advance();
    }, delayMs);
    this.#putOff.set(lane, { due, timer });
  }

  #advance(): void {
    for (const lane of this.#ready.splice(0, CONCURRENCY - this.#running)) void this.#run(lane);
    if (this.#mailboxes.lanes.size === 0) this.#onDrained?.();
  }

  async #run(lane: string): Promise<void> {
    this.#running++;
    const delayMs = await this.#work(lane, this.#mailboxes);
    this.#running--;
    if (this.#mailboxes.lanes.get(lane)?.size) this.#schedule(lane, delayMs ?? 0);
    else this.#mailboxes.lanes.delete(lane);
    this.#advance();
  }
}
