// A pool, used directly and handed to two ORMs.
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { instrument } from 'wrapless';
import { compare } from './fakes/compare.js';
import { postgres } from './fakes/postgres.js';

const names = 'select name from users order by id';
const queries = (count: number): string[] => Array(count).fill('connect.query');

await compare({
  make: async (sent) => new pg.Pool(await postgres(sent)),
  hook: (pool, hooks) => instrument(pool, [hooks, { follow: ['connect'] }]),
  close: (pool) => pool.end(),
  steps: {
    query: [async (pool) => (await pool.query(names)).rows, 1, 'query'],
    'failed query': [(pool) => pool.query('select nothing'), 1, 'query failed'],
    connection: [
      async (pool) => {
        const client = await pool.connect();
        const { rows } = await client.query('select name from users where id = $1', [2]);
        client.release();
        return [rows, client instanceof pg.Client, pool.idleCount];
      },
      1,
      ...['connect', 'connect.query', 'connect.release'],
    ],
    'connection by callback': [
      (pool) =>
        new Promise((resolve) =>
          pool.connect((_error, client, done) => resolve(client?.query(names).finally(done))),
        ).then((result) => (result as pg.QueryResult).rows),
      1,
      ...['connect', 'connect.query'],
    ],
    'under Drizzle': [
      (pool) => drizzle(pool).transaction(async (tx) => (await tx.execute(sql.raw(names))).rows),
      3,
      ...['connect', ...queries(3), 'connect.release'],
    ],
    'failing under Drizzle': [
      (pool) => drizzle(pool).transaction((tx) => tx.execute(sql`select nothing`)),
      3,
      ...['connect', 'connect.query', 'connect.query failed', 'connect.query', 'connect.release'],
    ],
    'under Kysely': [
      (pool) =>
        new Kysely<{ users: { name: string } }>({ dialect: new PostgresDialect({ pool }) })
          .transaction()
          .execute((tx) => tx.selectFrom('users').select('name').execute()),
      3,
      ...['connect', ...queries(3), 'connect.release'],
    ],
  },
});
