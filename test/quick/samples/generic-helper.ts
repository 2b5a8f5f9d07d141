import assert from 'node:assert/strict';
import { type Shape, wrap } from 'wrapless';

const log: string[] = [];

function audited<T extends object>(target: T, label: string, shape?: Shape<T>): T {
  return wrap(target, { shape, before: (call) => log.push(`${label} ${call.path}`) });
}

audited(new Set<string>(), 'tags').add('new');
assert.deepEqual(log, ['tags add']);
