// A helper that is generic over T compiles at its callers.
import assert from 'node:assert/strict';
import { adapt, type Shape, wrap } from 'wrapless';

const log: string[] = [];
function guarded<T extends object>(target: T, label: string, shape?: Shape<T>): T {
  return wrap(target, {
    shape,
    async aroundAsync(call, next) {
      await Promise.resolve();
      log.push(`${label} ${call.path}`);
      return next();
    },
  });
}
// A helper may hand its shape on.
const audited = <T extends object>(target: T, shape?: Shape<T>): T => guarded(target, 'audit', shape);
const only = <T extends object>(source: T, shape?: Shape<T>): T => adapt<T>(source, { shape });

interface Files {
  /** No `async` keyword behind this one: only its type says that it returns a promise. */
  remove(name: string): Promise<void>;
  count(): number;
}
const files = { remove: (name: string) => Promise.resolve(void log.push(`removed ${name}`)), count: () => 2, key: 'k' };

async function main(): Promise<void> {
  const safe = audited<Files>(files);
  assert.equal(safe.count(), 2);
  await safe.remove('a');
  assert.deepEqual(log, ['audit remove', 'removed a']);
  assert.equal('key' in safe, false);
  assert.deepEqual([only<Files>(files).count(), 'key' in only<Files>(files)], [2, false]);
}
void main();
