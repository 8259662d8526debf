import { defineConfig } from 'vitest/config';

// Guards against hangs on a loaded machine. Every step waits for a condition, so none is reached in a good run.
export default defineConfig({
  test: {
    include: ['test/editor/*.test.ts'],
    globalSetup: 'test/editor/setup.ts',
    // Each window keeps two cores busy.
    fileParallelism: false,
    // The workbench has races of its own with a scripted mouse. A second try starts in a new window and workspace.
    retry: 2,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: Number(process.env.PATIENCE_SECONDS ?? 45) * 1000, interval: 100 } },
  },
});
