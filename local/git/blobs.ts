import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withTemporaryFolder } from '../disk/temporary.ts';
import type { Repository } from './repository.ts';

/**
 * Reads any number of blobs with one git process. A name is an object id, `COMMIT:path` or `:path`,
 * without a line end in it. Names that are not blobs are left out of the result.
 */
export function readBlobs({ git }: Repository, names: Iterable<string>): Map<string, Buffer> {
  const wanted = [...new Set(names)].filter((name) => !name.includes('\n'));
  const blobs = new Map<string, Buffer>();
  if (wanted.length === 0) return blobs;
  // 8baef1b4abc478178b004d62031cf7fe6db6f903 blob 4 LF abc LF LF
  // :rebar.config missing LF
  const output = git.bytes(['cat-file', '--batch', '--buffer'], { input: `${wanted.join('\n')}\n` });
  let at = 0;
  for (const name of wanted) {
    const start = output.indexOf('\n', at) + 1;
    const found = /^\w+ (\w+) (\d+)$/.exec(output.toString('latin1', at, start - 1));
    const end = start + Number(found?.[2] ?? 0);
    if (found?.[1] === 'blob') blobs.set(name, output.subarray(start, end));
    at = found ? end + 1 : start;
  }
  return blobs;
}

/** Stores `contents` exactly as they are, with one git process, and returns their ids in order. */
export function writeBlobs({ git }: Repository, contents: readonly Uint8Array[]): string[] {
  const store = ['hash-object', '-w', '--no-filters'];
  if (contents.length <= 1) return contents.map((input) => git.text([...store, '--stdin'], { input }));
  return withTemporaryFolder((folder) => {
    const paths = contents.map((content, index) => {
      const path = join(folder, String(index));
      writeFileSync(path, content);
      return path;
    });
    return git.text([...store, '--stdin-paths'], { input: `${paths.join('\n')}\n` }).split('\n');
  });
}
