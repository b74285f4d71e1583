import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    // No test measures time. These only end one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
