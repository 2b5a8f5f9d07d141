// `operations: true` through every host. Passes with and without the compiler. `test/quick/operations` goes into depth.
import assert from 'node:assert/strict';
import { delegate, type Hooks, type InstrumentOptions, instrument, Wrapper, wrap } from 'wrapless';

class Table {
  count(done: (error: Error | null, count: number) => void): void {
    pending.push(() => done(null, 3));
  }
}
class Client {
  table(): Table {
    return new Table();
  }
}
const pending: (() => void)[] = [];
const log: unknown[] = [];
const noting: Hooks = {
  after: ({ path }, result) => log.push(typeof result === 'object' ? path : `${path} ${result}`),
};

class Decorated extends Wrapper<Client> {
  constructor() {
    super(new Client(), [noting, { operations: true }]);
  }
}
const hiding = (options: InstrumentOptions<Client>): Client => instrument(new Client(), [noting, options]);
const clients = [
  hiding({ operations: true }),
  instrument(new Client(), [noting, { operations: true }]),
  wrap(new Client(), [noting, { operations: true }]),
  delegate(() => new Client(), [noting, { operations: true }]),
  new Decorated(),
];
for (const client of clients) {
  client.table().count((_error, count) => log.push(count));
  assert.deepEqual(log.splice(0), ['table']);
  pending.pop()?.();
  assert.deepEqual(log.splice(0), ['Table.count 3', 3]);
}
