// Loaded into a server. On SIGUSR2 it writes the memory in use, in MB, after a full collection.
import { setTimeout as sleep } from 'node:timers/promises';

process.on('SIGUSR2', async () => {
  globalThis.gc();
  // `fetch` lets go of a request in a finalizer, which runs after the first collection.
  await sleep(200);
  globalThis.gc();
  const { heapUsed, rss } = process.memoryUsage();
  // Standard output is the server's own: its log, or a protocol.
  console.error(JSON.stringify({ heap: heapUsed / 2 ** 20, resident: rss / 2 ** 20 }));
});
