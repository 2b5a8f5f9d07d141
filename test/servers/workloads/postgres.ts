import postgres from 'postgres';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { postgresSettings } from './harness/network.js';
import { all, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const raw = postgres({ ...(await postgresSettings()), max: 2, onnotice() {} });
  await raw`drop table if exists tagged`;
  await raw`create table tagged(id int primary key, v text)`;
  const sql = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const CALL = /\(\)$/;

  await step(
    'a helper in a template',
    [CALL],
    async () =>
      (
        await sql`insert into tagged ${sql([
          { id: 1, v: 'a' },
          { id: 2, v: 'b' },
        ])}`
      ).count,
  );
  await step('a fragment', [CALL], async () => [
    ...(await sql`select * from ${sql('tagged')} ${sql`where id = ${1}`}`),
  ]);
  await step('no such table', [{ fails: CALL }], () => sql`select * from nope`);
  await step('a step of the query', [CALL], async () => [...(await sql`select * from tagged order by id`.values())]);
  await step('unsafe', [/^unsafe$/], async () => [...(await sql.unsafe('select 1 as x'))]);
  await step('a transaction', [/^begin$/, CALL, CALL], () =>
    sql.begin(async (tx) => {
      const [first] = await tx`select txid_current() as id`;
      const [second] = await tx`select txid_current() as id`;
      return first.id === second.id;
    }),
  );
  await step(
    'a list of queries',
    [/^begin$/, CALL, CALL],
    async () => (await sql.begin((tx) => [tx`select 1`, tx`select 2`])).length,
  );
  await step('a rollback', [{ fails: /^begin$/ }, { fails: CALL }], () =>
    sql.begin((tx) => tx`insert into tagged values (1, 'a')`),
  );
  await step('a cursor', [CALL], async () =>
    (await all(sql`select id from tagged order by id`.cursor())).map((rows) => [...rows]),
  );
  await step('a reserved connection', [CALL], async () => {
    const reserved = await sql.reserve();
    const rows = [...(await reserved`select 3 as x`)];
    reserved.release();
    return rows;
  });
};
