// Immutable builders with private fields, which are no thenables: each step gives a new one.
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { instrument } from 'wrapless';
import { compare } from './fakes/compare.js';
import { postgres } from './fakes/postgres.js';

interface Tables {
  users: { id: number; name: string };
}

await compare({
  make: async (sent) =>
    new Kysely<Tables>({ dialect: new PostgresDialect({ pool: new pg.Pool(await postgres(sent)) }) }),
  hook: (db, hooks) =>
    instrument(db, [
      hooks,
      { follow: ['selectFrom', 'select', 'where', 'insertInto', 'values', 'transaction', 'execute'] },
    ]),
  close: (db) => db.destroy(),
  steps: {
    select: [
      (db) => db.selectFrom('users').select('name').where('id', '=', 1).execute(),
      1,
      ...['selectFrom', 'selectFrom.select', 'selectFrom.select.where', 'selectFrom.select.where.execute'],
    ],
    'one start, two queries': [
      async (db) => {
        const all = db.selectFrom('users').select('id');
        return [await all.where('id', '=', 2).executeTakeFirst(), await all.execute()];
      },
      2,
      ...['selectFrom', 'selectFrom.select', 'selectFrom.select.where', 'selectFrom.select.where.executeTakeFirst'],
      'selectFrom.select.execute',
    ],
    'never run': [(db) => db.selectFrom('users').compile().sql, 0, 'selectFrom', 'selectFrom.compile'],
    'failed insert': [
      (db) => db.insertInto('users').values({ id: 1, name: 'again' }).execute(),
      1,
      ...['insertInto', 'insertInto.values', 'insertInto.values.execute failed'],
    ],
    subquery: [
      (db) => db.deleteFrom('users').where('id', 'not in', db.selectFrom('users').select('id')).compile().sql,
      0,
      ...['deleteFrom', 'selectFrom', 'selectFrom.select', 'selectFrom.select.toOperationNode'],
    ],
    'handed to a statement': [async (db) => (await sql`select 1 as one`.execute(db)).rows, 1, 'getExecutor'],
    transaction: [
      (db) => db.transaction().execute((tx) => tx.selectFrom('users').select('id').execute()),
      3,
      ...['transaction', 'transaction.execute.selectFrom', 'transaction.execute.selectFrom.select'],
      ...['transaction.execute.selectFrom.select.execute', 'transaction.execute'],
    ],
  },
});
