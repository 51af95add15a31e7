// A file needs arrays of about ten times its size. Fresh ones for each of a thousand files keep the
// collector and the kernel busier than the formatter, so work that keeps none of them borrows these.

/** Only the part that gets written to takes up memory. From 32 MiB on, V8 would answer with two collections. */
const POOL_SIZE = 7 << 20;

let pool: Int32Array | undefined;
let used = 0;
let borrowers = 0;

/** Runs `work`, whose result must not refer to any array that `integers` gave it. */
export function withScratch<Result>(work: () => Result): Result {
  const mark = used;
  borrowers++;
  try {
    return work();
  } finally {
    borrowers--;
    used = mark;
  }
}

/** An array with arbitrary content. */
export function integers(length: number): Int32Array {
  if (borrowers === 0 || used + length > POOL_SIZE) return new Int32Array(length);
  pool ??= new Int32Array(POOL_SIZE);
  used += length;
  return pool.subarray(used - length, used);
}

/** The same, of bytes. */
export function scratchBytes(length: number): Uint8Array {
  const { buffer, byteOffset } = integers(Math.ceil(length / 4));
  return new Uint8Array(buffer, byteOffset, length);
}
