import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { until } from './service.ts';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export const hasRedis = () => !spawnSync('redis-server', ['--version']).error;

/** A redis-server of our own on loopback, which saves nothing. */
export async function startRedis({ port = undefined, args = [] } = {}) {
  port ??= await freePort();
  const options = [
    '--bind',
    '127.0.0.1',
    '--port',
    `${port}`,
    '--save',
    '',
    '--dbfilename',
    `none-${port}.rdb`,
  ];
  const server = spawn('redis-server', [...options, ...args], { cwd: tmpdir() });
  await once(server, 'spawn');
  const ended = once(server, 'close');
  let output = '';
  server.stdout.on('data', (text) => {
    output += text;
  });
  await until(() => {
    if (server.exitCode !== null) throw new Error(`redis-server ended: ${output}`);
    return output.includes('Ready to accept connections');
  });
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    async stop() {
      server.kill();
      await ended;
    },
  };
}
