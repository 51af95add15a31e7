import { join } from 'node:path';
import { sameBytes } from '../../../engine/text/encoding.ts';
import { writeAtomically } from '../../disk/write.ts';
import { writeBlobs } from '../blobs.ts';
import { GitProblems } from '../problems.ts';
import type { Repository } from '../repository.ts';
import { carryEdits } from '../staged/carry.ts';
import { replaceEntries } from '../staged/entries.ts';
import { awaitsPatch, mustKeepIndex } from '../staged/set-aside.ts';
import { type NewText, stageFromWorkTree } from '../staged/whole-files.ts';
import { readWorkTreeFile } from '../work-tree.ts';
import type { FormattedFile } from './format.ts';
import { type Note, notingFailure, skipped } from './notes.ts';

export interface Written {
  /** Where the formatted text went. Going to the index, it is also carried into the work tree. */
  readonly target: 'index' | 'work-tree';
  readonly files: readonly FormattedFile[];
  /** Whether unstaged edits kept some of the formatting out of the work tree. */
  readonly metUnstagedEdits: boolean;
  readonly notes: readonly Note[];
}

/** What the work tree's copy of a staged file holds, and what it should. */
interface WorkTreeCopy {
  readonly now: Uint8Array;
  readonly next: Uint8Array;
  readonly isComplete: boolean;
}

export function writeWorkTree({ root }: Repository, formatted: readonly FormattedFile[]): Written {
  const notes: Note[] = [];
  const files = formatted.filter(({ file, source, result }) => {
    if (file.isStored) {
      notes.push(skipped(file.path, GitProblems.notCheckedOut, 'it lies outside the sparse checkout'));
      return false;
    }
    return notingFailure(notes, file.path, () => {
      writeAtomically(join(root, file.path), result.bytes, source);
      return true;
    });
  });
  return { target: 'work-tree', files, metUnstagedEdits: false, notes };
}

/**
 * The work tree is written before the index. A kill in between leaves the staged text unformatted, so
 * the next run finishes the job; the other way round, nothing would.
 */
export function writeStaged(repository: Repository, formatted: readonly FormattedFile[]): Written {
  const target = mustKeepIndex() ? 'work-tree' : 'index';
  const hasHiddenEdits = awaitsPatch(repository);
  const notes: Note[] = [];
  const plans = formatted
    .map((one) => ({
      ...one,
      copy: notingFailure(notes, one.file.path, () =>
        planWorkTreeCopy(repository, one, hasHiddenEdits(one.file)),
      ),
    }))
    .filter(({ file, copy }) => {
      // A filter may store anything. Its output is known to be code only where it equals the file.
      if (copy?.isComplete || !file.isFiltered()) return true;
      const reason = 'a git filter may have changed the staged lines; run `efmt-bot changed -w`';
      notes.push(skipped(file.path, GitProblems.filteredFile, reason));
      return false;
    });

  for (const { file, copy } of plans) {
    if (!copy || sameBytes(copy.now, copy.next)) continue;
    notingFailure(notes, file.path, () =>
      writeAtomically(join(repository.root, file.path), copy.next, copy.now),
    );
  }

  const texts = plans.map(({ file, result }) => ({ ...file, bytes: result.bytes }));
  const overtaken = target === 'index' ? stage(repository, texts) : [];
  for (const path of overtaken)
    notes.push(skipped(path, GitProblems.stagedMeanwhile, 'it was staged again meanwhile'));
  const files = plans.filter(({ file }) => !overtaken.includes(file.path));
  return { target, files, metUnstagedEdits: files.some(({ copy }) => copy?.isComplete === false), notes };
}

/** Returns the paths left alone because something else was staged meanwhile. */
function stage(repository: Repository, texts: readonly NewText[]): string[] {
  if (texts.length === 0 || stageFromWorkTree(repository, texts)) return [];
  const ids = writeBlobs(
    repository,
    texts.map(({ bytes }) => bytes),
  );
  return replaceEntries(
    repository,
    texts.map((text, at) => ({ ...text, newId: ids[at] })),
  );
}

function planWorkTreeCopy(
  repository: Repository,
  { file, source, result }: FormattedFile,
  hasHiddenEdits: boolean,
): WorkTreeCopy | undefined {
  const now = readWorkTreeFile(repository, file.path);
  if (!now) return undefined;
  if (hasHiddenEdits) return { now, next: now, isComplete: false };
  if ([source, result.bytes].some((whole) => sameBytes(now, whole))) {
    return { now, next: result.bytes, isComplete: true };
  }
  const { bytes, complete } = carryEdits(source, result.edits, now);
  return { now, next: bytes, isComplete: complete };
}
