import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/editor/**', 'test/faults/**', 'test/install/**'],
    // By default a core is left idle, which doubles the time where there are two.
    maxWorkers: '100%',
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
  },
});
