// No policy runs work for another request, sends what has been read, or loses what arrives late.
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  bulkhead,
  ConstantBackoff,
  wrap as combined,
  fallback,
  handleAll,
  retry,
  TaskCancelledError,
  TimeoutStrategy,
  timeout,
} from 'cockatiel';
import pLimit from 'p-limit';
import pg from 'pg';
import { instrument, wrap } from 'wrapless';
import { type Policy, through } from 'wrapless/hooks';

// As in a Worker that has async contexts, but no way to ask for a built-in module.
const hasBuiltIns = process.argv[3] !== 'no built-ins';
if (!hasBuiltIns) Reflect.deleteProperty(process, 'getBuiltinModule');

const thrice = retry(handleAll, { maxAttempts: 2 });
const byHand: Policy = (work) => work().catch(work).catch(work);
const impatient = timeout(5, TimeoutStrategy.Aggressive);

// Work runs for the tenant that asked for it, or for none.
const tenant = new AsyncLocalStorage<string>();
const tenants = ['a', 'b', undefined, 'c'];
for (const policies of [[bulkhead(1, 9)], [pLimit(1)], [combined(thrice, bulkhead(1, 9))], [thrice, bulkhead(1, 9)]]) {
  const raw = { who: () => sleep(1).then(() => tenant.getStore()) };
  const [outer, inner] = policies.map((policy) => through(policy, { only: ['who'] }));
  const db = instrument(raw, [outer, inner]);
  assert.deepEqual(
    await Promise.all(tenants.map((name) => (name ? tenant.run(name, () => db.who()) : db.who()))),
    tenants,
  );
}
if (hasBuiltIns) {
  const transaction = new AsyncLocalStorage<string>();
  const own: Policy = (work) => sleep(1).then(() => transaction.run('own', work));
  const raw = { who: async () => `${tenant.getStore()} ${transaction.getStore()}` };
  const db = instrument(raw, [through(bulkhead(1, 9), { only: ['who'] }), through(own, { only: ['who'] })]);
  assert.deepEqual(await Promise.all(['a', 'b'].map((name) => tenant.run(name, () => db.who()))), ['a own', 'b own']);
}

