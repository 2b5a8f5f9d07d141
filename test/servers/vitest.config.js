import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/servers/*.test.js'],
    globalSetup: ['test/harness/global-setup.js', 'test/servers/harness/global-setup.js'],
    testTimeout: 180_000,
    hookTimeout: 400_000,
  },
});
