/**
 * One endpoint. `name` is its method and path exactly as in GitHub's OpenAPI description, and `needs`
 * a permission such as `contents:write`, or `app` (a JSON web token), `token` (any) or `nothing`.
 * `handle` gets `{ github, caller, repo, pull, params, query, body, headers }` and returns the reply's
 * body, or a `Reply`. It refuses by throwing a `Refusal`.
 */
export function route(name, needs, handle) {
  const [method, path] = name.split(' ');
  // These parameters may hold slashes.
  const segment = (key) => (['ref', 'branch', 'basehead', 'path'].includes(key) ? '.+?' : '[^/]+');
  const pattern = new RegExp(`^${path.replace(/\{(\w+)\}/g, (_, key) => `(?<${key}>${segment(key)})`)}$`);
  return { name, method, pattern, needs, handle };
}

export class Reply {
  constructor(status, body = undefined, headers = {}) {
    Object.assign(this, { status, body, headers });
  }
}

export class Refusal extends Error {
  constructor(status, message, { errors = undefined, headers = {} } = {}) {
    super(message);
    const body = { message, errors, documentation_url: 'https://docs.github.com/rest', status: `${status}` };
    this.reply = new Reply(status, body, headers);
  }
}

export const created = (body) => new Reply(201, body);

export function found(value) {
  if (value === undefined) throw new Refusal(404, 'Not Found');
  return value;
}

export function demand(condition, message) {
  if (!condition) throw new Refusal(422, message);
}

/** The page of `items` that the request asks for. `wrap` makes the body from it. */
export function paginate({ query, url }, items, wrap = (page) => page) {
  const size = Math.min(Number(query.per_page ?? 30), 100);
  const page = Number(query.page ?? 1);
  const last = Math.ceil(items.length / size);
  const link = (number, relation) => {
    const target = new URL(url);
    target.searchParams.set('page', number);
    return `<${target}>; rel="${relation}"`;
  };
  const headers = page < last ? { link: `${link(page + 1, 'next')}, ${link(last, 'last')}` } : {};
  return new Reply(200, wrap(items.slice((page - 1) * size, page * size)), headers);
}
