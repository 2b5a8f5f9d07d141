import assert from 'node:assert/strict';
import { install, modify, variant } from 'wrapless/variant';

const Counter = variant((field: string) => {
  class Counter {
    count = 0;
    add(amount: number): number {
      return (this.count += amount);
    }
  }
  install(Counter, `get${field}`, function () {
    return this.count;
  });
  modify(Counter, { methods: { add: { around: ({ args: [amount] }, next) => next([Math.abs(amount)]) } } });
  return Counter;
});

const score = new (Counter('Score'))();
score.add(-2);
assert.equal(Reflect.get(score, 'getScore').call(score), 2);
