// The innermost loops of scanning, rendering and the token check. wasm/assembly/runs.ts stands in for them.

import { Byte } from './ascii.ts';
import { CharClass, UTF8_CLASSES } from './characters.ts';

export { isAscii } from './bytes.ts';

/** A write may spoil this many bytes after its end, and the target must have room for them. */
export const OVERSHOOT = 0;

/** Beyond this, the fixed cost of a typed array's own copying pays off. */
const LONG_RUN = 64;

export function indentationEnd(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && (bytes[at] === Byte.Space || bytes[at] === Byte.Tab)) at++;
  return at;
}

export function asciiNameEnd(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && UTF8_CLASSES[bytes[at]] >= CharClass.AtSign) at++;
  return at;
}

export function sameRun(a: Uint8Array, inA: number, b: Uint8Array, inB: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (a[inA + at] !== b[inB + at]) return false;
  return true;
}

export function copyRun(
  source: Uint8Array,
  from: number,
  target: Uint8Array,
  to: number,
  length: number,
): void {
  if (length > LONG_RUN) target.set(source.subarray(from, from + length), to);
  else for (let at = 0; at < length; at++) target[to + at] = source[from + at];
}

export function fillRun(target: Uint8Array, to: number, byte: number, length: number): void {
  for (let at = 0; at < length; at++) target[to + at] = byte;
}
