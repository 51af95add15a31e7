import { removedCode } from '../../../engine/format/removed-code.ts';
import type { ReadFile } from '../../../engine/settings/paths.ts';
import { type ChangedPath, isRegularFile } from '../changed-files.ts';
import { fetchBlobs } from '../partial-clone.ts';
import type { Repository } from '../repository.ts';
import { readWorkTreeFile } from '../work-tree.ts';
import { notingFailure } from './notes.ts';

/** For a path, the engine's `movedFrom`: what the change took out of the other files. */
export type MovedFrom = (path: string) => (() => Uint8Array[]) | undefined;

/**
 * `changes` is the whole change, with the files that were deleted or are left alone. Nothing is read
 * before the engine asks, and then only what `known` lacks.
 */
export function movedCode(
  repository: Repository,
  changes: readonly ChangedPath[],
  known: ReadonlyMap<string, Buffer>,
  readNow: ReadFile = (path) => readWorkTreeFile(repository, path),
): MovedFrom {
  const sources = changes.filter(({ before }) => before.length > 0);
  let blobs: ReadonlyMap<string, Buffer> | undefined;
  const stored = (id: string) => {
    const ids = () => sources.flatMap(blobIds).filter((one) => !known.has(one));
    blobs ??= fetchBlobs(repository, ids());
    return known.get(id) ?? blobs.get(id);
  };
  const findRemoved = (change: ChangedPath) => {
    const { path } = change;
    const now = () => (change.isStored ? stored(change.id) : readNow(path));
    const compare = () => {
      const after = isRegularFile(change) ? now() : undefined;
      return change.before.map(({ id }) => removedCode(stored(id) ?? '', after));
    };
    // A file that cannot be read has a note of its own, or is none of our business.
    return (notingFailure([], path, compare) ?? []).filter((code) => code.length > 0);
  };
  const removed: Uint8Array[][] = [];
  const removedFrom = (at: number) => {
    removed[at] ??= findRemoved(sources[at]);
    return removed[at];
  };
  return (path) => {
    if (sources.every((other) => other.path === path)) return undefined;
    return () => sources.flatMap((other, at) => (other.path === path ? [] : removedFrom(at)));
  };
}

/** The stored versions of a changed file. */
export function blobIds(change: ChangedPath): string[] {
  return [...change.before, ...(change.isStored ? [change] : [])].map(({ id }) => id);
}
