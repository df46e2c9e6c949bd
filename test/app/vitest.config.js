import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/app/**/*.test.ts'],
    globalSetup: 'test/app/harness/setup.ts',
    // Windows share one screen, its focus and its clipboard.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
    reporters: 'verbose',
  },
});
