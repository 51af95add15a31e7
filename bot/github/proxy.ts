// The variables as curl and GitHub's runner read them. Node 20 reads none. undici's own reader prints a
// warning, and does not take `example.com` to cover `ghe.example.com`.
import { BlockList, isIP } from 'node:net';

/** Makes the error for a variable that is wrong. The message never shows its value, which may hold a password. */
export type Complaint = (message: string) => Error;

/** The proxy through which `target` is reached, if any. */
export function proxyFor(target: URL, env: NodeJS.ProcessEnv, complain: Complaint): URL | undefined {
  const proxy = variable(env, target.protocol === 'https:' ? 'https_proxy' : 'http_proxy');
  const exceptions = variable(env, 'no_proxy')?.value.match(/[^\s,]+/g) ?? [];
  if (!proxy || exceptions.some((entry) => covers(entry.toLowerCase(), target))) return undefined;
  const url = proxy.value.includes('://') ? proxy.value : `http://${proxy.value}`;
  if (!/^https?:/i.test(url) || !URL.canParse(url) || /%(?![\da-f]{2})/i.test(url)) {
    throw complain(`${proxy.name} must be an http:// or https:// URL, with any password percent-encoded`);
  }
  return new URL(url);
}

function variable(env: NodeJS.ProcessEnv, lowerCase: string) {
  return [lowerCase, lowerCase.toUpperCase()]
    .map((name) => ({ name, value: env[name]?.trim() ?? '' }))
    .find(({ value }) => value !== '');
}

/** An entry is `*`, a domain with all below it, an address or a range. A domain or an address may have a port. */
function covers(entry: string, target: URL): boolean {
  if (entry === '*') return true;
  const host = bare(target.hostname);
  if (entry.includes('/')) return isInRange(host, entry);
  const [, name, port] = (!isIP(entry) && /^(.+):(\d+)$/.exec(entry)) || [entry, entry];
  if (port && port !== (target.port || (target.protocol === 'https:' ? '443' : '80'))) return false;
  const domain = bare(name).replace(/^\*?\./, '');
  return host === domain || (!isIP(host) && host.endsWith(`.${domain}`));
}

function bare(host: string): string {
  return host.replace(/^\[|[\].]$/g, '');
}

function isInRange(host: string, range: string): boolean {
  const [network, bits] = range.split('/');
  const version = isIP(network);
  const isSound = /^\d+$/.test(bits) && Number(bits) <= (version === 4 ? 32 : 128);
  if (!version || version !== isIP(host) || !isSound) return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const addresses = new BlockList();
  addresses.addSubnet(network, Number(bits), family);
  return addresses.check(host, family);
}
