// Reading that stops at the engine's size limit, so that a huge file or an endless pipe costs no memory.

import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { EngineProblems } from '../../engine/problems/engine.ts';
import { MAX_FILE_BYTES } from '../../engine/problems/limits.ts';
import { EfmtError } from '../../engine/problems/problem.ts';
import { errorCode, reasonFor, whenReady } from './errors.ts';
import { DiskProblems } from './problems.ts';

const CHUNK_BYTES = 1 << 16;

/** Reads a file or a pipe. Errors name it as `path`. */
export function readWithinLimit(file: string, path = file): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const { size } = fstatSync(descriptor);
    const bytes = size > MAX_FILE_BYTES ? undefined : readUpToLimit(descriptor, size);
    if (bytes && bytes.length <= MAX_FILE_BYTES) return bytes;
  } catch (error) {
    throw unreadable(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  throw new EfmtError(EngineProblems.tooLarge, `the file is larger than ${MAX_FILE_BYTES >> 20} MiB`, {
    path,
  });
}

/** Reads to the end, or until it has more than the limit. `expected` only saves copying. */
export function readUpToLimit(descriptor: number, expected = CHUNK_BYTES): Uint8Array {
  let bytes = Buffer.allocUnsafeSlow(expected + 1);
  let length = 0;
  while (length <= MAX_FILE_BYTES) {
    if (length === bytes.length) bytes = Buffer.concat([bytes], 2 * length + CHUNK_BYTES);
    const count = readSome(descriptor, bytes.subarray(length));
    if (count === 0) break;
    length += count;
  }
  return bytes.subarray(0, length);
}

/** At most `length` bytes. Nothing if the file cannot be read. */
export function readStart(file: string, length: number): Uint8Array | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSome(descriptor, bytes));
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function readSome(descriptor: number, into: Uint8Array): number {
  try {
    return whenReady(() => readSync(descriptor, into));
  } catch (error) {
    // That is how a pipe ends on Windows.
    if (errorCode(error) === 'EOF') return 0;
    throw error;
  }
}

export function unreadable(path: string, error: unknown): EfmtError {
  return new EfmtError(DiskProblems.unreadable, `cannot be read: ${reasonFor(error)}`, { path });
}
