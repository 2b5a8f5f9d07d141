import { expect, test } from 'vitest';
import { bundleSizes } from '../bench/size.js';

test('a compiled wrapper stays small, and brings in no Proxy', async () => {
  const sizes = await bundleSizes((name) => !/ioredis|OpenAI/.test(name));
  const limits = { 'No hooks': 700, 'One inline hook': 1500, 'One hook that keeps its call': 1500 };
  for (const [name, limit] of Object.entries(limits)) expect(sizes[name].bytes, name).toBeLessThanOrEqual(limit);
  const withProxy = Object.keys(sizes).filter((name) => sizes[name].hasProxy);
  expect(withProxy).toEqual(['Fallback: wrap', 'Fallback: every export']);
});
