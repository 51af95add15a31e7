// Searching the index's bytes spares the usual commit two git processes. In gitformat-index(5), an entry ends
// in its id, 16 bits that hold the flags, the stage and the length of the path, and then the path.
import { existsSync, readFileSync } from 'node:fs';
import type { Entry } from '../changed-files.ts';
import type { Repository } from '../repository.ts';

/** Whether the index certainly has these blobs at these paths, without a conflict or a flag. */
export function hasPlainEntries(repository: Repository, entries: readonly Entry[]): boolean {
  return plainEntries(repository, entries).length === entries.length;
}

/** Those for which that is so. */
export function plainEntries(repository: Repository, entries: readonly Entry[]): Entry[] {
  const index = readIndex(repository);
  if (!index || versionOf(index) > 3) return [];
  return entries.filter(({ id, path }) => {
    const name = Buffer.from(path);
    const lengthAlone = Buffer.from([(name.length >> 8) & 0x0f, name.length & 0xff]);
    return index.includes(Buffer.concat([Buffer.from(id, 'hex'), lengthAlone, name]));
  });
}

/** False if the index certainly lacks this short path. */
export function mayHoldPath(repository: Repository, path: string): boolean {
  const index = readIndex(repository);
  if (!index) return false;
  // Later versions have more flags or shorten paths, and a split index has most entries in another file.
  if (versionOf(index) !== 2 || index.includes('link\0')) return true;
  return index.includes(`${String.fromCharCode(Buffer.byteLength(path))}${path}\0`);
}

function readIndex({ indexFile }: Repository): Buffer | undefined {
  return existsSync(indexFile) ? readFileSync(indexFile) : undefined;
}

function versionOf(index: Buffer): number {
  return index.toString('latin1', 0, 7) === 'DIRC\0\0\0' ? index[7] : Number.POSITIVE_INFINITY;
}
