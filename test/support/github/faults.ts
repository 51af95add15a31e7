import { Refusal } from './route.ts';

export class Faults {
  #planned = [];
  #limit;

  /**
   * Disturbs calls to `route`: a route's name, a GraphQL field (`createCommitOnBranch`) or `*`.
   * - `times` (1) calls are disturbed, after `skip` (0) have passed.
   * - `before(call)` runs first and is awaited, so it can push, or hold the call up.
   * - `status`, `message`, `headers`: the reply. `hangUp`: the connection is cut instead.
   * - `cutShort`: the call succeeds, but the connection is cut in the middle of the reply's body.
   * - `stale`: the body to answer with, as a replica that lags would.
   * - `lands`: true does the work before failing. A number lands only so many of a review's comments,
   *   and the others appear `restAfterMs` later if that is given.
   */
  add(route, fault) {
    this.#planned.push({ route, times: 1, skip: 0, ...fault });
  }

  /** Refuses every call for a while, as GitHub does. `kind` is `primary` or `secondary`. */
  rateLimit(kind, seconds, owner = undefined) {
    this.#limit = { kind, owner, until: (Math.floor(Date.now() / 1000) + seconds + 1) * 1000 };
  }

  cutsConnections() {
    return this.#planned.some(({ hangUp, cutShort }) => hangUp || cutShort);
  }

  clear() {
    this.#planned = [];
    this.#limit = undefined;
  }

  take(call) {
    const matches = ({ route }) =>
      route === '*' || route === call.route || (/^\w+$/.test(route) && call.body?.query?.includes(route));
    const fault = this.#planned.find((planned) => planned.times > 0 && matches(planned));
    if (!fault || fault.skip-- > 0) return undefined;
    fault.times--;
    return fault;
  }

  enforceLimit(caller) {
    const { kind, owner, until = 0 } = this.#limit ?? {};
    if (Date.now() >= until || caller.isApp || (owner && owner !== caller.owner)) return;
    if (kind === 'primary') {
      const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': `${until / 1000}` };
      throw new Refusal(403, 'API rate limit exceeded for installation.', { headers });
    }
    const headers = { 'retry-after': `${Math.ceil((until - Date.now()) / 1000)}` };
    throw new Refusal(403, 'You have exceeded a secondary rate limit.', { headers });
  }
}
