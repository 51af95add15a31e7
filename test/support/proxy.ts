import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { onTestFinished } from 'vitest';

/** A proxy on loopback whose every tunnel leads to `port`, also on loopback. It is closed when the running test ends. */
export async function testProxy(port, { credentials = undefined } = {}) {
  const tunnels = [];
  const sockets = [];
  const server = createServer().on('connect', (request, client) => {
    sockets.push(client.on('error', () => {}));
    if (credentials && request.headers['proxy-authorization'] !== `Basic ${btoa(credentials)}`) {
      return client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    }
    tunnels.push(request.url);
    const target = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    sockets.push(target.on('error', () => client.destroy()));
    return client.pipe(target).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return { host: `127.0.0.1:${server.address().port}`, tunnels };
}
