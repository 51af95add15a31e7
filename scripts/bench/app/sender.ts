// Sends webhooks and times their answers. It is a process of its own, so that the stand-in's work is not timed.
import { once } from 'node:events';
import { createServer, type RequestOptions, request } from 'node:http';
import type { AddressInfo } from 'node:net';

interface Delivery extends RequestOptions {
  readonly url: string;
  readonly body: string;
}

/** Resolves with the milliseconds until the answer, on a new connection. */
function send({ url, body, ...options }: Delivery): Promise<number> {
  const start = performance.now();
  return new Promise((resolve, reject) => {
    request(url, { ...options, agent: false }, (response) => {
      if (response.resume().statusCode === 200) resolve(performance.now() - start);
      else reject(new Error(`A webhook was answered with ${response.statusCode}`));
    })
      .on('error', reject)
      .end(body);
  });
}

async function sendAll(deliveries: readonly Delivery[], inFlight: number): Promise<number[]> {
  const waiting = deliveries.values();
  const times: number[] = [];
  const senders = Array.from({ length: inFlight }, async () => {
    for (const delivery of waiting) times.push(await send(delivery));
  });
  await Promise.all(senders);
  return times;
}

/** Warms this process up on a server of its own. The service stays cold. */
async function warmUp(deliveries: readonly Delivery[]): Promise<void> {
  const sink = createServer((incoming, response) => incoming.resume().on('end', () => response.end()));
  await once(sink.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(sink.address() as AddressInfo).port}`;
  await sendAll(
    deliveries.map((delivery) => ({ ...delivery, url })),
    10,
  );
  sink.close();
}

const [{ deliveries, inFlight }] = await once(process, 'message');
await warmUp(deliveries);
process.send?.(await sendAll(deliveries, inFlight), () => process.disconnect());
