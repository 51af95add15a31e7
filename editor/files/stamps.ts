// Asking git anything costs more than formatting. So its answers are kept, with a stamp of each file that
// they rest on. Comparing stamps on every request needs no file watcher, and cannot lag behind one.
import { readFileSync } from 'node:fs';
import { statOf } from '../../local/disk/disk.ts';

/** A clock that ticks slowly can miss a rewrite, so a file up to this size is compared by content. */
const SMALL_BYTES = 1 << 16;

type Stamp = (file: string) => string;

/** Add a file before reading it, so that no change falls in between. */
export class Stamps {
  private readonly taken = new Map<string, { stamp: Stamp; was: string }>();

  /** It need not exist. */
  add(file: string, stamp: Stamp = byContent): void {
    if (!this.taken.has(file)) this.taken.set(file, { stamp, was: stamp(file) });
  }

  haveChanged(): boolean {
    for (const [file, { stamp, was }] of this.taken) if (stamp(file) !== was) return true;
    return false;
  }
}

/** For a folder, this changes when a name in it does. */
export function byTime(file: string): string {
  const stats = statOf(file);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'absent';
}

function byContent(file: string): string {
  const stats = statOf(file);
  if (!stats) return 'absent';
  if (!stats.isFile()) return 'no file';
  try {
    return stats.size > SMALL_BYTES ? byTime(file) : `:${readFileSync(file, 'latin1')}`;
  } catch {
    return 'unreadable';
  }
}
