import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/editor/**', 'test/faults/**', 'test/install/**'],
    // By default a core is left idle, which doubles the time where there are two.
    maxWorkers: '100%',
    // Loading the parsers anew for each file would take a quarter of the time.
    isolate: false,
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
  },
});
