// Both queues work alike. Tasks wait in the mailbox of their lane, and what gets scheduled is the lane,
// on one worker at a time. A task leaves its mailbox only when it is done, so a crash loses nothing.
import type { Job } from '../../job/job.ts';

export const TASK_VERSION = 1;
/** Lanes worked on at once by one instance. They mostly wait for GitHub, which allows 100 calls at once. */
export const CONCURRENCY = 8;

/** Stored in Redis, where it outlives a release. */
export interface Task {
  readonly version: number;
  readonly id: string;
  readonly queuedAt: number;
  /** Tasks of one lane, such as a pull request, run one at a time and in order. */
  readonly lane: string;
  /** A task replaces the one in the same slot of its lane. */
  readonly slot: string;
  /** A running task is stopped when it is replaced by one with another revision. */
  readonly revision?: string;
  readonly installation: number;
  /** How often it has failed. Waiting for a rate limit does not count. */
  readonly failures: number;
  readonly job: Job;
}

export interface Mailboxes {
  list(lane: string): Promise<Task[]>;
  /** Replaces `task` by `next`, or removes it. Does nothing if a newer task has taken its slot. */
  settle(task: Task, next?: Task): Promise<void>;
  hold(installation: number, ms: number): Promise<void>;
  /** How much longer the installation's tasks must wait. */
  heldFor(installation: number): Promise<number>;
}

/** Runs a lane's tasks. Resolves with the time after which to come back, if any are left. */
export type LaneWorker = (
  lane: string,
  mailboxes: Mailboxes,
  lost?: AbortSignal,
) => Promise<number | undefined>;

export interface Queue {
  /** Resolves once the task is stored. */
  add(task: Task): Promise<void>;
  /** True for the first instance to ask for `name`, which then stays taken for `ms`. */
  claim(name: string, ms: number): Promise<boolean>;
  isHealthy(): boolean;
  /** Finishes the work that no other instance could. */
  close(): Promise<void>;
}
