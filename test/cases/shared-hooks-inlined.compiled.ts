// The stamp that a host gives a set has to be the one that it expects in another module, or no copy would ever run.
import assert from 'node:assert/strict';
import { assertCompiled, wrap } from 'wrapless';
import { counting, groups, limited, type Shelf } from './modules/team/index.js';

assertCompiled();
const shelf: Shelf = { take: (name) => name, count: () => 3, fetch: async (name) => name };
const wrapper = wrap<Shelf>(shelf, [counting, groups.marking, { ...limited(1), only: ['take'] }]);
assert.equal(wrapper.count(), 3);
// The runtime keeps its own reading of the options under this key, and only makes one for sets that differ. With
// inlining off, no set has a stamp.
assert.equal(Symbol.for('wrapless.hooks') in wrapper, !(Symbol.for('wrapless.captured') in counting));
