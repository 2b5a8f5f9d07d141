// A call gets its shape however the helper is reached, in a file that does not import wrapless.
import assert from 'node:assert/strict';
import * as helpers from './modules/helpers.js';
import { labelled, lazy, noted as renamed, Service, seen, traced } from './modules/helpers.js';

interface Counter {
  next(): number;
}
const counter = { next: () => 1, secret: 's' };

/** Only a class that was compiled for `Counter` lacks the member that `Counter` lacks. */
function assertShaped(wrapper: Counter | undefined, path: string): void {
  assert.equal(wrapper?.next(), 1);
  assert.equal((wrapper as typeof counter).secret, undefined);
  assert.deepEqual(seen.splice(0), [path]);
}

const { noted } = helpers;
const service = new Service<Counter>(counter);
const maybe = Math.random() < 1 ? service : undefined;
class Special extends Service<Counter> {
  constructor() {
    super(counter);
  }
}

assertShaped(renamed<Counter>(counter), 'next');
assertShaped(helpers.noted(counter as Counter), 'next');
assertShaped(noted<Counter>(counter), 'next');
assertShaped(labelled('a')<Counter>(counter), 'a');
assertShaped(labelled('a')<Counter>(counter, '!'), 'a!');
assertShaped(service.client, 'next');
assertShaped(new Special().client, 'next');
assertShaped(service.also<Counter>(counter), 'next');
assertShaped(maybe?.also<Counter>(counter), 'next');
assertShaped(
  lazy<Counter>(() => noted<Counter>(counter)),
  'next',
);

// The shape of a client has a class for each of its members.
class Client {
  readonly users = { list: () => ['ann'] };
}
const client = traced(new Client());
assert.deepEqual(client.users.list(), ['ann']);
assert.ok(client instanceof Client);
assert.deepEqual(seen.splice(0), ['users.list']);

// A caller that passes `undefined` has not left the shape out, and gets what an uncompiled caller gets.
assert.equal((noted<Counter>(counter, undefined) as typeof counter).secret, 's');
