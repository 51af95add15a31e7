import { expect, test } from 'vitest';
import { proxyFor } from '../../../bot/github/proxy.ts';

const PROXY = 'http://proxy.example:3128';
const chosen = (target, env) => proxyFor(new URL(target), env, (message) => new Error(message))?.origin;

test.each([
  ['https://ghe.example', { HTTPS_PROXY: PROXY }, PROXY],
  ['https://ghe.example', { https_proxy: PROXY, HTTPS_PROXY: 'http://other.example' }, PROXY],
  ['https://ghe.example', { https_proxy: '', HTTPS_PROXY: 'proxy.example:3128' }, PROXY],
  ['https://ghe.example', { HTTP_PROXY: PROXY }, undefined],
  ['http://ghe.example', { HTTP_PROXY: PROXY }, PROXY],
  ['http://ghe.example', { HTTPS_PROXY: PROXY }, undefined],
])('%s with %j goes through %s', (target, env, proxy) => {
  expect(chosen(target, env)).toBe(proxy);
});

test.each([
  ['*', 'ghe.acme.example', true],
  ['other.example, ACME.example', 'ghe.acme.example', true],
  ['.acme.example', 'acme.example', true],
  ['*.acme.example', 'ghe.acme.example', true],
  ['acme.example', 'notacme.example', false],
  ['acme.example:443', 'acme.example', true],
  ['acme.example:443', 'acme.example:8443', false],
  ['2.7', '192.0.2.7', false],
  ['192.0.2.0/24', '192.0.2.7', true],
  ['192.0.2.0/30', '192.0.2.7', false],
  ['192.0.2.0/99', '192.0.2.7', false],
  ['::1', '[::1]:8443', true],
  ['[::1]:8443', '[::1]:8443', true],
])('NO_PROXY=%s covers %s: %s', (NO_PROXY, host, covered) => {
  expect(chosen(`https://${host}`, { HTTPS_PROXY: PROXY, NO_PROXY })).toBe(covered ? undefined : PROXY);
});

test.each(['socks5://me:secret@proxy.example', 'http://me:secret%@proxy.example', 'http://me:secret@'])(
  '%s is refused without being shown',
  (HTTPS_PROXY) => {
    expect(() => chosen('https://ghe.example', { HTTPS_PROXY })).toThrow(/^HTTPS_PROXY must be(?!.*secret)/);
  },
);
