// Commits a batch, and then its hash to the list that blame ignores: a commit cannot hold its own hash.

import { join } from 'node:path';
import { EfmtError } from '../../../engine/problems/problem.ts';
import { IGNORE_REVS_PATH, withRevision } from '../../../engine/sweep/ignore-revs.ts';
import { recordMessage, sweepMessage } from '../../../engine/sweep/messages.ts';
import type { Plan } from '../../../engine/sweep/plan.ts';
import { SweepProblems } from '../../../engine/sweep/problems.ts';
import { decode, sameBytes } from '../../../engine/text/encoding.ts';
import { diskReader } from '../../disk/disk.ts';
import { readBlobs, writeBlobs } from '../blobs.ts';
import { type Entry, isRegularFile } from '../changed-files.ts';
import type { Repository } from '../repository.ts';
import { carryEdits } from '../staged/carry.ts';
import { listEntries } from '../staged/entries.ts';
import { advanceHead, type Copies } from './advance.ts';
import { type MessageRules, runCommitMsgHook, wordingFor } from './commit-message.ts';
import { createCommit } from './commits.ts';
import { unlistedSweeps } from './ignored.ts';

/** The commit that a plan was made from. */
export interface Parent {
  readonly id: string;
  readonly entries: ReadonlyMap<string, Entry>;
}

/** Repeats a committed change in the index's or the work tree's copy of a file. Nothing leaves it be. */
type Follow = (copy: Uint8Array | undefined) => Uint8Array | undefined;

export interface Recorded {
  /** The formatting commit. Absent if the plan was empty. */
  readonly sweep: string | undefined;
  /** Earlier ones that are now listed under their new hashes. */
  readonly relisted: readonly string[];
}

/** Staged and unstaged work stays staged and unstaged. */
export async function commitSweep(
  repository: Repository,
  parent: Parent,
  plan: Plan,
  rules: MessageRules,
): Promise<Recorded> {
  const relisted = await unlistedSweeps(repository, parent.id);
  if (plan.files.length === 0 && relisted.length === 0) return { sweep: undefined, relisted };
  const listEntry = parent.entries.get(IGNORE_REVS_PATH);
  if (listEntry && !isRegularFile(listEntry)) {
    throw new EfmtError(SweepProblems.ignoreFileNotRegular, 'is not a regular file', {
      path: IGNORE_REVS_PATH,
    });
  }
  const wording = await wordingFor(repository, rules);
  const vetted = (message: string) => (rules.commitMsgHook ? runCommitMsgHook(repository, message) : message);
  const modeOf = (path: string) => parent.entries.get(path)?.mode ?? '100644';
  const files = plan.files.map(({ path, bytes }) => ({ path, bytes, mode: modeOf(path) }));
  const sweep =
    files.length > 0
      ? createCommit(repository, { parent: parent.id, files, message: vetted(sweepMessage(plan, wording)) })
      : undefined;
  const commits = relisted.concat(sweep ?? []);
  const withCommits = (list: Uint8Array = new Uint8Array()) => commits.reduce(withRevision, list);
  const [list] = readBlobs(repository, listEntry ? [listEntry.id] : []).values();
  const record = createCommit(repository, {
    parent: sweep ?? parent.id,
    files: [{ path: IGNORE_REVS_PATH, bytes: withCommits(list), mode: modeOf(IGNORE_REVS_PATH) }],
    message: vetted(recordMessage(commits, wording)),
  });

  const follow = new Map<string, Follow>();
  for (const { path, source, edits, bytes } of plan.files) {
    follow.set(path, (copy) => {
      if (!copy) return undefined;
      if (sameBytes(copy, source)) return bytes;
      return sameBytes(copy, withCrLf(source)) ? withCrLf(bytes) : carryEdits(source, edits, copy).bytes;
    });
  }
  // A copy that is missing though the list is committed was deleted on purpose, or is outside a sparse checkout.
  follow.set(IGNORE_REVS_PATH, (copy) => (copy || !listEntry ? withCommits(copy) : undefined));
  advanceHead(repository, { from: parent.id, to: record }, followingCopies(repository, follow));
  return { sweep, relisted };
}

/** As git checks a text out under `core.autocrlf` or `eol=crlf`, inside strings too. */
function withCrLf(text: Uint8Array): Uint8Array {
  return Buffer.from(decode(text, 'latin1').replace(/\r?\n/g, '\r\n'), 'latin1');
}

function followingCopies(repository: Repository, follow: ReadonlyMap<string, Follow>): Copies {
  const index = listEntries(repository, []);
  const blobs = readBlobs(
    repository,
    [...follow.keys()].flatMap((path) => index.get(path)?.id ?? []),
  );
  const readFile = diskReader(repository.root);
  const staged: { path: string; old: Entry | undefined; bytes: Uint8Array }[] = [];
  const files: Copies['files'][number][] = [];
  for (const [path, change] of follow) {
    const old = index.get(path);
    const bytes = change(old && blobs.get(old.id));
    if (bytes) staged.push({ path, old, bytes });
    const before = readFile(path);
    const after = change(before);
    if (after) files.push({ path: join(repository.root, path), before, after });
  }
  const ids = writeBlobs(
    repository,
    staged.map(({ bytes }) => bytes),
  );
  return { entries: staged.map(({ path, old }, at) => ({ path, old, newId: ids[at] })), files };
}
