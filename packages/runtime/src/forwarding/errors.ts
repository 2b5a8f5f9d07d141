// The ways in which a wrapper fails before a call reaches the target. The engine's own messages for them would name
// neither the method nor the fix.
import { BRAND } from '../objects/keys.ts';
import { type Fn, fail, type Members } from '../objects/values.ts';

export const detached = (key: PropertyKey): never => fail(`${String(key)}() lost its this. Pass bind: true`);

/** For a `this` that does not own up to being a wrapper. A Proxy that only traps reads may still lead to one. */
export const checkThis = (self: Members | undefined, key: PropertyKey): unknown => self?.[BRAND] || detached(key);

export const checkMethod = (method: unknown, key: PropertyKey): Fn =>
  typeof method === 'function' ? (method as Fn) : fail(`${String(key)}() must be added to the target`);

/** For a subclass of `Wrapper` that was compiled for no options, since no `new` in its file passes any. */
export const refuseOptions = (): never =>
  fail('to take options, this class needs constructor(target, options) { super(target, options); }');
