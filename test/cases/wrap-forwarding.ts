// A wrapper with no hooks behaves as its target does.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { isWrapper, unwrap, wrap } from 'wrapless';

class Base {
  inherited(): string {
    return 'base';
  }
}

class Account extends Base {
  #balance = 0;
  reads = 0;
  owner = 'Ada';
  note?: string;
  label = (prefix: string): string => prefix + this.owner;
  model = Object.assign(() => 1, { find: () => 2 });
  get balance(): number {
    this.reads++;
    return this.#balance;
  }
  deposit(amount: number): this {
    this.#balance += amount;
    return this;
  }
  count(_a?: number, _b?: number): number {
    return arguments.length;
  }
  transfer(_to: string, _amount: number): void {}
  'odd-name'(): number {
    return 1;
  }
  *[Symbol.iterator](): Iterator<number> {
    yield this.#balance;
  }
  override toString(): string {
    return `Account(${this.owner})`;
  }
}

const account = new Account();
const wrapped = wrap<Account>(account);
assert.equal(account.reads, 0, 'wrapping runs no getter');

assert.equal(wrapped.deposit(5), wrapped, 'a fluent chain stays on the wrapper');
assert.equal(wrapped.balance, 5);
assert.equal(wrapped.inherited(), 'base');
assert.equal(wrapped['odd-name'](), 1);
assert.deepEqual([...wrapped], [5]);

assert.deepEqual([wrapped.count(), wrapped.count(1), wrapped.count(undefined, undefined)], [0, 1, 2]);
assert.equal(Reflect.apply(wrapped.count, wrapped, [1, 2, 3]), 3, 'undeclared arguments pass too');
assert.deepEqual([wrapped.transfer.name, wrapped.transfer.length], ['transfer', 2]);

wrapped.owner = 'Grace';
wrapped.note = 'set after wrapping';
assert.deepEqual([account.owner, account.note], ['Grace', 'set after wrapping']);

const { label } = wrapped;
assert.equal(label('Dr '), 'Dr Grace', 'a function-valued property works detached');
assert.equal(wrapped.label, wrapped.label);
assert.equal(wrapped.model, account.model, 'a callable with members is a value');

account.inherited = () => 'replaced';
assert.equal(wrapped.inherited(), 'replaced', 'the method is looked up at call time');

assert.equal(String(wrapped), 'Account(Grace)');
assert.equal(JSON.stringify(wrapped), JSON.stringify(account));
assert.match(inspect(wrapped), /Grace/);

assert.equal(unwrap(wrapped), account);
assert.deepEqual([isWrapper(wrapped), isWrapper(account), isWrapper(null)], [true, false, false]);

interface Connection {
  send(text: string): number;
  close?(): string;
}
const open = (connection: Connection) => wrap<Connection>(connection);
assert.equal(open({ send: (text) => text.length }).close, undefined);
assert.equal(open(Object.freeze({ send: () => 0, close: () => 'closed' })).close?.(), 'closed');
assert.equal(Reflect.get(open({ send: () => 0 }), 'then'), undefined);

const { deposit } = wrap<Account>(account, { bind: true });
deposit(1);
assert.equal(account.balance, 6);

const map = wrap(new Map<string, number>());
assert.equal(map.set('a', 1).set('b', 2).size, 2);
assert.equal(wrap<URL>(new URL('https://example.com/a')).pathname, '/a');

assert.throws(() => wrap<Connection>(undefined as never), TypeError);
