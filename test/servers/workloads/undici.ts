import { Pool } from 'undici';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { api } from './harness/network.js';
import { all, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const raw = new Pool(await api());
  const pool = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const get = (path: string) => ({ path, method: 'GET' }) as const;

  await step('a body', [/^request$/, /^request \(stream\)$/], async () =>
    (await pool.request(get('/slow'))).body.json(),
  );
  await step('a body that breaks off', [/^request$/, { fails: /^request \(stream\)$/ }], async () =>
    (await pool.request(get('/cut'))).body.text(),
  );
  await step(
    'a callback',
    [/^request$/, /^request \(stream\)$/],
    () => new Promise((done) => pool.request(get('/slow'), (_, { body }) => done(body.text()))),
  );
  await step('a duplex', [/^pipeline$/], async () =>
    String(await all(pool.pipeline(get('/'), ({ body }) => body).end())),
  );
};
