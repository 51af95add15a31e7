import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { vi } from 'vitest';

/** Runs command code in this process. It writes straight to the descriptors, so that is where to listen. */
export async function withPrinted(work) {
  const { writeSync } = fs;
  const chunks = { 1: [], 2: [] };
  const spy = vi.spyOn(fs, 'writeSync').mockImplementation((descriptor, ...rest) => {
    if (!chunks[descriptor]) return writeSync(descriptor, ...rest);
    chunks[descriptor].push(Buffer.from(rest[0]));
    return rest[0].length;
  });
  syncBuiltinESMExports();
  try {
    const result = await work();
    const [stdout, stderr] = [1, 2].map((descriptor) => Buffer.concat(chunks[descriptor]).toString());
    return { result, stdout, stderr };
  } finally {
    spy.mockRestore();
    syncBuiltinESMExports();
  }
}
