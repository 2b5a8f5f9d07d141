import assert from 'node:assert/strict';
import { variant } from 'wrapless/variant';

const Bounded = variant(
  (limit: number) =>
    class {
      fits(amount: number): boolean {
        return amount <= limit;
      }
    },
  { name: (limit) => `UpTo${limit}` },
);

const UpTo10 = Bounded(10);
assert.equal(new UpTo10().fits(11), false);
assert.equal(UpTo10, Bounded(10));
assert.equal(UpTo10.name, 'UpTo10');
