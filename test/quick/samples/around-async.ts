import assert from 'node:assert/strict';
import { wrap } from 'wrapless';

const isAllowed = async (path: string) => path !== 'remove';
const files = wrap(
  { count: () => 2, remove: async (_name: string) => {} },
  {
    async aroundAsync(call, next) {
      if (!(await isAllowed(call.path))) throw new Error('forbidden');
      return next();
    },
  },
);

assert.equal(files.count(), 2);
await assert.rejects(files.remove('a'), /forbidden/);
