// Searches that read four bytes at a time. A typed array's own `includes` reads one.

const EACH_BYTE = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function isAscii(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  const whole = bytes.length & ~3;
  let bits = 0;
  for (const byte of bytes.subarray(whole)) bits |= byte;
  for (let at = 0; at < whole; at += 4) bits |= view.getInt32(at, true);
  return (bits & HIGH_BITS) === 0;
}

export function hasByte(bytes: Uint8Array, byte: number): boolean {
  const view = viewOf(bytes);
  const whole = bytes.length & ~3;
  const pattern = Math.imul(byte, EACH_BYTE);
  let borrows = bytes.includes(byte, whole) ? HIGH_BITS : 0;
  for (let at = 0; at < whole; at += 4) {
    // A byte that matches becomes 0, the only value that gains its high bit when 1 is taken from it.
    const word = view.getInt32(at, true) ^ pattern;
    borrows |= (word - EACH_BYTE) & ~word;
  }
  return (borrows & HIGH_BITS) !== 0;
}
