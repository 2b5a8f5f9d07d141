// Compiling a call must load the same modules as before: none whose import is left unused, and none for a type.
import assert from 'node:assert/strict';
import { RUN } from './modules/keys.js';
import type { Kinded } from './modules/never-loaded.js';
import { wrap } from './modules/set-up.js';

assert.equal(wrap({ run: () => 'ran' }, { methods: { [RUN]: { around: () => 'hooked' } } }).run(), 'hooked');
assert.equal(wrap<Kinded>({ run: () => 'ran' }).run(), 'ran');
assert.deepEqual(
  ['isSetUp', 'hasKeys', 'isLoadedForType'].map((name) => Reflect.get(globalThis, name)),
  [true, true, false],
);

// Nor may it read a symbol that only gets its value below the call.
interface Flushing {
  run(): string;
  // biome-ignore lint/correctness/noInvalidUseBeforeDeclaration: only the type uses it here
  [FLUSH]?(): string;
}
const target: Flushing = { run: () => 'ran' };
const early = wrap<Flushing>(target);
export const FLUSH: unique symbol = Symbol('flush');
assert.equal(early.run(), 'ran');
