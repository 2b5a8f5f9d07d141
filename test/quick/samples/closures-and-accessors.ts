import assert from 'node:assert/strict';
import { adapt, wrap } from 'wrapless';
import { struct } from 'wrapless/data';

function counter() {
  let count = 0;
  return { next: () => ++count };
}
const doubled = wrap(counter(), { methods: { next: { around: (_call, next) => next() * 2 } } });
assert.deepEqual([doubled.next(), doubled.next()], [2, 4]);

interface Named {
  getName(): string;
  setName(name: string): void;
}
const Person = struct({ name: () => '', age: () => 0 });
const person = adapt<Named>(new Person(), { accessors: true });
person.setName('Ada');
assert.deepEqual([person.getName(), 'age' in person], ['Ada', false]);
