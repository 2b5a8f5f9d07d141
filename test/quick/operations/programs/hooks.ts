// The flag with other hooks, other options and other APIs.
import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import {
  delegate,
  type Hooks,
  type InstrumentOptions,
  instrument,
  intercept,
  type Shape,
  Wrapper,
  wrap,
} from 'wrapless';
import { logged, through } from 'wrapless/hooks';
import { all, type Done, reported, reporting } from './recorder.js';

class Table {
  attempts = 0;
  async insert(): Promise<number> {
    return 1;
  }
  async flaky(): Promise<number> {
    if (++this.attempts < 2) throw new Error('not yet');
    return this.attempts;
  }
}
class Client {
  table(): Table {
    return new Table();
  }
  get(key: string, done: Done): void {
    setTimeout(() => (key ? done(null, key) : done(new Error('no key'))));
  }
  open(): Readable {
    return Readable.from(['a']);
  }
  async ping(): Promise<string> {
    return 'pong';
  }
}

// Other hooks run for each call, and their `after` and `error` wait for the end.
const log: string[] = [];
const noting: Hooks = {
  before: ({ path }) => log.push(`${path}?`),
  after: ({ path }, result) => log.push(typeof result === 'object' ? path : `${path} ${result}`),
  error: ({ path }, cause) => log.push(`${path} ${cause}`),
  eachItem: (_call, item) => log.push(`item ${item}`),
};
const noted = instrument(new Client(), [noting, { operations: true }]);
await noted.table().insert();
assert.deepEqual(log.splice(0), ['table?', 'table', 'Table.insert?', 'Table.insert 1']);
for (const key of ['a', '']) await new Promise((done) => noted.get(key, (_error, value) => done(value)));
assert.deepEqual(log.splice(0), ['get?', 'get a', 'get?', 'get Error: no key']);
const stream = noted.open();
assert.deepEqual(log.splice(0), ['open?']);
await all(stream);
assert.deepEqual(log.splice(0), ['item a', 'open']);

// What a hook throws at the end of a callback's call goes to that callback.
const refusing = instrument(new Client(), { operations: true, after: () => assert.fail('refused') });
assert.equal(await new Promise((done) => refusing.get('a', (error, _value) => done(error?.message))), 'refused');

// Paths keep their meaning.
const twice = <R>(work: () => Promise<R>): Promise<R> => work().catch(work);
const retried = instrument(new Client(), [through(twice, { only: ['table.flaky'] }), reporting, { operations: true }]);
assert.equal(await retried.table().flaky(), 2);
assert.deepEqual(await reported(), ['Table.flaky error', 'Table.flaky ok']);
const starred = instrument(new Client(), [through(twice, { only: ['table.*'] }), { operations: true }]);
assert.equal(await starred.table().flaky(), 2);
const limited = instrument(new Client(), [
  { ...reporting, except: ['table.insert'] },
  { operations: true, methods: { table: { insert: { after: (_call, count) => log.push(count.toFixed(1)) } } } },
]);
await limited.table().insert();
await limited.ping();
assert.deepEqual([log.splice(0), await reported()], [['1.0'], ['ping ok']]);

const logger = { info: ({ path }: { path: string }) => log.push(path), error: () => assert.fail() };
await instrument(new Client(), [logged(logger), { operations: true }])
  .table()
  .insert();
assert.deepEqual(log.splice(0), ['Table.insert']);

// Wherever `deep` works, and also where the call does not show the flag.
class Decorated extends Wrapper<Client> {
  constructor(client: Client) {
    super(client, [reporting, { operations: true }]);
  }
  override async ping(): Promise<string> {
    return (await super.ping()).toUpperCase();
  }
}
const watch = <T extends object>(target: T, shape?: Shape<T>): T =>
  instrument(target, [reporting, { operations: true, shape }]);
const hidden = (options: InstrumentOptions<Client>): Client => instrument(new Client(), [reporting, options]);
const maybe = (operations: boolean): Client => instrument(new Client(), [reporting, { operations }]);
const flag = { operations: true } as const;
const clients: Client[] = [
  wrap(new Client(), [reporting, { operations: true }]),
  wrap<Client>(new Client(), { ...reporting, operations: true, bind: true }),
  delegate(() => new Client(), [reporting, { operations: true }]),
  new Decorated(new Client()),
  instrument(new Client(), [reporting, flag]),
  instrument(new Client() as any, [reporting, { operations: true }]),
  instrument(instrument(new Client(), { operations: true, after() {} }), [reporting, { operations: true }]),
  watch(new Client()),
  hidden({ operations: true }),
  maybe(true),
];
for (const [index, client] of clients.entries()) {
  await client.table().insert();
  await new Promise((done) => client.get('', (error, _value) => done(error)));
  await all(client.open());
  assert.match(await client.ping(), /^pong$/i);
  assert.deepEqual(await reported(), ['Table.insert ok', 'get error', 'open ok', 'ping ok'], `client ${index}`);
}
assert.equal(await clients[3].ping(), 'PONG');
await reported();

for (const client of [maybe(false), hidden({}), instrument(new Client(), [reporting, { operations: false }])]) {
  await client.table().insert();
  assert.deepEqual(await reported(), ['table ok']);
}

const given = (options: unknown) => () => instrument(new Client() as any, options as Hooks);
assert.throws(given({ operations: 'yes' }), /operations must be/);
assert.throws(given({ operations: true, settle: 'thenables' }), /settle must be 'awaited'/);
assert.throws(given([{ operations: true }, { operations: false }]), /operations/);
assert.throws(() => intercept(new Client(), { operations: true } as Hooks), /operations/);
