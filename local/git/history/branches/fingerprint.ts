// Sums over the pieces of a text, whitespace aside. What a change adds to such a sum is the same on any
// base, and that of a squash is the sum of those of its commits. All arithmetic wraps at 32 bits.

export type Fingerprint = (text: Uint8Array) => number;

const [LINE_FEED, SPACE] = [10, 32];
const BASE = 0x01000193;
const RUN_BYTES = 12;

/** Blind to what happened on the neighbouring lines. */
export const byLines: Fingerprint = (text) => {
  let sum = 0;
  let hash = 0;
  for (const byte of text) {
    if (byte > SPACE) hash = (Math.imul(hash, BASE) + byte) | 0;
    if (byte !== LINE_FEED) continue;
    sum = (sum + mixed(hash)) | 0;
    hash = 0;
  }
  return (sum + mixed(hash)) | 0;
};

/** Blind to where lines break, which the hook may change as a branch lands. */
export const byRuns: Fingerprint = (text) => {
  const solid = text.filter((byte) => byte > SPACE);
  let sum = 0;
  let hash = 0;
  let oldestWeight = 1;
  for (let at = 0; at < solid.length; at++) {
    hash = (Math.imul(hash, BASE) + solid[at]) | 0;
    if (at < RUN_BYTES) oldestWeight = Math.imul(oldestWeight, BASE);
    else hash = (hash - Math.imul(solid[at - RUN_BYTES], oldestWeight)) | 0;
    sum = (sum + mixed(hash)) | 0;
  }
  return sum;
};

/** Without this, a sum would not tell which piece has which byte. A blank line stays 0. */
function mixed(hash: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
