import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { HeaderCache } from '../../engine/types.ts';
import { diskReader } from './disk.ts';
import { writeAtomically } from './write.ts';

/** Relative to the project's root. */
export const DEFAULT_CACHE_DIR = '.efmt/cache';

/** Raise this when the engine's entries change their meaning. efmt's own folders there are `v0` and so on. */
const FORMAT_VERSION = '1';

/**
 * Keeps each entry in `dir/VERSION/HASH`, after a line with a checksum of the header's hash and the entry.
 * So an entry that is cut short, damaged, renamed or another program's is a miss. No failure is reported.
 */
export function diskHeaderCache(dir: string): HeaderCache {
  const folder = join(dir, FORMAT_VERSION);
  const read = diskReader(folder);
  return {
    get(header) {
      try {
        const key = sha256(header);
        const stored = new TextDecoder().decode(read(key));
        const entry = stored.slice(stored.indexOf('\n') + 1);
        return stored === sealed(key, entry) ? entry : undefined;
      } catch {
        return undefined;
      }
    },
    set(header, entry) {
      try {
        const key = sha256(header);
        // The folder that was named may be the user's own, so only ours ignores itself.
        if (mkdirSync(folder, { recursive: true })) writeFileSync(join(folder, '.gitignore'), '*\n');
        const path = join(folder, key);
        // A link that came with a clone must not lead a write to some other file.
        if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return;
        writeAtomically(path, Buffer.from(sealed(key, entry)));
      } catch {
        // The header is parsed again next time.
      }
    },
  };
}

function sealed(key: string, entry: string): string {
  return `${sha256(key + entry)}\n${entry}`;
}

function sha256(content: string | Uint8Array): string {
  // Loaded late: most runs read no header.
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(content).digest('hex');
}
