// A hook must do the same in a compiled method as it does as a function, which is how the fallback runs it.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { seeds } from '../differential/program.js';
import { Comparison } from './comparison.js';
import { explain, grouped, SITES_PER_FILE, survey } from './survey.js';

const FILES = Array.from({ length: 1000 / SITES_PER_FILE }, (_, index) => index);

let comparison;
beforeAll(() => {
  comparison = new Comparison();
});
afterAll(() => comparison.close());

describe.each(seeds)('hooks from a grammar, seed %i', (seed) => {
  let found;
  beforeAll(async () => {
    found = await survey(comparison, seed, FILES);
  });

  test('most are inlined, and some are not', () => {
    expect(found.inlinedSites / found.sites).toBeGreaterThan(0.7);
    expect(found.inlinedHooks / found.hooks).toBeGreaterThan(0.6);
    expect(found.inlinedHooks).toBeLessThan(found.hooks);
  });

  test('each build behaves as the uncompiled program does', async () => {
    const groups = [...grouped(found.failures)];
    const example = groups.length > 0 ? await explain(comparison, groups[0][1][0]) : '';
    const counts = Object.fromEntries(groups.map(([group, { length }]) => [group, length]));
    expect(counts, `${example}\nFor the other groups: npm run test:grammar -- --seed ${seed} --sites 1000\n`).toEqual(
      {},
    );
  });
});
