import type { GitHub } from '../client.ts';
import { type GitHubError, hasStatus, isOutage, optional } from '../errors.ts';
import { branchTip } from '../repository/commit.ts';
import { walkToMergeBase } from '../repository/merge-base.ts';
import type { PullFile, PullRequest } from './pull-request.ts';

interface Comparison {
  readonly base_commit?: { readonly sha: string };
  readonly merge_base_commit: { readonly sha: string };
  /** The first 300. */
  readonly files?: readonly PullFile[];
}

function compare(github: GitHub, base: string, head: string): Promise<Comparison> {
  return github.get<Comparison>(`/compare/${encodeURIComponent(base)}...${head}`, { per_page: 1 });
}

/** A comparison always works out the diff, and fails in several ways when that is large. */
function isTooLarge(error: unknown): error is GitHubError {
  return isOutage(error) || hasStatus(error, 406, 422);
}

export async function findMergeBase(github: GitHub, base: string, head: string): Promise<string> {
  try {
    return (await compare(github, base, head)).merge_base_commit.sha;
  } catch (error) {
    if (!isTooLarge(error)) throw error;
    return walkInstead(github, base, head, error);
  }
}

/** A pull request's `base.sha` is neither of these: it is where the base branch once was. */
export async function findBase(github: GitHub, { base, head }: PullRequest) {
  try {
    const comparison = await compare(github, base.ref, head.sha);
    return { tip: comparison.base_commit?.sha ?? base.sha, mergeBase: comparison.merge_base_commit.sha };
  } catch (error) {
    if (hasStatus(error, 404))
      return { tip: base.sha, mergeBase: await findMergeBase(github, base.sha, head.sha) };
    if (!isTooLarge(error)) throw error;
    const tip = await branchTip(github, base.ref);
    return { tip, mergeBase: await walkInstead(github, tip, head.sha, error) };
  }
}

async function walkInstead(
  github: GitHub,
  base: string,
  head: string,
  refusal: GitHubError,
): Promise<string> {
  const mergeBase = await walkToMergeBase(github, base, head);
  if (!mergeBase) throw refusal;
  return mergeBase;
}

/** The files that `head` has renamed since it parted from `base`, as far as GitHub tells. */
export async function listRenames(github: GitHub, base: string, head: string): Promise<PullFile[]> {
  const comparison = await optional(compare(github, base, head));
  return comparison?.files?.filter(({ status }) => status === 'renamed') ?? [];
}
