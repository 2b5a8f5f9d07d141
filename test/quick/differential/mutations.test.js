// The comparison is only worth something if it notices wrong output. Each mutation here must be caught.
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { firstDifference, references } from './compare.js';
import { compile, load, outputOf, programOf } from './program.js';
import { adapterSite, wrapperSite } from './sites.js';
import { compiledAdapter, compiledWrapper } from './traits.js';

/** A change to the generated classes. */
const replacing = (pattern, replacement) => (result) => ({
  ...result,
  code: result.code.replace(pattern, replacement),
});

const MUTATIONS = {
  'a method runs on the wrapper': replacing(/\bt(\.\w+)\(\.\.\./g, 't$1.call(this, ...'),
  'further arguments are dropped': replacing(/\.length === (\d)/g, '.length >= $1'),
  'missing arguments are filled in': replacing(/\.length === (\d)/g, '.length <= $1'),
  'an error is swallowed': replacing(/throw cause;/g, 'return;'),
  'a write is lost': replacing(/(\bset [^\n]+\(value\) \{)/g, '$1 return;'),
  'the target escapes': replacing(/_wrapless\.swap\b/g, '((value) => value)'),
  'a promised target escapes': replacing(/_wrapless\.swapPromised\b/g, '_wrapless.swap'),
  '`after` does not wait': replacing(/_wrapless\.(isPlainPromise|isPending)\b/g, '(() => false)'),
  'a callback is not guarded': replacing(/_wrapless\.guardArguments\b/g, '((args) => args)'),
  'an inlined hook reads another argument': replacing(/\bargs\[0\]/g, 'args[1]'),
  '`next()` passes no arguments': replacing(/\b(given\d*) \|\| [\w.]+/g, '$1 || []'),
};

const seed = 1;
let sites, text, result, expected;
beforeAll(() => {
  const wrappers = fc.sample(wrapperSite, { seed, numRuns: 80 });
  const takesCallback = ({ members }) => members.some((each) => each.parameters[0] === 'callback');
  const adapters = fc.sample(adapterSite.filter(takesCallback), { seed, numRuns: 20 });
  sites = [...wrappers, ...adapters];
  text = programOf(sites);
  [result] = compile(text, [{}]);
  expected = [...references(wrappers, compiledWrapper), ...references(adapters, compiledAdapter)];
});

const differenceIn = (output) => firstDifference(sites, expected, { compiled: load(output) }, { seed, runs: 4 });

test('the output passes as it is', async () => expect(await differenceIn(outputOf(text, result))).toBeUndefined());

test.each(Object.keys(MUTATIONS))('it is noticed when %s', async (name) => {
  const mutated = outputOf(text, MUTATIONS[name](result));
  if (mutated === outputOf(text, result)) throw new Error('This mutation no longer applies to the output: rewrite it');
  const difference = await differenceIn(mutated);
  expect(difference).toBeDefined();
  expect(difference, 'The mutation must change behaviour, not stop the class from being made').not.toMatch(
    /could not be made/,
  );
});
