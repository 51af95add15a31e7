/** The job was not finished. Running it again after `delayMs` repeats nothing that it already did. */
export class RetryLater extends Error {
  override readonly name = 'RetryLater';
  readonly reason: 'rate-limit' | 'unavailable';
  readonly delayMs: number;

  constructor(reason: RetryLater['reason'], delayMs: number) {
    super(reason === 'rate-limit' ? "GitHub's rate limit was reached" : 'GitHub is not answering');
    this.reason = reason;
    this.delayMs = delayMs;
  }
}

/** A newer push made the job pointless. */
export class Superseded extends Error {
  override readonly name = 'Superseded';
}
