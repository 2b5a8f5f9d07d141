import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/quick/**/*.test.js'],
    globalSetup: 'test/harness/global-setup.js',
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: '100%',
    // Tests import the built package as users do: through Node, untransformed.
    server: { deps: { external: [/[\\/]dist[\\/](esm|cjs)[\\/]/] } },
  },
});
