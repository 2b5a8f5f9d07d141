// A guard for a member either runs, or the wrapper cannot be made.
import assert from 'node:assert/strict';
import { delegate, type Hooks, instrument, wrap } from 'wrapless';

class Database {
  admin = { drop: () => 'dropped' };
  ping() {
    return 'pong';
  }
}
const deny = (): never => {
  throw new Error('denied');
};
const hidden = (hooks: Hooks): Hooks => hooks;
const isStrict = Math.random() < 2;
const base = { before() {} };
const strict = { before() {}, methods: { admin: { drop: { before: deny } } } };
const refusal = /member admin must be written at the call|levels must be/;

assert.throws(() => wrap(new Database(), hidden({ only: ['admin'], before: deny })), refusal);
assert.throws(() => delegate(() => new Database(), hidden({ only: ['admin'], before: deny })), refusal);
assert.throws(() => wrap(new Database(), isStrict ? strict : base), refusal);
assert.throws(() => wrap(new Database(), hidden({ only: ['ping'], before: deny })).ping(), /denied/);
assert.throws(() => instrument(new Database(), hidden({ only: ['admin'], before: deny })).admin.drop(), /denied/);
