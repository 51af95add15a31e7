// Stands in for engine/platform.ts.

export type Encoding = string;

export function integers(length: i32): Int32Array {
  return new Int32Array(length, heap.alloc(4 * length));
}

export function scratchBytes(length: i32): Uint8Array {
  return new Uint8Array(length, heap.alloc(length));
}

export function hasByte(bytes: Uint8Array, byte: i32): bool {
  return bytes.includes(byte);
}

/** Names outside ASCII are rare enough to leave their files to JavaScript. */
export function textOf(bytes: Uint8Array, start: i32, end: i32, _encoding: Encoding): string {
  const text = __new(2 * (end - start), idof<string>());
  for (let at = start; at < end; at++) {
    if (bytes[at] >= 0x80) unreachable();
    store<u16>(text + 2 * (at - start), bytes[at]);
  }
  return changetype<string>(text);
}

/** A full stack ends the whole call. */
export function withinStack<Subject>(work: (subject: Subject) => void, subject: Subject): bool {
  work(subject);
  return true;
}
