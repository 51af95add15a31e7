import { Superseded } from '../../basics/interruptions.ts';
import type { GitHub } from '../client.ts';
import { hasStatus } from '../errors.ts';

interface Side {
  readonly sha: string;
  readonly ref: string;
  /** Null once a fork is deleted. */
  readonly repo: { readonly full_name: string } | null;
}

export interface PullRequest {
  readonly number: number;
  readonly state: string;
  readonly draft?: boolean;
  readonly user: { readonly login: string } | null;
  readonly head: Side;
  readonly base: Side;
  /** Absent in lists. */
  readonly changed_files?: number;
}

export interface PullFile {
  readonly filename: string;
  readonly previous_filename?: string;
  readonly status: string;
  readonly sha: string | null;
  readonly additions: number;
  readonly deletions: number;
  readonly patch?: string;
  readonly contents_url?: string;
}

interface Comparison {
  readonly base_commit?: { readonly sha: string };
  readonly merge_base_commit: { readonly sha: string };
}

export function getPull(github: GitHub, number: number): Promise<PullRequest> {
  return github.get<PullRequest>('/pulls/{pull_number}', { pull_number: number });
}

export function listFiles(github: GitHub, number: number): Promise<PullFile[]> {
  return github.list<PullFile>('/pulls/{pull_number}/files', { pull_number: number });
}

export function namesAnotherCommit({ contents_url = '' }: PullFile, { head }: PullRequest): boolean {
  return contents_url.includes('?ref=') && !contents_url.endsWith(head.sha);
}

export function isFromFork({ head, base }: PullRequest): boolean {
  return head.repo?.full_name !== base.repo?.full_name;
}

export function compare(github: GitHub, base: string, head: string): Promise<Comparison> {
  return github.get<Comparison>(`/compare/${encodeURIComponent(base)}...${head}`, { per_page: 1 });
}

/** A pull request's `base.sha` is neither of these: it is where the base branch once was. */
export async function findBase(github: GitHub, { base, head }: PullRequest) {
  const comparison = await compare(github, base.ref, head.sha).catch((error: unknown) => {
    if (hasStatus(error, 404, 422)) return compare(github, base.sha, head.sha);
    throw error;
  });
  return { tip: comparison.base_commit?.sha ?? base.sha, mergeBase: comparison.merge_base_commit.sha };
}

/** The list of files cannot be pinned to a commit, so what was read counts only if the head has not moved. */
export async function confirmHead(github: GitHub, pull: PullRequest): Promise<void> {
  const now = await getPull(github, pull.number);
  if (now.head.sha !== pull.head.sha || now.state !== 'open') throw new Superseded();
}
