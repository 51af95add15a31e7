import { valueAt } from '../basics/json.ts';
import { hasStatus } from './errors.ts';
import { type Connection, type Parameters, send } from './transport.ts';

const PAGE_SIZE = 100;

/** One repository on GitHub. Paths are Octokit's templates, after `/repos/{owner}/{repo}`. */
export class GitHub {
  readonly connection: Connection;
  readonly owner: string;
  readonly repo: string;

  constructor(connection: Connection, { owner, repo }: { owner: string; repo: string }) {
    this.connection = connection;
    this.owner = owner;
    this.repo = repo;
  }

  async get<T>(path: string, parameters: Parameters = {}): Promise<T> {
    return (await this.#rest('GET', path, parameters)).data as T;
  }

  async write<T>(method: 'POST' | 'PATCH' | 'PUT', path: string, parameters: Parameters): Promise<T> {
    return (await this.#rest(method, path, parameters)).data as T;
  }

  /** Every page of a list. */
  async list<T>(path: string, parameters: Parameters = {}): Promise<T[]> {
    const items: T[] = [];
    for (let page = 1; ; page++) {
      const { data, headers } = await this.#rest('GET', path, { ...parameters, per_page: PAGE_SIZE, page });
      items.push(...(data as T[]));
      if (!headers.link?.includes('rel="next"')) return items;
    }
  }

  async graphql<T>(query: string, variables: Parameters): Promise<T> {
    // GitHub Enterprise Server has REST at /api/v3 and GraphQL at /api/graphql.
    const restUrl = this.connection.request.endpoint?.DEFAULTS.baseUrl ?? '';
    const url = /\/api\/v3\/?$/.test(restUrl) ? restUrl.replace(/v3\/?$/, 'graphql') : '/graphql';
    const call = {
      route: `POST ${url}`,
      parameters: { query, variables },
      writes: /^\s*mutation/.test(query),
    };
    return valueAt(await send(this.connection, call), 'data.data') as T;
  }

  /** Asks for `fields` of this repository. `declared` lists their variables as GraphQL does. */
  async queryRepository(declared: string, fields: string, variables: Parameters): Promise<unknown> {
    const query = `query ($owner: String!, $name: String!, ${declared}) {
      repository(owner: $owner, name: $name) { ${fields} }
    }`;
    const data = await this.graphql(query, { ...variables, owner: this.owner, name: this.repo });
    return valueAt(data, 'repository');
  }

  /** The person behind the token. Nobody for an App or a workflow's token, which GitHub refuses to tell. */
  async viewer(): Promise<unknown> {
    const call = { route: 'GET /user', parameters: {}, writes: false };
    try {
      return valueAt(await send(this.connection, call), 'data.login');
    } catch (error) {
      if (hasStatus(error, 401, 403, 404)) return undefined;
      throw error;
    }
  }

  #rest(method: string, path: string, parameters: Parameters) {
    return send(this.connection, {
      route: `${method} /repos/{owner}/{repo}${path}`,
      parameters: { ...parameters, owner: this.owner, repo: this.repo },
      writes: method !== 'GET',
    });
  }
}
