// What syntax/, macros/ and layout/ need from around them. Those folders are also compiled to
// WebAssembly, where wasm/assembly/platform.ts stands in for this file.

import type { Encoding } from '../types.ts';
import { decode } from './encoding.ts';
import { shortText } from './short-text.ts';

export { integers, scratchBytes } from '../basics/scratch.ts';
export { hasByte } from './bytes.ts';
export type { Encoding };

export function textOf(bytes: Uint8Array, start: number, end: number, encoding: Encoding): string {
  return shortText(bytes, start, end) ?? decode(bytes.subarray(start, end), encoding);
}

/** Returns false if `work` ran out of stack. */
export function withinStack<Subject>(work: (subject: Subject) => void, subject: Subject): boolean {
  try {
    work(subject);
    return true;
  } catch (error) {
    if (isStackOverflow(error)) return false;
    throw error;
  }
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
