import assert from 'node:assert/strict';
import { adapt } from 'wrapless';

const prices = new Map([['tea', 3]]);
const view = adapt<ReadonlyMap<string, number>>(prices);

prices.set('jam', 4);
assert.deepEqual([...view.keys()], ['tea', 'jam']);
assert.equal('set' in view, false);
view.forEach((_price, _item, map) => assert.equal(map, view));
