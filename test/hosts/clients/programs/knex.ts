// A client that is a function, with mutable builders that run each time they are awaited.
import knex from 'knex';
import { instrument } from 'wrapless';
import { compare } from './fakes/compare.js';
import { postgres } from './fakes/postgres.js';

await compare({
  make: async (sent) =>
    knex({ client: 'pg', version: '17', connection: await postgres(sent), pool: { min: 0, max: 1 } }),
  hook: (db, hooks) => instrument(db, [hooks, { follow: ['transaction'] }]),
  close: (db) => db.destroy(),
  steps: {
    call: [(db) => db('users').where({ id: 1 }).first(), 1, '()'],
    method: [(db) => db.select('name').from('users').orderBy('id'), 1, 'select'],
    'failed query': [(db) => db('nothing').select(), 1, '() failed'],
    caught: [(db) => db('nothing').catch((error) => error.code), 1, '() failed'],
    'never awaited': [(db) => String(db('users').where({ id: 1 })), 0],
    'awaited twice': [
      async (db) => {
        const query = db('users').count();
        return [await query, await query];
      },
      2,
      '()',
    ],
    clone: [(db) => db('users').clone().first(), 1, '()'],
    subquery: [(db) => db('users').whereIn('id', db('users').select('id')).select(db.raw('1 as one')), 1, '()'],
    'fragment in an object': [
      (db) =>
        db('users')
          .where({ id: 2 })
          .update({ name: db.raw('upper(name)') }),
      1,
      '()',
    ],
    schema: [(db) => db.schema.hasTable('users'), 1, 'schema.hasTable'],
    'chained schema': [
      async (db) => void (await db.schema.createTable('tags', (table) => table.text('name')).dropTable('tags')),
      2,
      'schema.createTable',
    ],
    'failed schema': [(db) => db.schema.dropTable('nothing'), 1, 'schema.dropTable failed'],
    'nested transactions': [
      (db) =>
        db.transaction(async (trx) => {
          await trx('users').insert({ id: 3, name: 'kept' });
          await trx.transaction((inner) => inner('users').insert({ id: 3, name: 'again' })).catch(() => {});
          return db('users').transacting(trx).count();
        }),
      7,
      ...['transaction.()', 'transaction.transaction.() failed', 'transaction.transaction failed', '()', 'transaction'],
    ],
    'transaction by hand': [
      async (db) => {
        const trx = await db.transaction();
        await trx('users').del();
        await trx.rollback();
        return trx.isCompleted();
      },
      3,
      ...['transaction', 'transaction.()', 'transaction.rollback', 'transaction.isCompleted'],
    ],
  },
});
