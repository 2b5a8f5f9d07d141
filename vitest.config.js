import { defineConfig } from 'vitest/config';

/** The tests of single tools, which `npm run test:hosts` runs. */
export const HOST_TESTS = ['test/{hosts,bundlers,toolchain}/*.test.js', 'test/packaging/install.test.js'];

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    exclude: ['**/node_modules/**', 'test/{frameworks,servers}/**', ...HOST_TESTS],
    globalSetup: 'test/harness/global-setup.js',
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: '100%',
    // Tests import the built package as users do: through Node, untransformed.
    server: { deps: { external: [/[\\/]dist[\\/](esm|cjs)[\\/]/] } },
  },
});
