import { textAt, valueAt } from '../basics/json.ts';

const MINUTE_MS = 60_000;
const GRAPHQL_STATUSES: Readonly<Record<string, number>> = {
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  INTERNAL: 500,
  SERVICE_UNAVAILABLE: 503,
};

/** GitHub's refusal, without the request that Octokit's errors carry: that holds source and a token. */
export class GitHubError extends Error {
  override readonly name = 'GitHubError';
  readonly status: number;
  /** GraphQL's name for the error, such as `STALE_DATA`. */
  readonly type?: string;
  /** Set when a rate limit caused the refusal. */
  readonly retryAfterMs?: number;

  constructor(status: number, message: string, headers?: unknown, type?: string) {
    super(message.slice(0, 500));
    this.status = status;
    this.type = type;
    this.retryAfterMs = rateLimitDelay(this, headers);
  }
}

/** Turns what Octokit threw into a `GitHubError`. A network failure arrives with status 500. */
export function fromOctokit(error: unknown): unknown {
  const status = valueAt(error, 'status');
  if (typeof status !== 'number') return error;
  const message = textAt(error, 'message') ?? '';
  const readable = message.trimStart().startsWith('<') ? `HTTP ${status}` : message;
  return new GitHubError(status, readable.replace(/ - https?:\S+$/, ''), valueAt(error, 'response.headers'));
}

/** GraphQL refuses with status 200 and a list of errors. This gives them the status that REST would use. */
export function fromGraphql(data: unknown, headers: unknown): GitHubError | undefined {
  const listed = valueAt(data, 'errors');
  const errors = (Array.isArray(listed) ? listed : []).map((error: unknown) => ({
    type: textAt(error, 'type') ?? '',
    message: textAt(error, 'message') ?? 'GraphQL gave no reason',
  }));
  // It is `RATE_LIMIT` or `RATE_LIMITED`, and a secondary limit may have no type.
  const limit = errors.find(
    ({ type, message }) => /^RATE_LIMIT/.test(type) || /secondary rate limit/i.test(message),
  );
  if (limit) return new GitHubError(429, limit.message, headers, limit.type);
  if (errors.length === 0) return undefined;
  const [{ type, message }] = errors;
  const status = /^Something went wrong/.test(message) ? 500 : (GRAPHQL_STATUSES[type] ?? 422);
  return new GitHubError(status, message, headers, type);
}

export function hasStatus(error: unknown, ...statuses: number[]): error is GitHubError {
  return error instanceof GitHubError && statuses.includes(error.status);
}

/** A write that fails this way may have landed all the same. */
export function isOutage(error: unknown): error is GitHubError {
  return error instanceof GitHubError && error.status >= 500;
}

/** For calls that a job can do without: gives `undefined` where GitHub refuses or fails. */
export async function optional<T>(call: Promise<T>): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (error instanceof GitHubError) return undefined;
    throw error;
  }
}

/** In the order that GitHub's documentation asks for: retry-after, then the reset time, then a minute. */
function rateLimitDelay({ status, message }: GitHubError, headers: unknown): number | undefined {
  if (status === 422) return /submitted too quickly/i.test(message) ? MINUTE_MS : undefined;
  if (status !== 403 && status !== 429) return undefined;
  const header = (name: string) => Number(valueAt(headers, name));
  if (header('retry-after') >= 0) return header('retry-after') * 1000;
  if (header('x-ratelimit-remaining') === 0 && header('x-ratelimit-reset') > 0) {
    return Math.max(header('x-ratelimit-reset') * 1000 - Date.now(), 0) + 1000;
  }
  return status === 429 || /rate limit|abuse detection/i.test(message) ? MINUTE_MS : undefined;
}
