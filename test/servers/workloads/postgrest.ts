import { PostgrestClient } from '@supabase/postgrest-js';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { api } from './harness/network.js';
import type { Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const raw = new PostgrestClient(await api());
  const db = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step(
    'select',
    [/select$/],
    async () => (await db.from('items').select('id').eq('id', 1).order('id').limit(1)).data,
  );
  await step('insert', [/insert$/], async () => (await db.from('items').insert({ id: 1 }).select()).status);
  await step('a function', [/^rpc$/], async () => (await db.rpc('total')).data);
  await step('a failure that is thrown', [{ fails: /select$/ }], () => db.from('bad').select().throwOnError());
  await step('a failure given as a value', [{ fails: /select$/ }], async () => (await db.from('bad').select()).status);
};
