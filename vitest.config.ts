import { defineConfig } from 'vitest/config';

const shared = {
  // Vite's runner turns each use of an import into a call, which makes the engine twice as slow.
  experimental: { viteModuleRunner: false, nodeLoader: false },
  execArgv: ['--import', 'tsx'],
};

// Tests start real processes, so a busy machine needs generous limits. None of them measures time.
const patience = (ms: number) => ({ testTimeout: ms, hookTimeout: ms });

export default defineConfig({
  test: {
    globalSetup: 'test/support/build.ts',
    // Most tests wait for other processes, so no core needs to be kept free.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'quick',
          include: ['test/**/*.test.ts'],
          exclude: ['**/*.full.test.ts'],
          // A worker keeps its modules from file to file, so a helper module must not register hooks.
          isolate: false,
          ...shared,
          ...patience(120_000),
        },
      },
      { test: { name: 'full', include: ['test/**/*.full.test.ts'], ...shared, ...patience(900_000) } },
    ],
  },
});
