import assert from 'node:assert/strict';
import { Wrapper } from 'wrapless';
import { modify, variant } from 'wrapless/variant';

const added: unknown[] = [];
const Bounded = variant((limit: number) => {
  class Bounded extends Wrapper<Set<number>> {
    override add(value: number): this {
      return this.size < limit ? super.add(value) : this;
    }
  }
  modify(Bounded, { methods: { has: { before: (call) => void added.push(call.args[0]) } } });
  return Bounded;
});
const one = new (Bounded(1))(new Set());
const two = new (Bounded(2))(new Set());
assert.deepEqual([[...one.add(1).add(2)], [...two.add(1).add(2)], one.has(5), added], [[1], [1, 2], false, [5]]);
