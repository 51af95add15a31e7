// Stands in for engine/styles/erlfmt/layout/graphemes.ts, and calls back to it: only JavaScript has the tables.

declare function countGraphemesAt(address: usize, length: i32): i32;

export function countGraphemes(bytes: Uint8Array, start: i32, end: i32): i32 {
  return countGraphemesAt(bytes.address + start, end - start);
}
