// Kysely's builders are fluent and have #private state. Knex's are fluent, and lazy thenables too.
import assert from 'node:assert/strict';
import knex, { type Knex } from 'knex';
import { DummyDriver, Kysely, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import { wrap } from 'wrapless';

const calls: PropertyKey[] = [];

const database = wrap<Kysely<{ pets: { name: string } }>>(
  new Kysely({
    dialect: {
      createAdapter: () => new SqliteAdapter(),
      createDriver: () => new DummyDriver(),
      createIntrospector: (db) => new SqliteIntrospector(db),
      createQueryCompiler: () => new SqliteQueryCompiler(),
    },
  }),
  { after: (call) => void calls.push(call.method) },
);
const query = wrap(database.selectFrom('pets').select('name'), { after: (call) => void calls.push(call.method) });
assert.equal(query.where('name', '=', 'Rex').compile().sql, 'select "name" from "pets" where "name" = ?');
assert.deepEqual(await query.execute(), []);
await database.destroy();
assert.deepEqual(calls.splice(0), ['selectFrom', 'where', 'execute', 'destroy']);

// With no connection, a query that was started would reject and end this program.
const builder = wrap<Knex.QueryBuilder>(knex({ client: 'pg' })('pets'), {
  after: (call) => void calls.push(call.method),
});
assert.equal(builder.where('name', 'Rex').limit(1), builder);
assert.equal(builder.toQuery(), `select * from "pets" where "name" = 'Rex' limit 1`);
await new Promise((resolve) => setTimeout(resolve));
assert.deepEqual([calls.includes('limit'), calls.includes('then')], [true, false]);
