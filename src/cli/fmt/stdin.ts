import { readSync } from 'node:fs';
import { unreadable } from '../../files/disk.ts';
import { errorCode } from '../../files/errors.ts';
import { whenReady } from '../output/streams.ts';

export const STDIN_NAME = '<stdin>';

export function readStdin(): Uint8Array {
  const chunks: Uint8Array[] = [];
  const chunk = Buffer.allocUnsafe(1 << 16);
  const readChunk = () => whenReady(() => readSync(0, chunk));
  try {
    for (let size = readChunk(); size > 0; size = readChunk())
      chunks.push(Buffer.from(chunk.subarray(0, size)));
  } catch (error) {
    // That is how a pipe ends on Windows.
    if (errorCode(error) !== 'EOF') throw unreadable(STDIN_NAME, error);
  }
  return Buffer.concat(chunks);
}
