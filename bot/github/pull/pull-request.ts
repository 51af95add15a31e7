import type { GitHub } from '../client.ts';

interface Side {
  readonly sha: string;
  readonly ref: string;
  /** Null once a fork is deleted. */
  readonly repo: { readonly full_name: string; readonly default_branch?: string } | null;
}

export interface PullRequest {
  readonly number: number;
  readonly state: string;
  readonly draft?: boolean;
  readonly user: { readonly login: string } | null;
  readonly labels?: readonly { readonly name: string }[];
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

/** GitHub ignores the case of a label's name. */
export function isSameLabel(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function hasLabel({ labels = [] }: PullRequest, label: string): boolean {
  return labels.some(({ name }) => isSameLabel(name, label));
}
