// What each style's module has in common towards ../compiled-engine.ts.
// Whatever is out of the ordinary traps, and JavaScript takes the file.

import { Tokens } from '../../../syntax/tokens/tokens.ts';
import { sameRun } from './runs.ts';

declare function takeText(address: usize, length: i32): void;
declare function takeRows(address: usize, length: i32): void;

export function reset(): void {
  __rewind();
}

export function allocate(length: i32): usize {
  const address = heap.alloc(length);
  if (address + length > (memory.size() as usize) << 16) unreachable();
  return address;
}

export function scan(address: usize, length: i32, isUtf8: bool): Tokens {
  return new Tokens(new Uint8Array(length, address), isUtf8 ? 'utf-8' : 'latin1');
}

export function differs(tokens: Tokens, text: Uint8Array): bool {
  return text.length !== tokens.bytes.length || !sameRun(tokens.bytes, 0, text, 0, text.length);
}

export function giveText(text: Uint8Array): void {
  takeText(text.address, text.length);
}

export function giveRows(rows: i32[]): void {
  takeRows(rows.dataStart, rows.length);
}
