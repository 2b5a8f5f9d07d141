// Each run of a thenable and each subscription is one operation, timed from its start.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { firstValueFrom, from, lastValueFrom, map, Observable, retry } from 'rxjs';
import { instrument } from 'wrapless';
import { all, reported, reporting, reports, unhandledIn } from './recorder.js';

let runs = 0;
let open = 0;
class Query implements PromiseLike<number> {
  #fails = false;
  failing(): this {
    this.#fails = true;
    return this;
  }
  async execute(): Promise<number> {
    runs++;
    if (this.#fails) throw new Error('refused');
    return 1;
  }
  then<A, B>(done?: (value: number) => A | PromiseLike<A>, fail?: (cause: unknown) => B | PromiseLike<B>) {
    return this.execute().then(done, fail);
  }
  async *[Symbol.asyncIterator](): AsyncGenerator<number> {
    yield await this.execute();
  }
}
/** Its work starts with the call. */
const request = (fails: boolean) => {
  const reply = sleep(40).then(() => (fails ? Promise.reject(new Error('refused')) : '1'));
  return Object.assign(reply, { json: () => reply.then(Number) });
};
const changes = (fails: boolean) =>
  new Observable<number>((subscriber) => {
    runs++;
    open++;
    const timer = setTimeout(() => {
      subscriber.next(1);
      return fails ? subscriber.error(new Error('gone')) : subscriber.complete();
    });
    return () => {
      open--;
      clearTimeout(timer);
    };
  });
const db = instrument({ query: () => new Query(), request, changes }, [reporting, { operations: true }]);

const [query, watched] = [db.query(), db.changes(true)];
await sleep(200);
assert.deepEqual([runs, await reported()], [0, []]);
assert.deepEqual([await query, await query, await query.execute(), await all(query)], [1, 1, 1, [1]]);
await assert.rejects(lastValueFrom(watched), /gone/);
const timings = await reports();
assert.deepEqual(
  timings.map(({ path, outcome }) => `${path} ${outcome}`),
  ['query ok', 'query ok', 'query ok', 'query ok', 'changes error'],
);
assert.ok(runs === 5 && timings.every(({ duration }) => duration < 150));

await assert.rejects(async () => await db.query().failing(), /refused/);
assert.deepEqual(await reported(), ['query error']);

// A promise with helpers settles once, however it is awaited.
const reply = db.request(false);
await sleep(20);
assert.deepEqual([await reply.json(), await reply], [1, '1']);
assert.deepEqual(
  (await reports()).map(({ path, duration }) => [path, duration >= 35]),
  [['request', true]],
);
assert.deepEqual(await unhandledIn(() => db.query().failing().execute()), ['refused']);
assert.deepEqual(await reported(), ['query error']);

// Through operators, and through the way by which libraries take each other's Observables.
assert.equal(await lastValueFrom(db.changes(false).pipe(map((each) => each + 1))), 2);
assert.equal(await firstValueFrom(from(db.changes(true))), 1);
await assert.rejects(lastValueFrom(db.changes(true).pipe(retry(1))), /gone/);
db.changes(true).subscribe().unsubscribe();
assert.deepEqual(await reported(), ['changes ok', 'changes ok', 'changes error', 'changes error', 'changes ok']);
assert.equal(open, 0);
