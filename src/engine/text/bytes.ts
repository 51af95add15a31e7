// Searches and comparisons that read many bytes at a time. A typed array's own read one.

// biome-ignore lint/correctness/noNodejsModules: these only look at bytes
export { isAscii, isUtf8 } from 'node:buffer';

export const bufferOf = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export function hasByte(bytes: Uint8Array, byte: number): boolean {
  return bufferOf(bytes).includes(byte);
}
