import assert from 'node:assert/strict';
import { handleAll, retry } from 'cockatiel';
import { instrument } from 'wrapless';
import { through } from 'wrapless/hooks';

const sent: string[] = [];
const send = (command: string) => Promise.reject(new Error(`no answer to ${sent.push(command)}`));
const raw = { get: () => send('get'), incr: () => send('incr') };

const counter = instrument(raw, [through(retry(handleAll, { maxAttempts: 1 }), { only: ['get'] })]);
await assert.rejects(counter.get());
await assert.rejects(counter.incr());
assert.deepEqual(sent, ['get', 'get', 'incr']);
