import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { delegate } from 'wrapless';

class Database {
  constructor(readonly tenant: string) {}
  async query(text: string) {
    return `${this.tenant}: ${text}`;
  }
}

// Made on first use, when the settings have been read.
let made: Database | undefined;
const shared = delegate<Database>(() => (made ??= new Database('shared')));

// The current request's, or else the shared one.
const requests = new AsyncLocalStorage<Database>();
const db = delegate<Database>(() => requests.getStore() ?? shared);

const answers = ['a', 'b'].map((tenant) => requests.run(new Database(tenant), () => db.query('select')));
assert.deepEqual([await Promise.all(answers), made], [['a: select', 'b: select'], undefined]);
assert.equal(await db.query('select'), 'shared: select');
