// Stands in for engine/text/runs.ts. Sixteen bytes at a time, a short run takes no branch that can be mispredicted.
// A vector may reach past the end of an array. What is read there is ignored.

const VECTOR = 16;

export const OVERSHOOT = 2 * VECTOR;

function vectorAt(bytes: Uint8Array, at: i32): v128 {
  return v128.load(bytes.address + at);
}

/** How many bytes in a row match, from the first. */
function leading(matches: v128): i32 {
  return ctz(~i8x16.bitmask(matches));
}

function equalTo(vector: v128, byte: i32): v128 {
  return i8x16.eq(vector, i8x16.splat(byte as i8));
}

function between(vector: v128, low: i32, high: i32): v128 {
  return i8x16.le_u(i8x16.sub(vector, i8x16.splat(low as i8)), i8x16.splat((high - low) as i8));
}

export function isAscii(bytes: Uint8Array): bool {
  for (let at = 0; at < bytes.length; at += VECTOR) {
    const highBits = i8x16.bitmask(vectorAt(bytes, at));
    if (highBits !== 0) return at + ctz(highBits) >= bytes.length;
  }
  return true;
}

export function indentationEnd(bytes: Uint8Array, from: i32): i32 {
  for (let at = from; at < bytes.length; at += VECTOR) {
    const vector = vectorAt(bytes, at);
    const count = leading(v128.or(equalTo(vector, 0x20), equalTo(vector, 0x09)));
    if (count < VECTOR) return Math.min(at + count, bytes.length);
  }
  return bytes.length;
}

export function asciiNameEnd(bytes: Uint8Array, from: i32): i32 {
  for (let at = from; at < bytes.length; at += VECTOR) {
    const vector = vectorAt(bytes, at);
    const lowerOrDigit = v128.or(between(vector, 0x61, 0x7a), between(vector, 0x30, 0x39));
    const count = leading(v128.or(lowerOrDigit, v128.or(between(vector, 0x40, 0x5a), equalTo(vector, 0x5f))));
    if (count < VECTOR) return Math.min(at + count, bytes.length);
  }
  return bytes.length;
}

export function sameRun(a: Uint8Array, inA: i32, b: Uint8Array, inB: i32, length: i32): bool {
  for (let done = 0; done < length; done += VECTOR) {
    const count = leading(i8x16.eq(vectorAt(a, inA + done), vectorAt(b, inB + done)));
    if (done + count >= length) break;
    if (count < VECTOR) return false;
  }
  return true;
}

export function copyRun(source: Uint8Array, from: i32, target: Uint8Array, to: i32, length: i32): void {
  let done = 0;
  do {
    v128.store(target.address + to + done, vectorAt(source, from + done));
    done += VECTOR;
  } while (done < length);
}

export function fillRun(target: Uint8Array, to: i32, byte: i32, length: i32): void {
  const vector = i8x16.splat(byte as i8);
  let done = 0;
  do {
    v128.store(target.address + to + done, vector);
    v128.store(target.address + to + done, vector, VECTOR);
    done += 2 * VECTOR;
  } while (done < length);
}
