import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    // One more than the cores, as many tests wait for a process to sleep or time out.
    maxWorkers: availableParallelism() + 1,
    // These only end a test that hangs. No test asks for speed, but some of stress set a time limit
    // of a second or two, which a program that takes milliseconds must meet.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
