import assert from 'node:assert/strict';
import { mock } from 'node:test';
class Source {
    #count = 0;
    label = 'a';
    Kind = Date;
    onChange = undefined;
    bump = () => ++this.#count;
    bound = this.add.bind(this);
    get count() {
        return this.#count;
    }
    add(...amounts) {
        return (this.#count += amounts.reduce((sum, each) => sum + each, 0));
    }
    *[Symbol.iterator]() {
        yield this.#count;
    }
}
const NAMES = ['label', 'Kind', 'onChange', 'bump', 'bound', 'count', 'add'];
class View {
    source = new Source();
    get Kind() {
        return this.source.Kind;
    }
    set Kind(value) {
        this.source.Kind = value;
    }
    add(...args) {
        return this.source.add(...args);
    }
    addTen(...args) {
        return this.source.add(4, ...args, 6);
    }
    get bound() {
        return this.source.bound;
    }
    get bump() {
        return this.source.bump;
    }
    get count() {
        return this.source.count;
    }
    get label() {
        return this.source.label;
    }
    set label(value) {
        this.source.label = value;
    }
    get onChange() {
        return this.source.onChange;
    }
    set onChange(value) {
        this.source.onChange = value;
    }
    [Symbol.iterator](...args) {
        return this.source[Symbol.iterator](...args);
    }
}
const view = new View();
const { source } = view;
assert.deepEqual([view.add(1, 2), view.addTen(1), view.bump(), view.count, [...view]], [3, 14, 15, 15, [15]]);
assert.deepEqual([view.bump, view.bound, view.Kind], [source.bump, source.bound, Date]);
assert.equal(view.add, new View().add);
const listener = () => { };
view.onChange = listener;
view.label = 'b';
assert.deepEqual([view.onChange, source.onChange, source.label], [listener, listener, 'b']);
assert.deepEqual(Object.keys(view), ['source']);
view.add = mock.fn(() => -1);
assert.deepEqual([view.add(), source.add(), new View().add(1)], [-1, 15, 1]);
assert.deepEqual(Object.keys(view), ['source', 'add']);
assert.equal(View.prototype.add.call(new View(), 2), 2);
assert.throws(() => Object.assign(new View(), { source: undefined }).add(), TypeError);
assert.throws(() => Object.assign(new View(), { count: 1 }), TypeError);
class Own {
    #source = new Source();
    get count() {
        return this.#source.count;
    }
    add() {
        return this.#source.add(7);
    }
}
const own = new Own();
assert.deepEqual([own.add(), own.count], [7, 7]);
