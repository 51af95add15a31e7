import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { forbidden, mayAccess } from './accounts.ts';
import { found, Refusal, Reply } from './route.ts';
import { routes } from './routes/index.ts';

export function createApiServer(github) {
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const reply = await respond(github, {
      method,
      url,
      headers,
      body: text(request),
      broke: () => request.errored,
    });
    if (!reply) return response.destroy();
    const { status, body, cutShort } = reply;
    response.writeHead(status, reply.headers);
    if (!cutShort) return response.end(body);
    return response.write(body.slice(0, body.length / 2), () => response.socket.end());
  });
  // Closing idle connections would race with their reuse on a busy machine.
  server.keepAliveTimeout = 0;
  return server;
}

/** A `fetch` that needs no socket, which would take most of a test's time. It cannot cut a connection. */
export function directFetch(github) {
  return async (url, { method, headers, body = '' }) => {
    const reply = await respond(github, { method, url, headers, body });
    return {
      url,
      status: reply.status,
      headers: new Map(Object.entries(reply.headers)),
      text: async () => reply.body,
    };
  };
}

/** Nothing if the connection is to be cut. */
async function respond(github, request) {
  const url = new URL(request.url, github.url);
  const call = { method: request.method, url: url.href, query: Object.fromEntries(url.searchParams) };
  const reply = await answer(github, request, call).catch((error) => {
    if (error instanceof Refusal) return error.reply;
    if (!request.broke?.()) github.crashes.push(error);
    return new Refusal(500, `The stand-in crashed: ${error.message}`).reply;
  });
  if (!reply) return undefined;
  const body = JSON.stringify(reply.body);
  Object.assign(call, { status: reply.status, reply: body && JSON.parse(body) });
  const headers = { 'content-type': 'application/json; charset=utf-8', ...reply.headers };
  return { status: reply.status, headers, body, cutShort: call.cutShort };
}

async function answer(github, request, call) {
  // Enterprise servers have these prefixes.
  const path = new URL(call.url).pathname.replace(/^\/api\/v3(?!\/graphql)|^\/api(?=\/graphql$)/, '');
  const route = routes.find(({ method, pattern }) => method === call.method && pattern.test(path));
  call.route = route?.name ?? `${call.method} ${path}`;
  call.apiVersion = request.headers['x-github-api-version'];
  github.calls.push(call);
  call.body = parseBody(await request.body);
  const groups = Object.entries(found(route).pattern.exec(path).groups ?? {});
  call.params = Object.fromEntries(groups.map(([name, value]) => [name, decodeURIComponent(value)]));

  const caller = route.needs === 'nothing' ? {} : github.accounts.identify(request.headers.authorization);
  call.login = caller.user?.login;
  const fault = github.faults.take(call) ?? {};
  await fault.before?.(call);
  github.faults.enforceLimit(caller);
  const handle = () => route.handle({ ...call, ...authorize(github, caller, route, call.params), fault });
  if (!fault.status && !fault.hangUp) {
    call.cutShort = fault.cutShort;
    const result = fault.stale ?? (await handle());
    return result instanceof Reply ? result : new Reply(200, result);
  }
  call.injected = true;
  if (fault.lands || fault.lands === 0) await handle();
  return fault.hangUp ? undefined : new Refusal(fault.status, fault.message ?? 'Server Error', fault).reply;
}

function authorize(github, caller, { needs }, params) {
  if ((needs === 'app') !== Boolean(caller.isApp)) throw new Refusal(401, 'Bad credentials');
  if (!params.repo) return { github, caller };
  const repo = found(github.visibleRepo(caller, `${params.owner}/${params.repo}`));
  if (!mayAccess(caller, repo, needs)) throw new Refusal(403, forbidden(caller));
  const number = params.pull_number ?? params.issue_number;
  return { github, caller, repo, pull: number && found(repo.pulls[number - 1]) };
}

function parseBody(body) {
  try {
    return body === '' ? undefined : JSON.parse(body);
  } catch {
    throw new Refusal(400, 'Problems parsing JSON');
  }
}
