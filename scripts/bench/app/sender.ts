// Sends webhooks and times their answers. It is a process of its own, so that the stand-in's work is not timed.
// It writes prepared bytes to a socket, since Node's HTTP client costs about as much as the service it would time.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';

export interface Delivery {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

interface Prepared {
  readonly port: number;
  readonly bytes: Buffer;
}

const HOST = '127.0.0.1';

function prepare({ url, headers, body }: Delivery): Prepared {
  const { host, port, pathname } = new URL(url);
  const all = { host, connection: 'close', 'content-length': Buffer.byteLength(body), ...headers };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}`);
  return {
    port: Number(port),
    bytes: Buffer.from([`POST ${pathname} HTTP/1.1`, ...lines, '', body].join('\r\n')),
  };
}

/** Resolves with the milliseconds from dialling to the answer. */
function send({ port, bytes }: Prepared): Promise<number> {
  const start = performance.now();
  return new Promise((resolve, reject) => {
    connect(port, HOST)
      .once('data', (answer) => {
        const [statusLine] = answer.toString('latin1').split('\r\n');
        if (statusLine.startsWith('HTTP/1.1 200')) resolve(performance.now() - start);
        else reject(new Error(`A webhook was answered with ${statusLine}`));
      })
      .on('end', () => reject(new Error('A webhook got no answer')))
      .on('error', reject)
      .write(bytes);
  });
}

async function sendAll(requests: readonly Prepared[], inFlight: number): Promise<number[]> {
  const waiting = requests.values();
  const times: number[] = [];
  const senders = Array.from({ length: inFlight }, async () => {
    for (const request of waiting) times.push(await send(request));
  });
  await Promise.all(senders);
  return times;
}

/** Warms this process up on a server of its own. The service gets nothing beforehand. */
async function warmUp(requests: readonly Prepared[]): Promise<void> {
  const sink = createServer((incoming, response) => incoming.resume().on('end', () => response.end()));
  await once(sink.listen(0, HOST), 'listening');
  const { port } = sink.address() as AddressInfo;
  await sendAll(
    requests.slice(0, 200).map(({ bytes }) => ({ port, bytes })),
    10,
  );
  sink.close();
}

const [{ deliveries, inFlight }] = await once(process, 'message');
const requests = deliveries.map(prepare);
await warmUp(requests);
process.send?.(await sendAll(requests, inFlight), () => process.disconnect());
