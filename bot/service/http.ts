import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { EfmtError } from '../../engine/problems/problem.ts';
import { textAt } from '../basics/json.ts';
import type { Logger } from '../github/transport.ts';
import type { Address } from './environment.ts';
import { ServiceProblems } from './problems.ts';

/** GitHub sends nothing larger. */
const MAX_BODY_BYTES = 25 << 20;
const REQUEST_TIMEOUT_MS = 30_000;
/** Longer than a load balancer's usual minute, so that it never reuses a connection we just closed. */
const KEEP_ALIVE_MS = 65_000;
/** GitHub gives up on a delivery after this long. */
const CLOSING_GRACE_MS = 10_000;

export interface Endpoints {
  /** Probot's middleware. False means that the path is not the webhook's. */
  webhook(request: IncomingMessage, response: ServerResponse): Promise<boolean>;
  isHealthy(): boolean;
}

export function createWebhookServer(endpoints: Endpoints, log: Logger): Server {
  const options = { requestTimeout: REQUEST_TIMEOUT_MS, keepAliveTimeout: KEEP_ALIVE_MS };
  return createServer(options, (request, response) => {
    answer(endpoints, request, response).catch((err: unknown) => {
      log.warn({ err }, 'request failed');
      if (!response.headersSent) reply(response, 500, 'error');
    });
  });
}

async function answer(endpoints: Endpoints, request: IncomingMessage, response: ServerResponse) {
  if (request.url?.split('?')[0] === '/healthz') {
    return endpoints.isHealthy()
      ? reply(response, 200, 'ok')
      : reply(response, 503, 'the queue is unavailable');
  }
  const body = await readCapped(request);
  if (body === undefined) return reply(response, 413, 'the body is larger than 25 MB');
  // Probot would read without a limit, but takes a body that has been read as text.
  const handled = await endpoints.webhook(Object.assign(request, { body }), response);
  return handled || response.headersSent ? undefined : reply(response, 404, 'not found');
}

/** Past the cap the rest is discarded, not cut off, so that the sender gets to see the answer. */
function readCapped(request: IncomingMessage): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_BODY_BYTES) chunks.push(chunk);
      else {
        chunks.length = 0;
        resolve(undefined);
      }
    });
    request.on('end', () => resolve((chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)).toString()));
    request.on('error', reject);
  });
}

export function reply(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

/** Returns the server's URL, with the port that it was given if it asked for any. */
export async function listen(server: Server, { host, port }: Address): Promise<string> {
  try {
    await once(server.listen({ host, port }), 'listening');
  } catch (error) {
    const code = textAt(error, 'code');
    const reason = code === 'EADDRINUSE' ? 'the port is in use' : code;
    throw new EfmtError(
      ServiceProblems.cannotListen,
      `cannot listen on HOST ${host}, PORT ${port}: ${reason}`,
    );
  }
  const address = server.address();
  const actualPort = typeof address === 'object' ? address?.port : port;
  return `http://${host.includes(':') ? `[${host}]` : host}:${actualPort}`;
}

/** Takes no more requests, and lets those under way finish. */
export async function stopListening(server: Server): Promise<void> {
  const idle = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), CLOSING_GRACE_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(idle);
  clearTimeout(deadline);
}
