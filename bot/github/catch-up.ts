import type { GitHub } from './client.ts';
import { pauseBeforeLooking } from './write-once.ts';

const READS = 4;

/** Reads again for a few seconds while the API lags behind a push. Gives the last answer, stale or not. */
export async function catchUp<T>(github: GitHub, read: () => Promise<T>, isStale: (answer: T) => boolean) {
  for (let reads = 1; ; reads++) {
    const answer = await read();
    if (!isStale(answer) || reads === READS) return answer;
    await pauseBeforeLooking(github);
  }
}
