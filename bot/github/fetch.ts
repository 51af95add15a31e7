// Octokit asks for tokens with a client of its own, which shares nothing with ours but `fetch`.
// So what every request needs is added here.
import type { Dispatcher } from 'undici';
import { type Complaint, proxyFor } from './proxy.ts';

/** The newest that every supported Enterprise Server knows. GitHub ends it on 2028-03-10. */
export const API_VERSION = '2022-11-28';

type Options = { readonly headers?: Record<string, string> };
type Fetch = (url: string, options?: Options) => Promise<unknown>;

/** Octokit's `request.fetch`, for the API at `apiUrl`. */
export async function fetchFor(apiUrl: string, env: NodeJS.ProcessEnv, complain: Complaint): Promise<Fetch> {
  const proxy = proxyFor(new URL(apiUrl), env, complain);
  const send = proxy ? await fetchThrough(proxy) : fetch;
  return (url, options) =>
    send(url, { ...options, headers: { ...options?.headers, 'x-github-api-version': API_VERSION } });
}

async function fetchThrough(proxy: URL): Promise<Fetch> {
  const { Pool, ProxyAgent, fetch } = await import('undici');

  class Tunnels extends Pool {
    override async connect(options: Dispatcher.ConnectOptions): Promise<Dispatcher.ConnectData> {
      // A new error, since undici would answer its own for a cut connection by dialling again without end.
      const tunnel = await super.connect(options).catch((error: Error) => {
        throw new Error(`the proxy at ${proxy.host} cannot be used: ${error.message}`);
      });
      if (tunnel.statusCode === 200) return tunnel;
      tunnel.socket.on('error', () => {}).destroy();
      throw new Error(`the proxy at ${proxy.host} refused with status ${tunnel.statusCode}`);
    }
  }

  const dispatcher = new ProxyAgent({
    uri: proxy.href,
    clientFactory: (origin, options) => new Tunnels(origin, options),
  });
  return (url, options) => fetch(url, { ...options, dispatcher });
}
