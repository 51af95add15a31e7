// Loaded into a server. On SIGUSR2 it logs the memory in use, in MB, after a full collection.
import { setTimeout as sleep } from 'node:timers/promises';

// A language server's standard output is the protocol's.
const log = process.argv.includes('lsp') ? process.stderr : process.stdout;

process.on('SIGUSR2', async () => {
  globalThis.gc();
  // `fetch` lets go of a request in a finalizer, which runs after the first collection.
  await sleep(200);
  globalThis.gc();
  const { heapUsed, rss } = process.memoryUsage();
  log.write(`${JSON.stringify({ msg: 'memory', heap: heapUsed / 2 ** 20, resident: rss / 2 ** 20 })}\n`);
});
