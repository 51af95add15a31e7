// Every compiled file sees these in place of AssemblyScript's own, with which a byte read from an array
// would stay eight bits wide in arithmetic, and `Math` would want floats.

export namespace Math {
  export function min(a: i32, b: i32): i32 {
    return a < b ? a : b;
  }

  export function max(a: i32, b: i32): i32 {
    return a > b ? a : b;
  }
}

/** Both `Uint8Array` and `Int32Array`. An index out of range traps. */
@final
export class Numbers<Element> {
  address: usize = 0;

  /** Filled with zeros, unless it lies at a given address. */
  constructor(
    readonly length: i32,
    address: usize = 0,
  ) {
    this.address = address ? address : heap.alloc(length * sizeof<Element>());
    if (!address) memory.fill(this.address, 0, length * sizeof<Element>());
  }

  @inline
  private addressOf(index: i32): usize {
    return this.address + ((index as usize) << alignof<Element>());
  }

  @inline
  @operator('[]')
  read(index: i32): i32 {
    if ((index as u32) >= (this.length as u32)) unreachable();
    return load<Element>(this.addressOf(index)) as i32;
  }

  @inline
  @operator('[]=')
  write(index: i32, value: i32): void {
    if ((index as u32) >= (this.length as u32)) unreachable();
    store<Element>(this.addressOf(index), value as Element);
  }

  subarray(start: i32, end: i32): Numbers<Element> {
    if (start < 0 || end < start || end > this.length) unreachable();
    return new Numbers<Element>(end - start, this.addressOf(start));
  }

  slice(start: i32 = 0, end: i32 = this.length): Numbers<Element> {
    const copy = new Numbers<Element>(end - start);
    copy.set(this.subarray(start, end));
    return copy;
  }

  set(source: Numbers<Element>, at: i32 = 0): void {
    memory.copy(
      this.subarray(at, at + source.length).address,
      source.address,
      source.length * sizeof<Element>(),
    );
  }

  fill(value: i32, start: i32 = 0, end: i32 = this.length): Numbers<Element> {
    const part = this.subarray(start, end);
    if (sizeof<Element>() === 1 || value === 0 || value === -1)
      memory.fill(part.address, value as u8, part.length * sizeof<Element>());
    else for (let index = 0; index < part.length; index++) part[index] = value;
    return this;
  }

  /** It looks at a vector at a time, and so past the end, where it ignores what it finds. */
  indexOf(value: i32, start: i32 = 0): i32 {
    const wanted = v128.splat<Element>(value as Element);
    for (let index = start; index < this.length; index += 16 / sizeof<Element>()) {
      const hits = v128.bitmask<Element>(v128.eq<Element>(v128.load(this.addressOf(index)), wanted));
      if (hits !== 0) return index + ctz(hits) < this.length ? index + ctz(hits) : -1;
    }
    return -1;
  }

  lastIndexOf(value: i32): i32 {
    for (let index = this.length - 1; index >= 0; index--) if (this[index] === value) return index;
    return -1;
  }

  includes(value: i32): bool {
    return this.indexOf(value) >= 0;
  }
}
