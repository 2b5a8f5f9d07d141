import assert from 'node:assert/strict';
import { AdapterRegistry, adapter } from 'wrapless';

interface Sized {
  readonly size: number;
}

const registry = new AdapterRegistry();
registry.define('array', adapter<Sized, unknown[]>({ map: { size: 'length' } }));
assert.equal(registry.has('array'), true);
assert.equal(registry.adapt<Sized>('array', [1, 2]).size, 2);
