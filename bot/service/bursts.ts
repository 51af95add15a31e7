// Jobs and webhooks share one event loop, and only webhooks have a deadline.
import { setTimeout as sleep } from 'node:timers/promises';

/** A burst is over when no webhook has come for this long. */
const QUIET_MS = 100;
/** Beyond this it is steady traffic, which must not hold jobs up. */
const LONGEST_BURST_MS = 2000;

/** Lets jobs give way to a burst of webhooks. */
export class Bursts {
  #first = Number.NEGATIVE_INFINITY;
  #latest = Number.NEGATIVE_INFINITY;

  noteWebhook(now = performance.now()): void {
    if (now - this.#latest > QUIET_MS) this.#first = now;
    this.#latest = now;
  }

  remainingMs(now = performance.now()): number {
    return Math.max(Math.min(this.#latest + QUIET_MS, this.#first + LONGEST_BURST_MS) - now, 0);
  }

  async passed(): Promise<void> {
    while (this.remainingMs() > 0) await sleep(this.remainingMs());
  }
}
