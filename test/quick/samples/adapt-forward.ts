import assert from 'node:assert/strict';
import { adapt } from 'wrapless';

const tags = adapt(new Set(['a']), { forward: ['has', 'size'] });
assert.deepEqual([tags.has('a'), tags.size, 'add' in tags], [true, 1, false]);
