import assert from 'node:assert/strict';
import { struct } from 'wrapless/data';

class Person extends struct<{ name: string; peers: string[] }>({ name: () => '', peers: () => [] }) {
  greet(): string {
    return `Hello, ${this.name}`;
  }
}

const ada = new Person({ name: 'Ada' });
ada.peers.push('Grace');
assert.deepEqual([ada.greet(), new Person().peers], ['Hello, Ada', []]);
assert.throws(() => new Person({ age: 36 } as never), /Person has no field 'age'/);

class Employee extends struct({ salary: () => 0 }, { extends: Person }) {}
const grace = new Employee({ name: 'Grace', salary: 1 });
assert.deepEqual([grace.greet(), grace.salary, grace instanceof Person], ['Hello, Grace', 1, true]);
