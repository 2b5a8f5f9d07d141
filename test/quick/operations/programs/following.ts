// What the flag follows, what it hands out as it is, and the names that it gives.
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { instrument, isWrapper, unwrap } from 'wrapless';
import { reported, reporting } from './recorder.js';

class Money {
  constructor(readonly cents: number) {}
  plus(other: Money): Money {
    return new Money(this.cents + other.cents);
  }
}
const row = { id: 1, at: new Date(0), price: new Money(1), tags: ['a'] };
class Cursor {
  sort(): Cursor {
    return new Cursor();
  }
  async toArray() {
    return [row];
  }
}
class Table {
  find(): Cursor {
    return new Cursor();
  }
  async first() {
    return row;
  }
  async price() {
    return row.price;
  }
}
class Connection {
  #isOpen = true;
  async query(): Promise<boolean> {
    return this.#isOpen;
  }
}
class Client extends EventEmitter {
  readonly admin = { users: { count: async () => 3 } };
  readonly #agent = Object.assign(async () => 'called', { get: async () => 'got' });
  get agent() {
    return this.#agent;
  }
  table(): Table {
    return new Table();
  }
  vague(): any {
    return new Table();
  }
  version(): number {
    return 3;
  }
  check(): never {
    throw new Error('refused');
  }
  async connect(): Promise<Connection> {
    return new Connection();
  }
  transaction<R>(work: (connection: Connection) => Promise<R>): Promise<R> {
    return work(new Connection());
  }
  copy(): Client {
    return new Client();
  }
  async index() {
    return new Map([[1, row]]);
  }
}
const db = instrument(new Client(), [reporting, { operations: true }]);

// Only operations are reported, and calls that throw.
assert.equal(db.on('error', () => {}).version(), 3);
db.table().find().sort();
assert.throws(() => db.check(), /refused/);
assert.deepEqual(await reported(), ['check error']);

// One name, however long the chain. A member keeps its path, and a copy of the client has the client's names.
await db.table().find().toArray();
await db.table().find().sort().sort().toArray();
await db.vague().find().toArray();
assert.deepEqual(await reported(), ['Cursor.toArray ok', 'Cursor.toArray ok', 'Cursor.toArray ok']);
await db.admin.users.count();
await db.copy().copy().admin.users.count();
assert.deepEqual([await db.agent(), await db.agent.get()], ['called', 'got']);
assert.deepEqual(await reported(), ['admin.users.count ok', 'admin.users.count ok', 'agent ok', 'agent.get ok']);

// Promised results, and what a callback is handed.
assert.equal(await (await db.connect()).query(), true);
assert.equal(await db.transaction((connection) => connection.query()), true);
assert.deepEqual(await reported(), ['connect ok', 'Connection.query ok', 'Connection.query ok', 'transaction ok']);
assert.ok(db.table() instanceof Table && !isWrapper(unwrap(db.table())));

// Rows, values and built-ins are the very objects that the client gave.
assert.equal(await db.table().first(), row);
assert.equal(await db.table().price(), row.price);
assert.equal((await db.table().find().toArray())[0], row);
assert.deepEqual(structuredClone(await db.index()).get(1)?.tags, ['a']);
await reported();

// A tag for templates, whose queries can be parts of others.
class Query implements PromiseLike<string> {
  constructor(readonly text: string) {}
  static textOf(value: unknown): string {
    return value instanceof Query && !isWrapper(value) ? value.text : '?';
  }
  then<A, B>(done?: (value: string) => A | PromiseLike<A>, fail?: (cause: unknown) => B | PromiseLike<B>) {
    return Promise.resolve(this.text).then(done, fail);
  }
}
const tag = (parts: TemplateStringsArray, ...values: unknown[]) =>
  new Query(String.raw(parts, ...values.map(Query.textOf)));
const sql = instrument(tag, [reporting, { operations: true }]);
assert.equal(await sql`select ${1} ${sql`from t`}`, 'select ? from t');
assert.deepEqual(await reported(), ['() ok']);

// A Proxy that makes its members up, and has a method that gives another such client.
interface Remote {
  users: { find(): Promise<string> };
  extend(): Remote;
  within<R>(work: (remote: Remote) => Promise<R>): Promise<R>;
}
function remote(): Remote {
  const members: Remote = { users: { find: async () => 'found' }, extend: remote, within: (work) => work(remote()) };
  return new Proxy({} as Remote, {
    get: (_, key) => members[key as keyof Remote],
    has: (_, key) => key in members,
    ownKeys: () => Object.keys(members),
    getOwnPropertyDescriptor: (_, key) => (key in members ? { enumerable: true, configurable: true } : undefined),
  });
}
const rpc = instrument(remote(), [reporting, { operations: true }]);
assert.equal(await rpc.extend().users.find(), 'found');
assert.equal(await rpc.within((inner) => inner.users.find()), 'found');
assert.deepEqual(await reported(), ['users.find ok', 'users.find ok', 'within ok']);

// A model is a class whose statics and instances both do work.
class Document {
  static async count(): Promise<number> {
    return 1;
  }
  async save(): Promise<this> {
    return this;
  }
}
const User = instrument({ model: () => Document }, [reporting, { operations: true }]).model();
const user = new User();
assert.deepEqual([await User.count(), (await user.save()) === user, user instanceof Document], [1, true, true]);
assert.deepEqual(await reported(), ['Document.count ok', 'Document.save ok']);
