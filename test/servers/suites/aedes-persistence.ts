// Runs the suite that aedes-persistence ships on its store, whose methods take callbacks or return streams.
import { createRequire } from 'node:module';
import { test } from 'node:test';
import type { AedesMemoryPersistence } from 'aedes-persistence';
import { instrument } from 'wrapless';
import { counting, isBare } from './counting.js';

const require = createRequire(import.meta.url);

require('aedes-persistence/abstract.js')({
  test,
  buildEmitter: require('mqemitter'),
  persistence() {
    const raw: AedesMemoryPersistence = require('aedes-persistence')();
    return isBare ? raw : instrument(raw, [counting, { operations: true }]);
  },
});
