import { expect, test } from 'vitest';
import { bundleSizes } from '../../bench/size.js';

test('a compiled wrapper stays small, and brings in no Proxy', async () => {
  const sizes = await bundleSizes((name) => !/ioredis|OpenAI/.test(name));
  const limits = {
    'No hooks': 700,
    'An inline `before`': 720,
    'An inline `after`': 980,
    'An imported set': 4820,
    'A `Wrapper` subclass whose every `new` is seen': 1000,
    'A generic `wrap<T>`, left to the fallback': 5230,
  };
  for (const [name, limit] of Object.entries(limits)) expect(sizes[name].bytes, name).toBeLessThanOrEqual(limit);
  const withProxy = Object.keys(sizes).filter((name) => sizes[name].hasProxy);
  expect(withProxy).toEqual(Object.keys(sizes).filter((name) => /exported|fallback|No compiler/.test(name)));
  const withOperations = Object.keys(sizes).filter((name) => sizes[name].hasOperations);
  expect(withOperations).toEqual(Object.keys(sizes).filter((name) => /exported|No compiler/.test(name)));
});

test('a class with `forward` is no larger than the class by hand', async () => {
  const [byHand, forwarded] = Object.values(await bundleSizes((name) => name.startsWith('The same')));
  expect(forwarded.minified).toBeLessThanOrEqual(byHand.minified + 5);
});

test('`checks: false` makes a bundle smaller', async () => {
  const [checked, unchecked] = Object.values(await bundleSizes((name) => name.startsWith('No hooks')));
  expect(unchecked.bytes).toBeLessThan(checked.bytes);
});
