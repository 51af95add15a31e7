// A strict stand-in for GitHub on loopback. Tests act as people through `Repository` and
// `PullRequest`; the code under test goes through the routes, which refuse what GitHub refuses.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Accounts, APP, appKeys, READ_ONLY, WRITE } from './accounts.ts';
import { Faults } from './faults.ts';
import { Repository } from './repository.ts';
import { createApiServer } from './server.ts';
import { Webhooks } from './webhooks.ts';

export async function startGitHub() {
  const github = new GitHub();
  await github.listen();
  return github;
}

class GitHub {
  dir = mkdtempSync(join(tmpdir(), 'efmt-bot-github-'));
  accounts = new Accounts();
  faults = new Faults();
  webhooks = new Webhooks();
  repos = new Map();
  /** Answers as API version 2026-03-10 does, which all requests will get once the older one ends. */
  nextApiVersion = false;
  /** Every request, as `{ route, method, url, params, query, body, login, status, reply }`. */
  calls = [];
  /** Errors of the stand-in itself. `close` throws the first. */
  crashes = [];
  #server = createApiServer(this);

  async listen() {
    await once(this.#server.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }), 'listening');
    this.url = `http://127.0.0.1:${this.#server.address().port}`;
  }

  /** A repository with the App installed, whose branch `main` holds `files`. */
  createRepo(files, fullName = 'acme/shop') {
    const repo = new Repository(this, fullName);
    this.accounts.install(repo.owner);
    this.webhooks.undelivered(() => repo.commit('main', files, { message: 'Start' }));
    return repo;
  }

  /** A workflow's token, or with `as` a person's. */
  token({ as = 'github-actions[bot]', readOnly = false, permissions = readOnly ? READ_ONLY : WRITE } = {}) {
    return this.accounts.issueToken({ as, permissions });
  }

  /** What `efmt-bot serve` needs to run as the App. */
  appEnv() {
    return {
      GITHUB_API_URL: this.url,
      APP_ID: `${APP.id}`,
      PRIVATE_KEY: appKeys().privateKey,
      WEBHOOK_SECRET: APP.secret,
    };
  }

  callsTo(route) {
    return this.calls.filter((call) => call.route === route);
  }

  /** An installation's token sees no other account's repositories, but for forks of its own. */
  visibleRepo({ owner }, fullName) {
    const repo = this.repos.get(fullName);
    return !owner || owner === repo?.owner || owner === repo?.upstream?.owner ? repo : undefined;
  }

  async close() {
    this.#server.close();
    this.#server.closeAllConnections();
    await once(this.#server, 'close');
    rmSync(this.dir, { recursive: true, force: true });
    if (this.crashes.length > 0) throw this.crashes[0];
  }
}
