// Memory is handed out in order and never freed, until `__rewind` takes back all that one file used.
// The memory has a fixed size, and using more traps.

/** Before each object stand its class and its size, where AssemblyScript looks for them. */
const HEADER: usize = 8;

let next: usize = (__heap_base + 7) & ~7;
let afterTables: usize = 0;

export function __alloc(size: usize): usize {
  const address = next;
  next = address + ((size + 3) & ~3);
  return address;
}

export function __new(size: usize, id: u32): usize {
  const header = __alloc(HEADER + size);
  store<u32>(header, id);
  store<u32>(header, size, 4);
  return header + HEADER;
}

export function __renew(old: usize, size: usize): usize {
  const address = __new(size, load<u32>(old - 8));
  memory.copy(address, old, min(size, load<u32>(old - 4)));
  return address;
}

export function __free(_address: usize): void {}

export function __link(_parent: usize, _child: usize, _expectMultiple: bool): void {}

/** The first call keeps what the modules built as they loaded. */
export function __rewind(): void {
  if (afterTables === 0) afterTables = next;
  next = afterTables;
}
