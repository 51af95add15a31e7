import type { ToolMessage } from '../../engine/findings/message.ts';
import type { Command } from '../github/commands.ts';
import type { BlobCache } from '../github/repository/blob-cache.ts';
import type { Connection } from '../github/transport.ts';
import type { FormatPool } from '../sandbox/pool.ts';

interface RepositoryJob {
  /** Queued jobs outlive a release, so their shape is versioned. */
  readonly version: 1;
  readonly owner: string;
  readonly repo: string;
}

/** Opens or refreshes the repository's sweep, if its settings ask for one and it is due. */
export interface SweepJob extends RepositoryJob {
  readonly kind: 'sweep';
  /** The `/efmt resume` that woke it. */
  readonly asked?: Command;
}

/** Checks what a merge queue is about to merge. It posts nothing but the check. */
export interface MergeGroupJob extends RepositoryJob {
  readonly kind: 'merge-group';
  readonly headSha: string;
  readonly baseSha: string;
  /** The pull request that this group adds, if its branch's name tells. */
  readonly queuedPull?: number;
  readonly rerun?: boolean;
}

/** Runs every check of ours on a commit again, when the event does not say what they were about. */
export interface RecheckJob extends RepositoryJob {
  readonly kind: 'recheck';
  readonly headSha: string;
}

interface PullRequestJob extends RepositoryJob {
  readonly pull: number;
}

export interface ReviewJob extends PullRequestJob {
  readonly kind: 'review';
  /** When given, the job is dropped once this is no longer the head. */
  readonly headSha?: string;
  /** The head that the event named. A failure to read the pull request itself is reported on it. */
  readonly eventSha?: string;
  /** The base that the event named. Its settings decide how such a failure counts. */
  readonly base?: string;
  /** The head before the push, which the API can go on showing for a moment. */
  readonly beforeSha?: string;
  /** The base before it was changed, which the API can go on showing too. */
  readonly beforeBase?: string;
  /** The label that was added or removed. Unless it is `review.skip_label`, there is nothing to do. */
  readonly label?: string;
  /** Who caused the job. `auto_fix` commits only for someone who could push. */
  readonly sender?: string;
  /** False when a bot caused the job: its push is never answered with a commit. */
  readonly mayAutoFix: boolean;
  /** Someone asked for the check again, so a new run is made even if it says the same. */
  readonly rerun?: boolean;
  /** Judges `headSha` whether or not it is the head, and suggests nothing. */
  readonly verdictOnly?: boolean;
}

export interface FixByButtonJob extends PullRequestJob {
  readonly kind: 'fix-by-button';
  readonly headSha: string;
  readonly sender: string;
}

export interface FixByCommentJob extends PullRequestJob, Command {
  readonly kind: 'fix-by-comment';
}

export type FixJob = FixByButtonJob | FixByCommentJob;
export type Job = ReviewJob | FixJob | SweepJob | MergeGroupJob | RecheckJob;

/** What the App or a CI run lends to a job. */
export interface JobContext extends Connection {
  /** Never shared between installations. */
  readonly cache: BlobCache;
  readonly formatter: FormatPool;
  /** An outage throws `RetryLater` before the last attempt, and is said in the check after the first. */
  readonly attempt?: 'first' | 'later' | 'last';
  /** False in CI, where nothing would receive the click. */
  readonly offerButton?: boolean;
  /** Takes the jobs that a `recheck` comes to, so that each runs in its turn. Without it they run at once. */
  readonly enqueue?: (job: Job) => Promise<void>;
  /** Where efmt-bot can be cloned, for the advice to run it locally. */
  readonly sourceUrl?: string;
  /** Reads everything and writes nothing. */
  readonly dryRun?: boolean;
  /** What other tools said of the pull request's head. */
  readonly toolMessages?: readonly ToolMessage[];
}
