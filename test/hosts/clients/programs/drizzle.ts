// Lazy builders that are thenable from their second step on, and nested transactions.
import { eq, inArray, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text, union } from 'drizzle-orm/pg-core';
import pg from 'pg';
import { instrument } from 'wrapless';
import { compare } from './fakes/compare.js';
import { postgres } from './fakes/postgres.js';

const users = pgTable('users', { id: integer().primaryKey(), name: text().notNull() });

await compare({
  make: async (sent) => drizzle(new pg.Pool(await postgres(sent)), { schema: { users } }),
  hook: (db, hooks) => instrument(db, [hooks, { follow: ['select', 'insert', 'transaction'] }]),
  close: (db) => db.$client.end(),
  steps: {
    select: [(db) => db.select().from(users).where(eq(users.id, 1)).limit(1), 1, 'select', 'select.from'],
    execute: [(db) => db.select().from(users).execute(), 1, 'select', 'select.from'],
    'never awaited': [(db) => db.select().from(users).toSQL(), 0, 'select'],
    relational: [(db) => db.query.users.findMany(), 1, 'query.users.findMany'],
    count: [(db) => db.$count(users), 1, '$count'],
    'failed insert': [(db) => db.insert(users).values({ id: 1, name: 'again' }), 1, 'insert', 'insert.values failed'],
    'failed statement': [(db) => db.execute(sql`select nothing`), 1, 'execute failed'],
    subquery: [
      (db) =>
        db
          .select()
          .from(users)
          .where(inArray(users.id, db.select({ id: users.id }).from(users))),
      1,
      ...['select', 'select', 'select.from'],
    ],
    alias: [(db) => db.select().from(db.select().from(users).as('inner')), 1, 'select', 'select', 'select.from'],
    union: [
      (db) => union(db.select().from(users), db.select().from(users)).orderBy(users.id),
      1,
      'select',
      'select',
      'select.from',
    ],
    'nested transactions': [
      (db) =>
        db.transaction(async (tx) => {
          await tx.insert(users).values({ id: 3, name: 'kept' });
          const undone = tx.transaction(async (inner) => {
            await inner.insert(users).values({ id: 4, name: 'undone' });
            inner.rollback();
          });
          await undone.catch(() => {});
          return tx.query.users.findMany();
        }),
      7,
      ...['transaction.insert', 'transaction.insert.values'],
      ...['transaction.transaction.insert', 'transaction.transaction.insert.values'],
      ...['transaction.transaction.rollback failed', 'transaction.transaction failed'],
      ...['transaction.query.users.findMany', 'transaction'],
    ],
  },
});
