import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { postgresSettings } from './harness/network.js';
import { all, type Workload } from './harness/workload.js';

interface Tables {
  kysely: { id: number; v: string };
}

export const workload: Workload = async ({ tracer, step }) => {
  const pool = new pg.Pool(await postgresSettings());
  await pool.query('drop table if exists kysely; create table kysely(id int primary key, v text)');
  const raw = new Kysely<Tables>({ dialect: new PostgresDialect({ pool, cursor: Cursor }) });
  const db = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const EXECUTE = /\.execute\w*$/;

  await step('insert', [EXECUTE], () =>
    db
      .insertInto('kysely')
      .values([
        { id: 1, v: 'a' },
        { id: 2, v: 'b' },
      ])
      .execute(),
  );
  await step('select', [EXECUTE], () =>
    db.selectFrom('kysely').select(['id', 'v']).where('id', '>', 0).orderBy('id').limit(5).execute(),
  );
  await step('the first row', [EXECUTE], () =>
    db.selectFrom('kysely').selectAll().where('id', '=', 1).executeTakeFirstOrThrow(),
  );
  await step('a duplicate', [{ fails: EXECUTE }], () => db.insertInto('kysely').values({ id: 1, v: 'a' }).execute());
  await step('update', [EXECUTE], () =>
    db.updateTable('kysely').set({ v: 'z' }).where('id', '=', 2).returningAll().execute(),
  );
  await step('a subquery', [EXECUTE], () =>
    db
      .selectFrom('kysely')
      .select(db.fn.countAll().as('n'))
      .where('id', 'in', db.selectFrom('kysely').select('id'))
      .execute(),
  );
  await step('a template', [EXECUTE], async () => (await sql`select 1 as x`.execute(db)).rows);
  await step('a transaction', [EXECUTE, EXECUTE], () =>
    db.transaction().execute((tx) => tx.deleteFrom('kysely').where('id', '=', 2).execute()),
  );
  await step('a stream', [/\.stream$/], () => all(db.selectFrom('kysely').selectAll().stream()));
};
