// Work that no webhook announces, such as a sweep whose interval has passed, is found by going round
// all repositories. Rounds keep to the clock, so restarts neither add any nor put them off.

import { setTimeout as sleep } from 'node:timers/promises';
import type { Probot } from 'probot';
import type { Logger } from '../github/transport.ts';
import type { Queue } from './queue/queue.ts';

/** Keeps a large installation from filling the queue ahead of its reviews. */
const LONGEST_GAP_MS = 1000;

export interface InstalledRepository {
  readonly installation: number;
  readonly owner: string;
  readonly repo: string;
}

export interface Rounds {
  readonly everyMs: number;
  readonly probot: Probot;
  readonly queue: Pick<Queue, 'claim'>;
  readonly log: Logger;
  visit(repository: InstalledRepository): Promise<void>;
}

/** Visits each repository once a period, on one instance, until `signal` aborts. A round that fails is left to the next. */
export async function goRounds(rounds: Rounds, signal: AbortSignal): Promise<void> {
  const { everyMs, queue, log } = rounds;
  for (let round = 0; ; ) {
    round = Math.max(round, Math.floor(Date.now() / everyMs)) + 1;
    if (!(await waited(round * everyMs - Date.now(), signal))) return;
    try {
      if (await queue.claim(`round:${round}`, 2 * everyMs)) await goRound(rounds, signal);
    } catch (err) {
      log.warn({ err }, 'round failed');
    }
  }
}

async function goRound(rounds: Rounds, signal: AbortSignal): Promise<void> {
  const repositories = await installedRepositories(rounds, signal);
  const gapMs = Math.min(rounds.everyMs / 2 / repositories.length, LONGEST_GAP_MS);
  for (const repository of repositories) {
    if (!(await waited(gapMs, signal))) return;
    await rounds.visit(repository);
  }
  rounds.log.info({ repositories: repositories.length }, 'round done');
}

async function installedRepositories({ probot, log }: Rounds, signal: AbortSignal) {
  const found: InstalledRepository[] = [];
  const page = { per_page: 100, request: { signal } };
  const installations = await (await probot.auth()).paginate('GET /app/installations', page);
  for (const { id: installation, suspended_at: suspended } of installations) {
    if (suspended || signal.aborted) continue;
    try {
      const octokit = await probot.auth(installation);
      for (const { owner, name, archived } of await octokit.paginate(
        'GET /installation/repositories',
        page,
      )) {
        if (!archived) found.push({ installation, owner: owner.login, repo: name });
      }
    } catch (err) {
      log.warn({ installation, err }, 'installation left out of this round');
    }
  }
  return found;
}

/** False if `signal` cut the wait short. */
function waited(ms: number, signal: AbortSignal): Promise<boolean> {
  return sleep(Math.max(ms, 0), true, { signal }).catch(() => false);
}
