import { MAX_FILE_BYTES } from '../../engine/problems/limits.ts';
import { readUpToLimit, unreadable } from '../../local/disk/read.ts';
import { writeOut } from '../output/streams.ts';

export const STDIN_NAME = '<stdin>';

/** Stops a little past the size limit, which is enough for the engine to refuse it. */
export function readStdin(): Uint8Array {
  try {
    return readUpToLimit(0);
  } catch (error) {
    throw unreadable(STDIN_NAME, error);
  }
}

/** Prints standard input as it came, given its start. An editor replaces its buffer with whatever comes back. */
export function returnStdin(start: Uint8Array): void {
  let part = start;
  while (writeOut(part) && part.length > MAX_FILE_BYTES) part = readStdin();
}
