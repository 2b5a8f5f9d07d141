import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { operations, run } from './operations.js';
import { load, programOf, sourceOf } from './program.js';
import { referenceApi } from './reference.js';

/** For each site, a maker that runs its uncompiled text against the reference. */
export function references(sites, traitsOf) {
  const wrapless = {};
  return load(programOf(sites), { wrapless }).map((make, index) => (world) => {
    Object.assign(wrapless, referenceApi(sites[index], traitsOf));
    return make(world);
  });
}

/**
 * Runs generated operations on each site, as made by `expected` and by each of `actual`. Resolves to a report of the
 * first difference, with the operations shrunk, or to nothing.
 */
export async function firstDifference(sites, expected, actual, { seed, runs, only = operations }) {
  for (const [index, site] of sites.entries()) {
    const property = fc.asyncProperty(only, async (sequence) => {
      const wanted = await run(site, expected[index], sequence);
      for (const [name, makers] of Object.entries(actual)) {
        deepStrictEqual({ [name]: await run(site, makers[index], sequence) }, { [name]: wanted });
      }
    });
    const { failed, counterexample, errorInstance } = await fc.check(property, { seed: seed + index, numRuns: runs });
    if (failed) {
      const heading = `Seed ${seed}, site ${index}, on a ${site.targetKind} target:`;
      return [heading, sourceOf(site), fc.stringify(counterexample), errorInstance.message].join('\n');
    }
  }
  return undefined;
}
