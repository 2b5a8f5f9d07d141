import { expect, test } from 'vitest';
import { bundleSizes } from '../../bench/size.js';

test('a compiled wrapper stays small, and brings in no Proxy', async () => {
  const sizes = await bundleSizes((name) => !/ioredis|OpenAI/.test(name));
  const limits = {
    'No hooks': 700,
    'An inline `before`': 720,
    'An inline `after`': 950,
    'An imported set': 4600,
    'A generic `wrap<T>`, left to the fallback': 5000,
  };
  for (const [name, limit] of Object.entries(limits)) expect(sizes[name].bytes, name).toBeLessThanOrEqual(limit);
  const withProxy = Object.keys(sizes).filter((name) => sizes[name].hasProxy);
  expect(withProxy).toEqual(Object.keys(sizes).filter((name) => /fallback|No compiler/.test(name)));
  const withOperations = Object.keys(sizes).filter((name) => sizes[name].hasOperations);
  expect(withOperations).toEqual(['No compiler: `wrap`', 'No compiler: every export']);
});
