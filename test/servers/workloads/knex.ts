import knex from 'knex';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { postgresSettings } from './harness/network.js';
import { all, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const raw = knex({ client: 'pg', connection: await postgresSettings() });
  await raw.schema.dropTableIfExists('knex');
  const db = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const CALL = /\(\)$/;

  await step(
    'the schema',
    [/^schema.createTable$/],
    async () =>
      void (await db.schema.createTable('knex', (table) => {
        table.integer('id').primary();
        table.text('v');
      })),
  );
  await step('insert', [CALL], () =>
    db('knex')
      .insert([
        { id: 1, v: 'a' },
        { id: 2, v: 'b' },
      ])
      .returning('id'),
  );
  await step('select', [/^select$/], () =>
    db
      .select('v')
      .from('knex')
      .where((query) => query.where('id', 1).orWhere('id', 2))
      .orderBy('id'),
  );
  await step('a subquery', [CALL], () =>
    db('knex')
      .whereIn('id', db('knex').select('id'))
      .count({ n: db.raw('*') })
      .first(),
  );
  await step('no such table', [{ fails: CALL }], () => db('nope').select());
  await step('raw', [/^raw$/], async () => (await db.raw('select 1 as x')).rows);
  await step('one query, run twice', [CALL, CALL], async () => {
    const query = db('knex').count();
    return [await query, await query];
  });
  await step('a transaction', [/^transaction$/, CALL, CALL], () =>
    db.transaction(async (tx) => {
      await tx('knex').insert({ id: 3, v: 'c' });
      return db('knex').transacting(tx).where('id', 3);
    }),
  );
  await step('a rollback', [/^transaction$/, CALL, /rollback$/, CALL], async () => {
    const tx = await db.transaction();
    await tx('knex').insert({ id: 4, v: 'd' });
    await tx.rollback();
    return db('knex').where('id', 4);
  });
  await step('a stream', [CALL], () => all(db('knex').orderBy('id').stream()));
  await step(
    'a callback',
    [/./],
    () =>
      new Promise((done) =>
        db('knex')
          .count()
          .asCallback((_: unknown, rows: unknown) => done(rows)),
      ),
  );
};
