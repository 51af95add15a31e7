// A sweep is any pull request from one branch. So GitHub itself allows only one open sweep, and the
// list of that branch's pull requests is all the state there is.

import { textAt } from '../basics/json.ts';
import { markerFields } from '../basics/markers.ts';
import { isCommand, RESUME_COMMAND, SWEEP_BRANCH } from '../basics/names.ts';
import { hasWriteAccess } from '../github/access.ts';
import type { GitHub } from '../github/client.ts';
import { hasStatus } from '../github/errors.ts';
import { isFromFork, type PullRequest } from '../github/pull/pull-request.ts';
import { listComments } from '../github/replies.ts';
import { writeOnce } from '../github/write-once.ts';

/** A pull request as lists give it. */
export interface ListedPull extends PullRequest {
  readonly body: string | null;
  readonly updated_at: string;
  readonly merged_at: string | null;
  /** Counts only with `merged_at`: before that it is a trial merge. API version 2026-03-10 drops it. */
  readonly merge_commit_sha?: string | null;
}

export interface Description {
  readonly title: string;
  readonly body: string;
}

/** A sweep's marker holds its formatting commit, or one of these. */
export const SweepMark = { recordOnly: 'record', withdrawn: 'withdrawn' } as const;

const RECENT_SWEEPS = 30;

export function markOf({ body }: ListedPull): string | undefined {
  return markerFields('sweep', body).at(0);
}

export function isSweep(pull: ListedPull): boolean {
  return pull.head.ref === SWEEP_BRANCH && !isFromFork(pull);
}

/** Newest first. */
export async function listSweeps(github: GitHub): Promise<ListedPull[]> {
  const query = { head: `${github.owner}:${SWEEP_BRANCH}`, state: 'all', per_page: RECENT_SWEEPS };
  const pulls = await github.get<ListedPull[]>('/pulls', { ...query, sort: 'created', direction: 'desc' });
  return pulls.filter(isSweep);
}

/** The commit that merging a pull request left on its base branch. */
export async function landedAs(github: GitHub, { number, merge_commit_sha }: ListedPull) {
  if (merge_commit_sha) return merge_commit_sha;
  try {
    const fields = 'pullRequest(number: $number) { mergeCommit { oid } }';
    return textAt(
      await github.queryRepository('$number: Int!', fields, { number }),
      'pullRequest.mergeCommit.oid',
    );
  } catch (error) {
    if (hasStatus(error, 403, 404)) return undefined;
    throw error;
  }
}

/** Whether someone closed this sweep unmerged, and nobody with write access has asked for the next. */
export async function pausesSweeps(github: GitHub, closed: ListedPull): Promise<boolean> {
  if (closed.merged_at || markOf(closed) === SweepMark.withdrawn) return false;
  const askers = (await listComments(github, closed.number, { inThreads: true }))
    .filter(({ body = '', user }) => user?.type !== 'Bot' && isCommand(body, RESUME_COMMAND))
    .flatMap(({ user }) => user?.login ?? []);
  for (const login of new Set(askers)) if (await hasWriteAccess(github, login)) return false;
  return true;
}

export async function openSweep(github: GitHub, base: string, description: Description): Promise<number> {
  const open = () => github.write<ListedPull>('POST', '/pulls', { ...description, head: SWEEP_BRANCH, base });
  const findOpen = async () => (await listSweeps(github)).find(({ state }) => state === 'open');
  return (await writeOnce(github, open, findOpen)).number;
}

export async function editSweep(
  github: GitHub,
  number: number,
  fields: Partial<Description> & { state?: 'closed' },
) {
  await writeOnce(github, () =>
    github.write('PATCH', '/pulls/{pull_number}', { pull_number: number, ...fields }),
  );
}
