import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, test } from 'vitest';
import { delegate } from 'wrapless';

test('a bound method of a delegate finds the target of its call, and not that of the read', () => {
  const tenants = new AsyncLocalStorage();
  const named = (name) => ({ query: () => name });
  const database = delegate(() => tenants.getStore() ?? named('shared'));
  const query = database.query.bind(database);
  expect([tenants.run(named('tenant'), query), query()]).toEqual(['tenant', 'shared']);
});
