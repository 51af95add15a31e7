// A write that gets a 5xx may have landed, wholly or in part, and may still be landing.
import { setTimeout as sleep } from 'node:timers/promises';
import { GitHub } from './client.ts';
import { isOutage } from './errors.ts';

export const WRITE_ATTEMPTS = 3;

// A review's comments are reported to keep appearing for a minute.
const DEFAULT_SETTLE_MS = 60_000;
const LOOKS = 20;
const LOOKS_FOR_A_TRACE = 4;

/** Watches a write that lands bit by bit, and returns what never did. It waits less if none of it shows. */
export async function settle<T>(
  github: GitHub,
  look: (watcher: GitHub) => Promise<{ missing: T[]; begun: boolean }>,
) {
  // No newer push, short rate limit or outage ends the watch: the next job would post what is yet to land.
  const maxWaitMs = Math.max(github.connection.maxWaitMs ?? 0, DEFAULT_SETTLE_MS);
  const watcher = new GitHub({ ...github.connection, isSuperseded: undefined, maxWaitMs }, github);
  for (let looks = 1; ; looks++) {
    await pauseBeforeLooking(github);
    try {
      const seen = await look(watcher);
      if (seen.missing.length === 0 || looks >= (seen.begun ? LOOKS : LOOKS_FOR_A_TRACE)) return seen;
    } catch (error) {
      if (!isOutage(error) || looks >= LOOKS) throw error;
    }
  }
}

/**
 * For a write that lands whole or not at all. After an outage it is sent again only if `find` finds nothing.
 * A write that does no harm twice needs no `find`.
 */
export async function writeOnce<T>(
  github: GitHub,
  write: () => Promise<T>,
  find?: () => Promise<T | undefined>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await write();
    } catch (error) {
      if (!isOutage(error)) throw error;
      await pauseBeforeLooking(github);
      const landed = await find?.();
      if (landed !== undefined) return landed;
      if (attempt === WRITE_ATTEMPTS) throw error;
    }
  }
}

export function pauseBeforeLooking({ connection }: GitHub): Promise<void> {
  return sleep((connection.settleMs ?? DEFAULT_SETTLE_MS) / LOOKS);
}
