import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/editor/**', 'test/faults/**', 'test/install/**'],
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
  },
});
