import { defineConfig } from 'vitest/config';

// The tests that take the product to its limits and beyond. They are too slow for `npm test`.
export default defineConfig({
  test: {
    include: ['test/faults/*.test.ts'],
    maxWorkers: 2,
    // A guard against hangs, not a measure of speed.
    testTimeout: 300_000,
  },
});
