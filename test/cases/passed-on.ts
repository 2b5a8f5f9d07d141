// Compiling a call must not leave its import unused, or the module would no longer be loaded.
import assert from 'node:assert/strict';
import { wrap } from './modules/set-up.js';

assert.equal(wrap({ run: () => 'ran' }).run(), 'ran');
assert.ok('isSetUp' in globalThis);
