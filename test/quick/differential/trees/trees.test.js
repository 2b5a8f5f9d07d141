import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { unwrap } from '../../../../dist/esm/runtime/src/index.js';
import { compile, countInlined, load, outputOf, seeds } from '../program.js';
import { expectedTrace } from './model.js';
import { programOf, treeSite } from './sites.js';
import { log, steps, walk } from './world.js';

/** A report of the first walk that differs from the model, with its steps shrunk, or nothing. */
async function firstDifference(sites, text, seed) {
  const makers = load(text, { log });
  for (const [index, site] of sites.entries()) {
    const property = fc.asyncProperty(steps, async (sequence) =>
      deepStrictEqual(await walk(site, makers[index], sequence, unwrap), expectedTrace(site, sequence)),
    );
    const { failed, errorInstance } = await fc.check(property, { seed: seed + index, numRuns: 6 });
    if (failed) return [`Seed ${seed}, site ${index}:`, site.text, errorInstance.message].join('\n');
  }
  return undefined;
}

/** Changes to the generated classes, each of which the comparison has to notice. */
const MUTATIONS = {
  'a member is not followed': [/_wrapless\.readBranch\b/g, '((_, __, ___, value) => value)'],
  'a result is not followed': [/\?\.follows\?/g, '?.nothing?'],
  'a path loses its start': [/\w+\[PATH\] \+ /g, ''],
  'an argument is not unwrapped': [/_wrapless\.inward\b/g, '((_, value) => value)'],
  'the root escapes': [/_wrapless\.swapInTree\b/g, '_wrapless.swap'],
  'outcomes are not watched': [/watch: _wrapless\.watchOutcome/g, 'watch: void 0'],
};

describe.each(seeds)('trees, seed %i', (seed) => {
  let sites, text, inlined, general;
  beforeAll(() => {
    sites = fc.sample(treeSite, { seed, numRuns: 120 });
    text = programOf(sites);
    [inlined, general] = compile(text, [{}, { inlineHooks: false }]);
  });
  const expectSame = async (output) => {
    const difference = await firstDifference(sites, output, seed);
    if (difference) throw new Error(difference);
  };

  test('every site is compiled, and some have their hooks inlined', () => {
    expect(new Set(inlined.sites.map(({ outcome }) => outcome))).toEqual(new Set(['compiled']));
    expect(countInlined(inlined)).toBeGreaterThan(10);
  });

  test('TypeScript 7 gives the same output', () =>
    expect(outputOf(text, compile(text, [{}], 7)[0])).toBe(outputOf(text, inlined)));

  test('compiled code follows the model', () => expectSame(outputOf(text, inlined)));
  test('so it does with no hook inlined', () => expectSame(outputOf(text, general)));
  test('the fallback follows the model', () => expectSame(text));

  test.each(Object.keys(MUTATIONS))('it is noticed when %s', async (name) => {
    const code = inlined.code.replace(...MUTATIONS[name]);
    expect(code === inlined.code, 'This mutation no longer applies to the output').toBe(false);
    expect(await firstDifference(sites, outputOf(text, { ...inlined, code }), seed)).toMatch(/deep-equal/);
  });
});
