import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileWasm } from '../../../../scripts/compile-wasm.mjs';
import { scratchFolder } from '../../../support/scratch.ts';

test('the compiled token check finds a difference at any place in a token, and none after it', async () => {
  const path = scratchFolder().path('check.wasm');
  await compileWasm(path, 'test/engine/format/wasm/token-check.entry.ts');
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(path)));
  const place = (text) => {
    const address = exports.allocate(text.length);
    Buffer.from(exports.memory.buffer).write(text, address);
    return [address, text.length];
  };
  const firstChanged = (before, after) => exports.check(...place(before), ...place(after));

  for (let length = 1; length <= 35; length++) {
    const name = 'a'.repeat(length);
    expect(firstChanged(`x,${name},y`, `x, ${name}\n, y`)).toBe(-1);
    expect(firstChanged(`x,${name}`, `x, ${name} y`)).toBe(3);
    expect(firstChanged(`x,${name}`, `x, ${name}a`)).toBe(2);
    for (let at = 0; at < length; at++) {
      expect(firstChanged(`x,${name}`, `x, ${name.slice(0, at)}b${name.slice(at + 1)}`)).toBe(2);
    }
  }
});
