// An embedded database with private fields and tagged templates, used directly and handed to an ORM.
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pglite';
import { instrument } from 'wrapless';
import { compare } from './fakes/compare.js';
import { database, reset } from './fakes/postgres.js';

// There is no transport. The last step shows that each statement ran once.
const append = "update users set name = name || '!' where id = 1";

await compare({
  make: () => reset().then(() => database),
  hook: (db, hooks) => instrument(db, [hooks, { follow: ['transaction'] }]),
  steps: {
    query: [(db) => db.query(append), 0, 'query'],
    template: [(db) => db.sql`update users set name = name || ${'?'} where id = 1`, 0, 'sql'],
    'failed query': [(db) => db.query('select nothing'), 0, 'query failed'],
    transaction: [(db) => db.transaction((tx) => tx.query(append)), 0, 'transaction.query', 'transaction'],
    'under Drizzle': [
      (db) => drizzle(db).transaction((tx) => tx.execute(sql.raw(append))),
      0,
      'transaction.query',
      'transaction',
    ],
    total: [async (db) => (await db.query('select name from users order by id')).rows, 0, 'query'],
  },
});
