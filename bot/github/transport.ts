// Every call to GitHub passes through here. Reads are repeated after an outage and anything after a rate
// limit, which refuses before acting. A write that met an outage is never repeated here: see write-once.ts.

import { setTimeout as sleep } from 'node:timers/promises';
import { RetryLater, Superseded } from '../basics/interruptions.ts';
import { fromGraphql, fromOctokit, GitHubError, isOutage } from './errors.ts';

export type Parameters = Record<string, unknown>;

export interface Response {
  readonly headers: { readonly link?: string };
  readonly data: unknown;
}

/** The part of `octokit.request` that is used. */
export interface Request {
  (route: string, parameters?: Parameters): Promise<Response>;
  readonly endpoint?: { readonly DEFAULTS: { readonly baseUrl: string } };
}

export interface Logger {
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

export interface Connection {
  /** `octokit.request` itself, with no retrying or throttling of its own. */
  readonly request: Request;
  readonly log: Logger;
  /** Asked before each call to GitHub, so that nothing is posted about a head that is known to be old. */
  readonly isSuperseded?: () => Promise<boolean>;
  /** The longest wait for a rate limit that is sat out. A longer one throws `RetryLater`. */
  readonly maxWaitMs?: number;
  /** How long a write that got a 5xx may go on landing before the rest is sent again. */
  readonly settleMs?: number;
}

export interface Call {
  readonly route: string;
  readonly parameters: Parameters;
  readonly writes: boolean;
}

const ATTEMPTS = 3;
const DEFAULT_MAX_WAIT_MS = 5000;
const OUTAGE_PAUSE_MS = 250;
const TIMEOUT_MS = 60_000;

export async function send(connection: Connection, call: Call): Promise<Response> {
  for (let attempt = 1; ; attempt++) {
    if (await connection.isSuperseded?.()) throw new Superseded();
    try {
      return await sendOnce(connection.request, call);
    } catch (error) {
      if (!(error instanceof GitHubError)) throw error;
      const delayMs = delayBeforeRepeating(connection, call, error, attempt);
      connection.log.warn({ route: call.route, status: error.status, delayMs }, 'waiting for GitHub');
      await sleep(delayMs);
    }
  }
}

/** Throws when the call is not to be repeated. */
function delayBeforeRepeating(connection: Connection, call: Call, error: GitHubError, attempt: number) {
  if (error.retryAfterMs !== undefined) {
    const tooLong = error.retryAfterMs > (connection.maxWaitMs ?? DEFAULT_MAX_WAIT_MS);
    if (tooLong || attempt > ATTEMPTS) throw new RetryLater('rate-limit', error.retryAfterMs);
    return error.retryAfterMs;
  }
  if (call.writes || !isOutage(error) || attempt >= ATTEMPTS) throw error;
  return OUTAGE_PAUSE_MS * attempt;
}

async function sendOnce(request: Request, { route, parameters }: Call): Promise<Response> {
  // `AbortSignal.timeout` would keep each finished request in memory until its time was up.
  const deadline = new AbortController();
  const timer = setTimeout(
    () => deadline.abort(new Error(`no answer in ${TIMEOUT_MS / 1000} s`)),
    TIMEOUT_MS,
  );
  const response = await request(route, { ...parameters, request: { retries: 0, signal: deadline.signal } })
    .catch((error: unknown) => {
      throw fromOctokit(error);
    })
    .finally(() => clearTimeout(timer));
  // Octokit hands over whatever text it got when a body breaks off, and no text would pass for an empty list.
  if (typeof response.data !== 'object') throw new GitHubError(502, 'the answer arrived incomplete');
  const refusal = route.endsWith('/graphql') && fromGraphql(response.data, response.headers);
  if (refusal) throw refusal;
  return response;
}
