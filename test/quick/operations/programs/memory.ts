// One client, held through a million operations of every kind, gathers nothing.
import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { instrument } from 'wrapless';
import { through, timed } from 'wrapless/hooks';
import { all, type Done } from './recorder.js';

setFlagsFromString('--expose-gc');
const collect: () => void = runInNewContext('gc');

class Table {
  async find(): Promise<{ id: number }> {
    return { id: 1 };
  }
}
const raw = {
  table: () => new Table(),
  tables: {} as Record<string, Table>,
  fetch: async (_options: { signal: AbortSignal }) => 'body',
  upload: (_body: number[], _onError: (error: Error) => void): void => {},
  ping: async () => 'pong',
  get: (done: Done): void => done(null, 'a'),
  select: (): PromiseLike<number> => ({ then: (done, fail) => Promise.resolve(1).then(done, fail) }),
  open: () => Readable.from(['a']),
  watch(_listener: (change: unknown) => void): void {},
};
let count = 0;
const linking = through((work) => work(), { only: ['fetch'], signal: (_call, signal) => [{ signal }] });
const db = instrument(raw, [timed(() => count++), linking, { operations: true }]);
const shutdown = new AbortController();
const onError = (_error: Error): void => {};
const [table, query] = [db.table(), db.select()];
const shared: Done = (_error, _value) => {};

async function heapAfter(operations: number): Promise<number> {
  for (let round = 0, last = count + operations; count < last; round++) {
    await db.ping();
    await table.find();
    db.get(shared);
    if (round % 20 > 0) continue;
    db.get((_error, _value) => {});
    db.watch(shared as never);
    db.watch(() => {});
    await db.table().find();
    await db.select();
    await query;
    db.upload([round], onError);
    raw.tables[`t${count}`] = new Table();
    const [key] = Object.keys(raw.tables);
    await db.tables[key].find();
    delete raw.tables[key];
    await db.fetch({ signal: shutdown.signal });
    if (round % 100 === 0) await all(db.open());
  }
  // What is weakly held takes more than one collection to go.
  for (let round = 0; round < 3; round++) await sleep(10).then(collect);
  return process.memoryUsage().heapUsed;
}

const warm = await heapAfter(100_000);
const grown = (await heapAfter(1_000_000)) - warm;
assert.ok(grown < 4_000_000, `the heap grew by ${grown} bytes`);
