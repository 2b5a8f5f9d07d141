import assert from 'node:assert/strict';
import { Wrapper } from 'wrapless';
import { variant } from 'wrapless/variant';

interface Store {
  get(key: string): number | undefined;
  has(key: string): boolean;
}

const Defaulting = variant(
  (otherwise: number) =>
    class extends Wrapper<Store> {
      override get(key: string): number {
        return super.get(key) ?? otherwise;
      }
    },
);

const store = new (Defaulting(0))(new Map([['tea', 3]]));
assert.deepEqual([store.get('jam'), store.has('tea')], [0, true]);
