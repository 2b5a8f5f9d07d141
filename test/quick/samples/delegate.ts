import assert from 'node:assert/strict';
import { delegate } from 'wrapless';

let current = new Set(['a']);
const tags = delegate<Set<string>>(() => current);
current = new Set(['b']);
assert.deepEqual([...tags], ['b']);
