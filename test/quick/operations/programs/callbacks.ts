// An error-first callback ends its call. A listener does not.
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { instrument } from 'wrapless';
import { type Done, reported, reporting, reports, unhandledIn } from './recorder.js';

const queue: (() => void)[] = [];
const answerAll = (): void => queue.splice(0).forEach((answer) => answer());

class Client extends EventEmitter {
  readonly watchers = new Set<unknown>();
  get(key: string, done: Done): void {
    queue.push(() => (key ? done(null, key) : done(new Error('no key'))));
  }
  cached(done: Done): void {
    done(null, 'at once');
  }
  /** As a generated SDK has it: the promise says nothing when there is a callback. */
  async head(callback: (error: Error | null) => void): Promise<void> {
    queue.push(() => callback(new Error('gone')));
  }
  incr(done?: Done): Promise<string> {
    const reply = Promise.reject(new Error('wrong type'));
    if (done) reply.catch(done);
    return reply;
  }
  fetch(done: Done): PassThrough {
    const body = new PassThrough().resume();
    queue.push(() => body.on('end', () => done(null, 'whole')).end());
    return body;
  }
  call(callback: (e: { code: number } | null) => void): void {
    queue.push(() => callback({ code: 5 }));
  }
  whenBroken(fn: (error: Error) => void): void {
    this.on('broken', fn);
  }
  each(visit: (item: string | null) => void): void {
    for (const item of [null, 'a']) visit(item);
  }
  watch(listener: (change: string) => void): void {
    this.watchers.add(listener);
  }
  unwatch(listener: (change: string) => void): boolean {
    return this.watchers.delete(listener);
  }
  async subscribe(_topic: string, _onError: (error: Error) => void): Promise<void> {
    await sleep(1);
  }
}
const client = instrument(new Client(), [reporting, { operations: true }]);

// It ends the call, and runs in its caller's context.
const request = new AsyncLocalStorage<string>();
const got: unknown[] = [];
request.run('first', () => client.get('a', (_error, value) => got.push(value, request.getStore())));
client.get('', (error) => got.push(error?.message));
assert.deepEqual(await reported(), []);
await sleep(30);
answerAll();
assert.deepEqual(got.splice(0), ['a', 'first', 'no key']);
assert.deepEqual(
  (await reports()).map(({ path, outcome, duration }) => [path, outcome, duration >= 25]),
  [
    ['get', 'ok', true],
    ['get', 'error', true],
  ],
);

// One function for calls that overlap. No answer can be matched to its call, until all have come.
const shared: Done = (error, value) => got.push(error?.message ?? value);
for (const key of ['a', '', 'b']) client.get(key, shared);
queue.reverse();
answerAll();
assert.deepEqual([got.splice(0), await reported()], [['b', 'no key', 'a'], []]);
client.get('', shared);
answerAll();
assert.deepEqual([got.splice(0), await reported()], [['no key'], ['get error']]);
assert.deepEqual(await unhandledIn(() => [client.incr(shared), client.incr(shared)]), []);
assert.deepEqual(
  [got.splice(0), await reported()],
  [
    ['wrong type', 'wrong type'],
    ['incr error', 'incr error'],
  ],
);

client.cached((_error, value) => got.push(value));
const promised = promisify(client.get.bind(client))('');
answerAll();
await assert.rejects(promised, /no key/);
assert.deepEqual([got.splice(0), await reported()], [['at once'], ['cached ok', 'get error']]);

// A library's own error need not be an `Error`.
client.call((error) => got.push(error?.code));
answerAll();
assert.deepEqual([got.splice(0), await reported()], [[5], ['call error']]);

// A call that also gives a promise or a stream is one operation.
await client.head((error) => got.push(error?.message));
client.fetch((_error, value) => got.push(value));
assert.deepEqual(await reported(), []);
answerAll();
assert.deepEqual(
  [await reported(), got.splice(0)],
  [
    ['head error', 'fetch ok'],
    ['gone', 'whole'],
  ],
);

// A failure that went to the callback is handled, and one that nobody saw is not.
assert.deepEqual(await unhandledIn(() => client.incr((error) => got.push(error?.message))), []);
assert.deepEqual(await unhandledIn(() => new Promise((heard) => client.incr(heard))), []);
assert.deepEqual(await unhandledIn(() => client.incr()), ['wrong type']);
assert.deepEqual([got.splice(0), await reported()], [['wrong type'], ['incr error', 'incr error', 'incr error']]);

// Listeners and visitors end nothing, and can be taken off again.
const listener = (value: unknown) => got.push(value instanceof Error ? value.message : value);
client.on('error', listener).emit('error', new Error('heard'));
assert.deepEqual(client.listeners('error'), [listener]);
assert.equal(client.off('error', listener).listenerCount('error'), 0);
assert.throws(() => client.emit('error', new Error('unheard')), /unheard/);
client.whenBroken((error) => assert.ok(error));
assert.ok(client.emit('broken', new Error('heard')));
client.each(listener);
client.watch(listener);
assert.equal(client.unwatch(listener), true);
await client.subscribe('news', (error) => got.push(error));
assert.deepEqual(
  [got.splice(0), await reported()],
  [
    ['heard', null, 'a'],
    ['emit error', 'subscribe ok'],
  ],
);
