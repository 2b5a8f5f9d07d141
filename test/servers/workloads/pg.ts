import pg from 'pg';
import Cursor from 'pg-cursor';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { postgresSettings } from './harness/network.js';
import type { Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const raw = new pg.Pool(await postgresSettings());
  await raw.query('drop table if exists pg; create table pg(id int primary key, v text)');
  const pool = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const QUERY = /^Client.query$/;

  await step('a listener', [], () => void pool.on('error', () => {}));
  await step(
    'insert',
    [/^query$/],
    async () => (await pool.query("insert into pg values (1, 'a'), (2, 'b'), (3, 'c')")).rowCount,
  );
  await step('select', [/^query$/], async () => (await pool.query('select * from pg where id = $1', [1])).rows);
  await step('no such table', [{ fails: /^query$/ }], () => pool.query('select * from nope'));
  await step('a transaction', [QUERY, QUERY, { fails: QUERY }, QUERY], async () => {
    const client = await pool.connect();
    await client.query('begin');
    await client.query("insert into pg values (4, 'd')");
    const code = await client.query("insert into pg values (4, 'd')").catch((error) => error.code);
    await client.query('rollback');
    client.release();
    return code;
  });
  await step(
    'a callback',
    [/^query$/],
    () => new Promise((done) => pool.query('select 1 as x', (_, { rows }) => done(rows))),
  );
  await step(
    'an error for a callback',
    [{ fails: /^query$/ }],
    () => new Promise((done) => pool.query('select * from nope', (e) => done(e.message))),
  );
  await step(
    'a client for a callback',
    [QUERY],
    () =>
      new Promise((done) =>
        pool.connect((_, client, release) =>
          client?.query('select 2 as x', (_, { rows }) => {
            release();
            done(rows);
          }),
        ),
      ),
  );
  await step('a cursor', [/^Cursor.read$/, /^Cursor.read$/, /^Cursor.close$/], async () => {
    const client = await pool.connect();
    const cursor = client.query(new Cursor('select * from pg order by id'));
    const rows = [await cursor.read(1), await cursor.read(1)];
    await cursor.close();
    client.release();
    return rows;
  });
  await step('counts', [], () => [pool.totalCount, pool.idleCount, pool instanceof pg.Pool]);
};
