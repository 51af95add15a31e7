import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export function withTemporaryFolder<T>(use: (folder: string) => T, parent = tmpdir()): T {
  const folder = resolve(mkdtempSync(join(parent, 'efmt-bot-')));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
