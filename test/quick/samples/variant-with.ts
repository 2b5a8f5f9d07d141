import assert from 'node:assert/strict';
import { variant } from 'wrapless/variant';

type Class = new (...args: any[]) => object;

const Tagged = variant(
  <B extends Class>(Base: B, tag: string) =>
    class extends Base {
      tag = tag;
    },
);

const Queue = variant(
  (size: number) =>
    class Queue {
      size = size;
    },
  { with: [(Base: Class) => Tagged(Base, 'queue')] },
);

class Jobs extends Queue(8) {}
assert.deepEqual([new Jobs().size, new Jobs().tag], [8, 'queue']);
