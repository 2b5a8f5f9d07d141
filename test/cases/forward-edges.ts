// Where the names are listed, a class behaves the same with the compiler and without.
import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { forward } from 'wrapless';

class Source {
  #count = 0;
  label = 'a';
  Kind = Date;
  onChange: (() => void) | undefined = undefined;
  readonly bump = () => ++this.#count;
  readonly bound = this.add.bind(this);
  get count() {
    return this.#count;
  }
  add(...amounts: number[]) {
    return (this.#count += amounts.reduce((sum, each) => sum + each, 0));
  }
  *[Symbol.iterator]() {
    yield this.#count;
  }
}

const NAMES = ['label', 'Kind', 'onChange', 'bump', 'bound', 'count', 'add'] as const;

interface View extends Pick<Source, (typeof NAMES)[number]>, Iterable<number> {
  addTen(amount: number): number;
}
class View {
  source = new Source();
}
forward(View, (self) => self.source, {
  only: [...NAMES, Symbol.iterator],
  map: { addTen: { to: 'add', prepend: [4], append: [6] } },
});

const view = new View();
const { source } = view;
assert.deepEqual([view.add(1, 2), view.addTen(1), view.bump(), view.count, [...view]], [3, 14, 15, 15, [15]]);
assert.deepEqual([view.bump, view.bound, view.Kind], [source.bump, source.bound, Date]);
assert.equal(view.add, new View().add);

const listener = () => {};
view.onChange = listener;
view.label = 'b';
assert.deepEqual([view.onChange, source.onChange, source.label], [listener, listener, 'b']);
assert.deepEqual(Object.keys(view), ['source']);

// A method that is assigned stays on the instance, as a method of any class does.
view.add = mock.fn(() => -1);
assert.deepEqual([view.add(), source.add(), new View().add(1)], [-1, 15, 1]);
assert.deepEqual(Object.keys(view), ['source', 'add']);

assert.equal(View.prototype.add.call(new View(), 2), 2);
assert.throws(() => Object.assign(new View(), { source: undefined } as object).add(), TypeError);
assert.throws(() => Object.assign(new View(), { count: 1 }), TypeError);

// The class's own method wins over a name in the list.
interface Own extends Pick<Source, 'count'> {}
class Own {
  readonly #source = new Source();
  static {
    forward(this, (self) => self.#source, { only: ['add', 'count'] });
  }
  add() {
    return this.#source.add(7);
  }
}
const own = new Own();
assert.deepEqual([own.add(), own.count], [7, 7]);
