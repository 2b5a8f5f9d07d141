import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const isLong = ({ moduleId }) => /\b(cases[\w-]*|operations|freshness)\.test\.js$/.test(moduleId);

/** Vitest starts the largest files first. These are small but take longest, and would leave a core idle at the end. */
class LongFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

export default defineConfig({
  test: {
    include: ['test/quick/**/*.test.js'],
    globalSetup: 'test/harness/global-setup.js',
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: '100%',
    sequence: { sequencer: LongFirst },
    // Tests import the built package as users do: through Node, untransformed.
    server: { deps: { external: [/[\\/]dist[\\/](esm|cjs)[\\/]/] } },
  },
});
