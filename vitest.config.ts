import { defineConfig } from 'vitest/config';

// Tests start real processes, so a busy machine needs generous limits. None of them measures time.
const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    globalSetup: 'test/support/build.ts',
    // Most tests wait for other processes, so no core needs to be kept free.
    maxWorkers: '100%',
    projects: [
      {
        test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: ['**/*.full.test.ts'], ...patience },
      },
      {
        test: {
          name: 'full',
          include: ['test/**/*.full.test.ts'],
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
});
