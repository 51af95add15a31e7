// Most files are staged whole. Once the work tree has the formatted text, one git process can take it from
// there, where storing a blob and pointing an entry at it takes two.
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { Byte } from '../../../engine/text/ascii.ts';
import { hasByte } from '../../../engine/text/bytes.ts';
import { sameBytes } from '../../../engine/text/encoding.ts';
import { writeBlobs } from '../blobs.ts';
import type { Entry } from '../changed-files.ts';
import type { Repository } from '../repository.ts';
import { literalPathspec } from '../run.ts';
import { readWorkTreeFile } from '../work-tree.ts';
import { listEntries, PATHS_PER_COMMAND, replaceEntries, waitingIndex } from './entries.ts';
import { hasPlainEntries, plainEntries } from './plain-entries.ts';

/** `id` is the blob that is staged now. */
export interface NewText extends Entry {
  readonly bytes: Uint8Array;
}

/** Returns false, with the index unchanged, unless the work tree has just these texts and git took them. */
export function stageFromWorkTree(repository: Repository, files: readonly NewText[]): boolean {
  const isOnDisk = (file: NewText) => isInWorkTree(repository, file);
  // git may convert line ends on the way.
  if (files.length > PATHS_PER_COMMAND || files.some(({ bytes }) => hasByte(bytes, Byte.Return)))
    return false;
  if (waitingIndex(repository) || !files.every(isOnDisk) || !hasPlainEntries(repository, files)) return false;
  if (repository.git.attempt(['update-index', '--', ...files.map(({ path }) => path)]).status !== 0)
    return false;

  // An editor may have saved just before git looked, and what it saved must stay unstaged. And git does not
  // look at all if a file system monitor has seen no change.
  const unchanged = plainEntries(repository, files);
  const amiss = files.filter((file) => unchanged.includes(file) || !isOnDisk(file));
  if (amiss.length === 0) return true;
  const staged = listEntries(
    repository,
    amiss.map(({ path }) => literalPathspec(path)),
  );
  const ids = writeBlobs(
    repository,
    amiss.map(({ bytes }) => bytes),
  );
  replaceEntries(
    repository,
    amiss.map((file, at) => ({ ...(staged.get(file.path) ?? file), newId: ids[at] })),
  );
  return true;
}

function isInWorkTree(repository: Repository, { path, mode, bytes }: NewText): boolean {
  try {
    const isExecutable = (lstatSync(join(repository.root, path)).mode & 0o100) !== 0;
    const now = readWorkTreeFile(repository, path);
    return now !== undefined && sameBytes(now, bytes) && isExecutable === (mode === '100755');
  } catch {
    return false;
  }
}
