import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/frameworks/*.test.js', 'test/hosts/cli/register.test.js'],
    globalSetup: ['test/frameworks/harness/global-setup.js', 'test/harness/global-setup.js'],
    // One app installs or waits while the other builds. More would only take each other's cores.
    maxWorkers: 2,
    // The dev servers have races of their own. A fault of ours fails both times.
    retry: 1,
    testTimeout: 400_000,
    hookTimeout: 400_000,
    expect: { poll: { timeout: 150_000, interval: 200 } },
    reporters: 'verbose',
  },
});
