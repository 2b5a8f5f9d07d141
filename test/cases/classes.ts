// Wrapper, adapter classes, delegate, transparent wrappers and intercept.
import assert from 'node:assert/strict';
import { AdapterRegistry, adapter, delegate, intercept, unwrap, Wrapper, wrap } from 'wrapless';

class CountingSet<V> extends Wrapper<Set<V>> {
  added = 0;
  override add(value: V): this {
    this.added++;
    return super.add(value);
  }
  duplicates(): number {
    return this.added - unwrap(this).size;
  }
}

const counting = new CountingSet<string>(new Set());
assert.equal(counting.add('a').add('a').duplicates(), 1);
assert.deepEqual([counting.has('a'), counting.size, [...counting]], [true, 1, ['a']]);

class Counter {
  #count: number;
  step = 1;
  constructor(start = 0) {
    this.#count = start;
  }
  bump(): number {
    return (this.#count += this.step);
  }
  twice(): number {
    this.bump();
    return this.bump();
  }
}

abstract class Sequence {}
interface Next {
  next(): number;
}

const Ticker = adapter<Next, typeof Counter>({
  name: 'Ticker',
  create: Counter,
  isa: Sequence,
  forward: [],
  map: { next: 'bump' },
});
const ticker = new Ticker(10);
assert.deepEqual([ticker.next(), ticker instanceof Sequence, ticker instanceof Ticker], [11, true, true]);
assert.equal(Ticker.name, 'Ticker');

const Fast = adapter<Next, Counter>({ isa: 'source', forward: [], map: { next: 'twice' } });
assert.equal(new Fast(new Counter()) instanceof Counter, true);

const registry = new AdapterRegistry();
registry.define('fast', Fast);
assert.deepEqual([registry.has('fast'), registry.has('toString')], [true, false]);
assert.equal(registry.adapt<Next>('fast', new Counter()).next(), 2);
assert.throws(() => registry.define('fast', Fast), /fast/);
assert.throws(() => registry.adapt('slow', new Counter()), /slow/);

let current: Counter | undefined;
const lazy = delegate<Counter>(() => (current ??= new Counter()));
assert.equal(current === undefined, true, 'nothing is resolved before the first access');
assert.equal(lazy.bump(), 1);
current = new Counter(100);
assert.equal(lazy.bump(), 101);

const transparent = wrap<Pick<Counter, 'bump'>>(new Counter(), { transparent: true });
assert.ok(transparent instanceof Counter);
assert.equal(transparent.twice(), 2, 'members outside T are forwarded too');
assert.deepEqual({ ...transparent }, { step: 1 });

const calls: string[] = [];
const counter = new Counter();
const first = intercept(counter, {
  before: (call) => {
    calls.push(`1 ${String(call.method)}`);
  },
});
counter.twice();
new Counter().twice();
assert.deepEqual(calls.splice(0), ['1 twice', '1 bump', '1 bump']);
assert.deepEqual([counter.constructor, Object.keys(counter)], [Counter, ['step']]);

const second = intercept(counter, {
  before: () => {
    calls.push('2');
  },
});
first.restore();
counter.bump();
second[Symbol.dispose]();
counter.bump();
assert.deepEqual(calls, ['2'], 'interceptions come off in any order');
assert.equal(Object.getPrototypeOf(counter), Counter.prototype);
