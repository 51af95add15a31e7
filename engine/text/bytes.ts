// Searches and comparisons that read many bytes at a time. A typed array's own read one.
import { Byte } from './ascii.ts';

// biome-ignore lint/correctness/noNodejsModules: these only look at bytes
export { isAscii, isUtf8 } from 'node:buffer';

export const bufferOf = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export function hasByte(bytes: Uint8Array, byte: number): boolean {
  return bufferOf(bytes).includes(byte);
}

export function countLines(source: Uint8Array): number {
  let count = source.length > 0 && source.at(-1) !== Byte.LineFeed ? 1 : 0;
  for (let at = source.indexOf(Byte.LineFeed); at >= 0; at = source.indexOf(Byte.LineFeed, at + 1)) count++;
  return count;
}