// What has been read is not sent again, and the caller gets the error of the last real attempt.
class Command {
  constructor(readonly input: object) {}
}
class Upload {
  #body: object;
  constructor(body: object) {
    this.#body = body;
  }
  get body() {
    return this.#body;
  }
}
const webStream = () => new Blob(['tea']).stream();
const request = () => new Request('http://127.0.0.1:1', { method: 'PUT', body: 'tea' });
const oneShots: [make: () => any, read: (body: any) => unknown, tellsOfUse: boolean][] = [
  [() => Readable.from(['tea']), text, true],
  [() => new PassThrough().end('tea'), (body) => body.read(1), true],
  [webStream, text, true],
  [webStream, (body) => body.getReader(), true],
  [request, (body) => body.text(), true],
  [() => ['tea'].values(), (body) => [...body], false],
  [() => Readable.from(['tea'])[Symbol.asyncIterator](), text, false],
  [() => ({ [Symbol.asyncIterator]: Readable.prototype.iterator.bind(Readable.from(['tea'])) }), text, false],
  [() => ({ next: () => ({ done: true }) }), (body) => body.next(), false],
];
const placings: ((body: object) => unknown[])[] = [
  (body) => [body],
  (body) => ['key', { body }],
  (body) => [new Command({ Body: body })],
  (body) => [new Upload(body)],
  (body) => [wrap({ body })],
  (body) => [{ parts: [...Array.from({ length: 500 }, () => ({})), { file: new Map([['a', body]]) }] }],
];
function failing(policy: Policy, during: () => unknown = () => {}) {
  const raw = {
    attempts: 0,
    async put(..._args: unknown[]): Promise<string> {
      const attempt = ++raw.attempts;
      await during();
      throw new Error(`503 #${attempt}`);
    },
  };
  return instrument(raw, [through(policy, { only: ['put'] })]);
}
for (const [make, read, tellsOfUse] of oneShots) {
  for (const [index, place] of placings.entries()) {
    const body = make();
    const store = failing(index % 2 ? thrice : byHand, () => read(body));
    await assert.rejects(store.put(...place(body)), /503 #1/);
    assert.equal(store.attempts, 1);
  }
  const unread = make();
  await assert.rejects(failing(byHand).put({ body: unread }), tellsOfUse ? /503 #3/ : /503 #1/);
  if (tellsOfUse) assert.equal(await text(unread.body ?? unread), 'tea');
}
const parsed = Readable.from([]);
await text(parsed);
const replayable = ['text', Buffer.from('a'), new Blob(['a']), new Set([1]), new Request('http://127.0.0.1:1')];
await assert.rejects(failing(thrice).put(...replayable, { request: parsed, next() {} }), /503 #3/);
const afresh = {
  get body() {
    return assert.fail('a getter that makes something is not run');
  },
  async *[Symbol.asyncIterator]() {},
};
await assert.rejects(failing(thrice).put(afresh, { next(_value: unknown) {} }), /503 #3/);

// A policy that would go on for ever, or wrap the error, does not keep it from the caller. A fallback still serves.
const tireless: Policy = async function again(work): Promise<unknown> {
  return work().catch(() => again(work));
};
const wrapping: Policy = (work) => Promise.resolve(byHand(work)).catch(() => Promise.reject(new Error('gave up')));
for (const policy of [
  retry(handleAll, { backoff: new ConstantBackoff(1) }),
  tireless,
  wrapping,
  combined(thrice, impatient),
])
  await assert.rejects(failing(policy).put([1].values()), /503 #1/);
assert.equal(await failing(combined(fallback(handleAll, 'spare'), thrice)).put([1].values()), 'spare');
const lenient = timeout(1e5, TimeoutStrategy.Aggressive);
const spare = fallback(handleAll, 'spare');
for (const policy of [combined(lenient, spare), combined(spare, lenient, thrice), combined(spare, thrice, lenient)])
  assert.equal(await failing(policy).put([1].values()), 'spare');

// An attempt that has timed out may still read its stream, so none starts beside it.
let uploads = 0;
const slow = { put: (body: Readable) => sleep(30, ++uploads).then(() => text(body)) };
const patient = combined(retry(handleAll, { maxAttempts: 99 }), impatient);
assert.equal(await instrument(slow, [through(patient, { only: ['put'] })]).put(Readable.from(['tea'])), 'tea');
assert.equal(uploads, 1);

// No attempt starts once the caller has aborted, even in a queue.
const signalPlacings: ((signal: AbortSignal) => unknown)[] = [
  (signal) => signal,
  (signal) => ({ signal }),
  (abortSignal) => ({ options: { abortSignal } }),
  (signal) => new Request('http://127.0.0.1:1', { signal }),
];
for (const place of signalPlacings) {
  const stop = new AbortController();
  await assert.rejects(failing(thrice, () => stop.abort()).put('/', place(stop.signal)), /503 #1/);
}
const controller = new AbortController();
await assert.rejects(failing(thrice, () => controller.abort()).put({ controller }), /503 #1/);
const queued = failing(pLimit(1));
const leaving = new AbortController();
const calls = Promise.allSettled([queued.put(), queued.put({ signal: leaving.signal })]);
leaving.abort('left');
assert.deepEqual([(await calls)[1], queued.attempts], [{ status: 'rejected', reason: 'left' }, 1]);

// The method's signal aborts when the policy or the caller gives up, and not when the call has succeeded.
let given: AbortSignal | undefined;
const waiter = {
  attempts: 0,
  wait(time: number, options?: { signal: AbortSignal }) {
    waiter.attempts++;
    given = options?.signal;
    return sleep(time, 'done', options);
  },
};
const signalled = (policy: Policy) =>
  instrument(waiter, [through(policy, { only: ['wait'], signal: ({ args: [time] }, signal) => [time, { signal }] })]);
await assert.rejects(signalled(timeout(5, TimeoutStrategy.Cooperative)).wait(1e5), { name: 'AbortError' });
const racing: Policy = (work) => Promise.race([work(), sleep(5).then(() => Promise.reject(new Error('late')))]);
await assert.rejects(signalled(racing).wait(1e5), /late/);
assert.equal(given?.aborted, true);
waiter.attempts = 0;
await assert.rejects(signalled((work) => racing(() => Promise.resolve(byHand(work)))).wait(1e5), /late/);
await sleep(5);
assert.equal(waiter.attempts, 1);
const caller = new AbortController();
const generous = timeout(1e5, TimeoutStrategy.Aggressive);
assert.deepEqual([await signalled(generous).wait(1, { signal: caller.signal }), given?.aborted], ['done', false]);
caller.abort();
assert.equal(given?.aborted, true);
const unlisted = instrument(waiter, [through(byHand, { only: ['wait'], signal: (() => ({})) as never })]);
await assert.rejects(unlisted.wait(1), /signal must be an array of arguments/);

// Each result goes either to the caller or to `release`.
async function connecting(policy: Policy, ...times: number[]): Promise<unknown[]> {
  const released: number[] = [];
  const made: Promise<unknown>[] = [];
  const raw = {
    connect: () => (made[made.length] = sleep(times[made.length], { id: made.length })) as Promise<{ id: number }>,
  };
  const pool = instrument(raw, [through(policy, { only: ['connect'], release: ({ id }) => released.push(id) })]);
  const outcome = await pool.connect().then(
    ({ id }) => id,
    (cause) => cause.constructor,
  );
  await Promise.all(made);
  await sleep(1);
  return [outcome, released];
}
assert.deepEqual(await connecting(impatient, 40), [TaskCancelledError, [0]]);
assert.deepEqual(await connecting(combined(thrice, timeout(40, TimeoutStrategy.Aggressive)), 90, 0), [1, [0]]);
assert.deepEqual(await connecting((work) => Promise.all([work(), work()]).then(([first]) => first), 0, 1), [0, [1]]);
assert.deepEqual(await connecting(async (work) => ({ ...((await work()) as object) }), 0), [0, []]);

// So a pool gets back the connection that came too late.
class SlowClient extends EventEmitter {
  _queryable = true;
  connect = (done: () => void) => setTimeout(done, 30);
  end = (done: () => void) => done();
}
const pool = new pg.Pool({ Client: SlowClient as never, max: 1 });
const releasing = through(impatient, { only: ['connect'], release: (client: pg.PoolClient) => client.release() });
await assert.rejects(instrument(pool, [releasing]).connect(), TaskCancelledError);
(await pool.connect()).release();
await pool.end();

assert.throws(() => through(byHand, { release: 1 as never }), /release must be a function/);
