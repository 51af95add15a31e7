// The main thread quietly does a failed worker's jobs, so the output cannot show that a worker ran.
// Preloaded, this holds the main thread until a worker has sent a result, and leaves a file to say so.
const { existsSync, writeFileSync } = require('node:fs');
const threads = require('node:worker_threads');

const PATIENCE_MS = 60_000;
const proof = process.env.WORKER_PROOF;

if (threads.isMainThread) {
  require('node:os').availableParallelism = () => 2;
  threads.Worker = class extends threads.Worker {
    constructor(...args) {
      super(...args);
      const deadline = Date.now() + PATIENCE_MS;
      while (!existsSync(proof) && Date.now() < deadline) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      }
    }
  };
} else {
  const { results } = threads.workerData;
  const send = results.postMessage.bind(results);
  results.postMessage = (...args) => {
    writeFileSync(proof, '');
    send(...args);
  };
}
