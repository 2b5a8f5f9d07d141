import assert from 'node:assert/strict';
import { audited } from './audit.js';

const trail: string[] = [];
const tags = audited<Pick<Set<string>, 'has'>>(new Set(['tea']), trail);

assert.deepEqual([tags.has('tea'), trail], [true, ['has']]);
assert.equal('add' in tags, false); // Only where the caller is compiled.
