import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Level } from 'level';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { DELAY } from './harness/network.js';
import { all, type Workload } from './harness/workload.js';

/** The store is in this process, so its own back end is slowed down. */
function delay(owner: any, ...keys: string[]): void {
  for (const key of keys) {
    const method = owner[key];
    owner[key] = async function (...args: unknown[]) {
      await sleep(DELAY);
      return method.apply(this, args);
    };
  }
}

export const workload: Workload = async ({ tracer, step }) => {
  const folder = mkdtempSync(join(tmpdir(), 'wrapless-level-'));
  const raw = new Level<string, string>(folder);
  await raw.open();
  const [iterator, batch] = [raw.iterator(), raw.batch()];
  delay(raw, '_get', '_put', '_batch', '_getMany');
  delay(Object.getPrototypeOf(iterator), '_next', '_nextv');
  delay(Object.getPrototypeOf(batch), '_write');
  await Promise.all([iterator.close(), batch.close()]);
  const db = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const sublevel = db.sublevel('s');

  await step('put', [/put$/], () => db.put('a', '1'));
  await step('get', [/get$/], () => db.get('a'));
  await step('a value that cannot be decoded', [{ fails: /get$/ }], async () => {
    await raw.put('j', '{');
    return db.get('j', { valueEncoding: 'json' });
  });
  await step('a batch', [/batch$/], () =>
    db.batch([
      { type: 'put', key: 'b', value: '2' },
      { type: 'del', key: 'j' },
    ]),
  );
  await step('a chained batch', [/write$/], () => db.batch().put('c', '3').del('a').write());
  await step('a loop', [/iterator/], () => all(db.iterator()));
  await step('all', [/all$|iterator/], () => db.iterator({ limit: 1 }).all());
  await step('a sublevel', [/put$/, /get$/], async () => {
    await sublevel.put('k', 'v');
    return sublevel.get('k');
  });
  await step('a batch over sublevels', [/batch$/, /write$/], async () => {
    await db.batch([{ type: 'put', sublevel, key: 'x', value: '1' }]);
    await db.batch().put('y', '2', { sublevel }).write();
    return raw.keys().all();
  });
  await step('a snapshot', [/put$/, /get$/], async () => {
    const snapshot = db.snapshot();
    await db.put('b', 'new');
    const value = await db.get('b', { snapshot });
    await snapshot.close();
    return value;
  });
  await step('a large batch', [/batch$/], async () => {
    const big = db.sublevel('big');
    await db.batch(
      Array.from({ length: 100 }, (_, index) => ({
        type: 'put' as const,
        sublevel: big,
        key: `n${index}`,
        value: 'v',
      })),
    );
    const keys = await raw.keys().all();
    return ['!big!', 'n'].map((start) => keys.filter((key) => key.startsWith(start)).length);
  });
  await step('an encoding', [], () => db.valueEncoding('json') === raw.valueEncoding('json'));
  await raw.close();
  rmSync(folder, { recursive: true });
};
