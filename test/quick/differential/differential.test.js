import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { firstDifference, references } from './compare.js';
import { isData } from './members.js';
import { operations } from './operations.js';
import { compile, countInlined, load, outputOf, programOf, seeds } from './program.js';
import { adapterSite, wrapperSite } from './sites.js';
import * as traits from './traits.js';

async function expectSame(...comparison) {
  const difference = await firstDifference(...comparison);
  if (difference) throw new Error(difference);
}

const outcomesOf = ({ sites }) => [...new Set(sites.map(({ outcome }) => outcome))];

describe.each(seeds)('wrappers, seed %i', (seed) => {
  const settings = { seed, runs: 4 };
  let sites, text, inlined, general;
  beforeAll(() => {
    sites = fc.sample(wrapperSite, { seed, numRuns: 300 });
    text = programOf(sites);
    [inlined, general] = compile(text, [{}, { inlineHooks: false }]);
  });

  test('every site is compiled, and the hooks of many are inlined', () => {
    expect(outcomesOf(inlined)).toEqual(['compiled']);
    expect([countInlined(inlined) > 200, countInlined(general)]).toEqual([true, 0]);
  });

  test('TypeScript 7 gives the same output', () =>
    expect(outputOf(text, compile(text, [{}], 7)[0])).toBe(outputOf(text, inlined)));

  test('compiled code follows the rules, with hooks inlined or not', () => {
    const actual = { inlined: load(outputOf(text, inlined)), general: load(outputOf(text, general)) };
    return expectSame(sites, references(sites, traits.compiledWrapper), actual, settings);
  });

  test('the fallback follows the rules', () =>
    expectSame(sites, references(sites, traits.fallbackWrapper), { fallback: load(text) }, settings));

  test('without options, both behave as the bare target', () => {
    // A bare target has no stand-in for a function, and nothing to resolve.
    const isComparable = ({ isPlain, api, members }) =>
      isPlain &&
      api !== 'delegate' &&
      members.every((each) => each.form !== 'handler' && (isData(each) || each.result !== 'promisedSelf'));
    const pick = (list) => list.filter((_, index) => isComparable(sites[index]));
    const bare = pick(sites).map(() => (world) => world.targets[0]);
    const actual = { compiled: pick(load(outputOf(text, inlined))), fallback: pick(load(text)) };
    const only = operations.map((list) => list.filter(({ kind }) => /^(call|writeToTarget|json|print)$/.test(kind)));
    expect(bare.length).toBeGreaterThan(0);
    const alike = pick(sites).map((site) => ({ ...site, subjectLabel: 'target 0' }));
    return expectSame(alike, bare, actual, { ...settings, only });
  });
});

describe.each(seeds)('adapters, seed %i', (seed) => {
  const settings = { seed, runs: 4 };
  let sites, text, compiled;
  beforeAll(() => {
    sites = fc.sample(adapterSite, { seed, numRuns: 100 });
    text = programOf([...sites, ...sites.map((site) => ({ ...site, body: site.hiddenBody }))]);
    [compiled] = compile(text, [{}]);
  });

  test('a site is left to the runtime just where its options are hidden', () => {
    expect(outcomesOf({ sites: compiled.sites.slice(0, sites.length) })).toEqual(['compiled']);
    expect(outcomesOf({ sites: compiled.sites.slice(sites.length) })).toEqual(['runtime']);
  });

  test('TypeScript 7 gives the same output', () =>
    expect(outputOf(text, compile(text, [{}], 7)[0])).toBe(outputOf(text, compiled)));

  test('compiled code follows the rules', () =>
    expectSame(
      sites,
      references(sites, traits.compiledAdapter),
      { compiled: load(outputOf(text, compiled)) },
      settings,
    ));

  test('the fallback follows the rules when it is given the members', () => {
    const listed = load(outputOf(text, compiled)).slice(sites.length);
    return expectSame(sites, references(sites, traits.listedAdapter), { listed }, settings);
  });

  test('the fallback follows the rules with `forward` and no compiler', () => {
    const named = sites.filter(({ hasForward }) => hasForward);
    const uncompiled = load(programOf(named));
    expect(named.length).toBeGreaterThan(10);
    return expectSame(named, references(named, traits.uncompiledAdapter), { uncompiled }, settings);
  });
});
