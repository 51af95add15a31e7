// The same few names of attributes and macros are asked for again and again. Finding a string that was
// built before is faster than building it, and a Map has then hashed it already.
import { spells } from './characters.ts';

const LONGEST = 64;
const SLOTS = 1 << 12;

const recent: string[] = new Array(SLOTS).fill('');

/** The text from `start` to `end`, if it is short and ASCII. */
export function shortText(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (end - start > LONGEST) return undefined;
  let hash = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] >= 0x80) return undefined;
    hash = (hash * 31 + bytes[at]) & (SLOTS - 1);
  }
  if (recent[hash].length !== end - start || !spells(bytes, start, recent[hash])) {
    recent[hash] = asciiText(bytes, start, end);
  }
  return recent[hash];
}

function asciiText(bytes: Uint8Array, start: number, end: number): string {
  const codes = new Array<number>(end - start);
  for (let at = start; at < end; at++) codes[at - start] = bytes[at];
  return String.fromCharCode(...codes);
}
