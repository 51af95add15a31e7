import { blobSha, type Repository } from '../repository/repository.ts';
import { isRegularFile, type Snapshot } from '../repository/snapshot.ts';
import { addedText, revertPatch } from './patch.ts';
import type { PullFile } from './pull-request.ts';

// A symbolic link and a submodule both show as a file of one line.
const ONE_LINE = /^@@ \S+ \+1(,1)? @@/;

/** Without a patch a file is large or only renamed, and a new file's patch is the file. */
export function blobToDownload({ sha, patch, status }: PullFile): string | undefined {
  return sha && patch && status !== 'added' ? sha : undefined;
}

/** Whether `head` has each file as it is listed. */
export async function areAllIn(head: Snapshot, files: readonly PullFile[]): Promise<boolean> {
  for (const { filename, sha } of files) {
    if (sha && (await head.entry(filename))?.sha !== sha) return false;
  }
  return true;
}

/** A changed file at the head. Nothing for a link or a submodule. */
export async function readAfter(repository: Repository, head: Snapshot, file: PullFile) {
  if (!file.sha || !file.patch || file.status === 'changed' || ONE_LINE.test(file.patch)) {
    const entry = await head.entry(file.filename);
    return isRegularFile(entry) ? head.bytesOf(entry) : undefined;
  }
  const added = file.status === 'added' ? Buffer.from(addedText(file.patch) ?? '') : undefined;
  return added && blobSha(added) === file.sha ? added : repository.blob(file.sha);
}

/** The same file at the merge base, made from the patch wherever that is exact. Nothing for a new file. */
export async function readBefore(mergeBase: Snapshot, file: PullFile, after: Uint8Array) {
  if (file.status === 'added' || file.status === 'copied') return undefined;
  const reverted = revertPatch(after, file.patch);
  const complete = reverted?.additions === file.additions && reverted.deletions === file.deletions;
  if (complete && reverted.certain) return reverted.bytes;
  const entry = await mergeBase.entry(file.previous_filename ?? file.filename);
  if (!isRegularFile(entry)) return undefined;
  return reverted && blobSha(reverted.bytes) === entry.sha ? reverted.bytes : mergeBase.bytesOf(entry);
}

/** True for a file that was only renamed or had its mode changed. */
export async function isUnchanged(mergeBase: Snapshot, file: PullFile): Promise<boolean> {
  if (file.patch || file.status === 'added' || file.status === 'copied') return false;
  return (await mergeBase.entry(file.previous_filename ?? file.filename))?.sha === file.sha;
}
