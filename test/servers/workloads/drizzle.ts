import { eq, inArray, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import pg from 'pg';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { postgresSettings } from './harness/network.js';
import { nameOfError, type Workload } from './harness/workload.js';

const items = pgTable('drizzle', { id: integer().primaryKey(), v: text() });

export const workload: Workload = async ({ tracer, step }) => {
  const pool = new pg.Pool(await postgresSettings());
  await pool.query('drop table if exists drizzle; create table drizzle(id int primary key, v text)');
  const raw = drizzle(pool, { schema: { items } });
  const db = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('insert', [/values$/], () =>
    db
      .insert(items)
      .values([
        { id: 1, v: 'a' },
        { id: 2, v: 'b' },
      ])
      .returning(),
  );
  await step('select', [/from$/], () => db.select().from(items).where(eq(items.id, 1)).limit(1));
  await step('a subquery', [/from$/], () =>
    db
      .select()
      .from(items)
      .where(inArray(items.id, db.select({ id: items.id }).from(items)))
      .orderBy(items.id),
  );
  await step('a duplicate', [{ fails: /values$/ }], () => db.insert(items).values({ id: 1, v: 'a' }));
  await step(
    'execute',
    [/set$/],
    async () => (await db.update(items).set({ v: 'z' }).where(eq(items.id, 2)).execute()).rowCount,
  );
  await step('a relational query', [/^query.items.findMany$/], () =>
    db.query.items.findMany({ where: (item, { gt }) => gt(item.id, 1) }),
  );
  await step('a template', [/^execute$/], async () => (await db.execute(sql`select 1 as x`)).rows);
  await step('a prepared query', [/execute$/], () =>
    db
      .select()
      .from(items)
      .where(eq(items.id, sql.placeholder('id')))
      .prepare('one')
      .execute({ id: 1 }),
  );
  await step('a rollback', [{ fails: /^transaction$/ }, /delete$/, /from$/], async () => {
    const undone = db.transaction(async (tx) => {
      await tx.delete(items);
      throw new Error('undo');
    });
    await undone.catch(nameOfError);
    return (await db.select().from(items)).length;
  });
  await step('no query', [], () => db.select().from(items).toSQL());
};
