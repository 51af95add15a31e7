// The Probot app. GitHub waits 10 s for an answer and never sends a webhook again, so no handler does any
// work: it hands a job to the queue, and the answer goes out once that is stored.
import type { Probot } from 'probot';
import { idAt } from './basics/json.ts';
import { jobForEvent } from './events.ts';
import type { Job } from './job/job.ts';

export interface Delivery {
  readonly id: string;
  readonly name: string;
  readonly payload: unknown;
}

export interface AppHost {
  /** Resolves once the job is stored. If it rejects, GitHub is told that the delivery failed. */
  enqueue(job: Job, installation: number, delivery: Delivery): Promise<void>;
  /** Told of a webhook that asks for nothing. */
  ignore?(delivery: Delivery): void;
}

/** For `probot.load`. The events are those of app.yml, and events.ts says which job each asks for. */
export function efmtBot(host: AppHost): (app: Probot) => void {
  async function queueJob(delivery: Delivery): Promise<void> {
    const installation = idAt(delivery.payload, 'installation.id');
    const job = jobForEvent(delivery.name, delivery.payload);
    if (installation && job) await host.enqueue(job, installation, delivery);
    else host.ignore?.(delivery);
  }

  return (app) => {
    app.on('pull_request', queueJob); // review it, or follow a sweep with the next
    app.on('merge_group', queueJob); // check what a merge queue is about to merge
    app.on('check_run', queueJob); // the button, and a request to check again
    app.on('check_suite', queueJob); // a request to run all checks again
    app.on('issue_comment', queueJob); // a command
    app.on('pull_request_review_comment', queueJob); // a command in a thread
    app.on('push', queueJob); // a sweep may be due, or overtaken
  };
}
