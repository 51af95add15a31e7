// Loaded into a service. On SIGUSR2 it logs the memory in use, in MB, after a full collection.
process.on('SIGUSR2', () => {
  globalThis.gc();
  const { heapUsed, rss } = process.memoryUsage();
  console.log(JSON.stringify({ msg: 'memory', heap: heapUsed / 2 ** 20, resident: rss / 2 ** 20 }));
});
