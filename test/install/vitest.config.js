import { defineConfig } from 'vitest/config';

// Guards against hangs: each test installs the dependencies or builds, perhaps with a cold cache.
export default defineConfig({
  test: { include: ['test/install/*.test.ts'], testTimeout: 900_000, hookTimeout: 900_000 },
});
