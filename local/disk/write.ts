import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { EfmtError } from '../../engine/problems/problem.ts';
import { statOf } from './disk.ts';
import { reasonFor } from './errors.ts';
import { DiskProblems } from './problems.ts';

/**
 * Replaces or creates a file so that a kill or a full disk leaves it whole, either old or new. It keeps
 * its mode and owner, and links to it stay links. Refuses if the file no longer holds `expected`.
 */
export function writeAtomically(path: string, bytes: Uint8Array, expected?: Uint8Array): void {
  requireRegularFile(path);
  try {
    const old = statOf(path);
    const target = old ? realpathSync.native(path) : path;
    if (old) requireWritable(target, old);
    const temporary = join(dirname(target), `.efmt-bot-${Math.random().toString(36).slice(2)}.tmp`);
    const descriptor = openSync(temporary, 'wx', old ? 0o600 : 0o666);
    try {
      fill(descriptor, bytes, old);
      // Last, so that an editor has the least time to save in between.
      if (expected && !holdsOneOf(target, [expected, bytes])) {
        const message = 'changed while it was being formatted, so it was left as it is';
        throw new EfmtError(DiskProblems.changedMeanwhile, message, { path });
      }
      renameSync(temporary, target);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  } catch (error) {
    if (error instanceof EfmtError) throw error;
    throw new EfmtError(DiskProblems.unwritable, `cannot be written: ${reasonFor(error)}`, { path });
  }
}

/** A rename would replace a pipe or a device. */
export function requireRegularFile(path: string): void {
  if (statOf(path)?.isFile() === false) {
    throw new EfmtError(DiskProblems.unwritable, 'cannot be written: it is not a regular file', { path });
  }
}

/** Why `writeAtomically` would be refused this existing file, if it would. */
export function whyUnwritable(path: string): string | undefined {
  try {
    requireWritable(path, statSync(path));
    accessSync(dirname(path), constants.W_OK);
    return undefined;
  } catch (error) {
    return reasonFor(error);
  }
}

/** A rename asks only the folder's permission, and would replace a read-only file. */
function requireWritable(path: string, stats: Stats): void {
  if ((stats.mode & 0o222) === 0) throw new Error('it is read-only');
  accessSync(path, constants.W_OK);
}

function fill(descriptor: number, bytes: Uint8Array, old: Stats | undefined): void {
  try {
    writeFileSync(descriptor, bytes);
    if (old) {
      // Only root may give a file away, but any member of its group may keep that.
      if (!tryChown(descriptor, old.uid, old.gid)) tryChown(descriptor, -1, old.gid);
      fchmodSync(descriptor, old.mode & 0o7777);
    }
    // Some file systems report a full disk only now.
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function tryChown(descriptor: number, user: number, group: number): boolean {
  try {
    fchownSync(descriptor, user, group);
    return true;
  } catch {
    return false;
  }
}

function holdsOneOf(path: string, contents: readonly Uint8Array[]): boolean {
  if (!statOf(path)) return false;
  const current = readFileSync(path);
  return contents.some((content) => current.equals(content));
}
