import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Makes a use of released memory fail, here and in every process that a test starts.
    env: { MODESHIFT_CHECK_MEMORY: '1' },
    include: ['test/**/*.test.ts'],
    exclude: ['test/app/**'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
