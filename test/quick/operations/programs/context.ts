// A callback gets its caller's async context only where the client lost it.
import assert from 'node:assert/strict';
import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { instrument } from 'wrapless';
import { type Done, reporting } from './recorder.js';

const tenant = new AsyncLocalStorage<string>();
const atStart = new AsyncResource('start');
let socket: AsyncResource | undefined;
const raw = {
  queued: (done: Done) => void setTimeout(() => atStart.runInAsyncScope(done, null, null)),
  signedIn: (done: Done) => void setTimeout(() => atStart.runInAsyncScope(() => tenant.run('set', done, null))),
  /** The first call opens the connection, and each reply arrives in the context of that call. */
  pooled(done: Done) {
    socket ??= new AsyncResource('socket');
    setTimeout(() => socket?.runInAsyncScope(done, null, null));
  },
};
const db = instrument(raw, [reporting, { operations: true }]);
const seenBy = (id: string, key: keyof typeof raw) =>
  new Promise((resolve) => tenant.run(id, () => db[key]((_error, _value) => resolve(tenant.getStore()))));
const seen = [seenBy('a', 'queued'), seenBy('b', 'signedIn'), seenBy('c', 'pooled'), seenBy('d', 'pooled')];
assert.deepEqual(await Promise.all(seen), ['a', 'set', 'c', 'd']);
