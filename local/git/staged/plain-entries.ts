import { existsSync, readFileSync } from 'node:fs';
import type { Entry } from '../changed-files.ts';
import type { Repository } from '../repository.ts';

/**
 * Whether the index certainly has these blobs at these paths, without a conflict or a flag. This spares
 * the usual commit a git process. False also for an index that is split or of version 4: then ask git.
 */
export function hasPlainEntries({ indexFile }: Repository, entries: readonly Entry[]): boolean {
  if (!existsSync(indexFile)) return false;
  const index = readFileSync(indexFile);
  if (!['DIRC\0\0\0\x02', 'DIRC\0\0\0\x03'].includes(index.toString('latin1', 0, 8))) return false;
  // gitformat-index(5): an entry ends in its id, 16 bits that hold the flags, the stage and the length
  // of the path, and then the path.
  return entries.every(({ id, path }) => {
    const name = Buffer.from(path);
    const lengthAlone = Buffer.from([(name.length >> 8) & 0x0f, name.length & 0xff]);
    return index.includes(Buffer.concat([Buffer.from(id, 'hex'), lengthAlone, name]));
  });
}
