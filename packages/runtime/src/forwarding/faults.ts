// The two ways in which a forwarded call fails before it reaches the target. The engine's own messages
// for them name neither the method nor the mend.
import type { Fn } from '../hooks/types.ts';
import { RESOLVE, TARGET } from '../objects/keys.ts';
import type { Members } from '../objects/values.ts';

const fail = (key: PropertyKey, fault: string): never => {
  throw new TypeError(`wrapless: ${String(key)}() ${fault}`);
};

export const detached = (key: PropertyKey): never => fail(key, 'lost its this. Pass bind: true');

/** For a `this` that does not own up to having a target. A Proxy that only traps reads still leads to one. */
export const checkThis = (self: Members | undefined, key: PropertyKey): unknown =>
  self?.[RESOLVE] ?? self?.[TARGET] ?? detached(key);

export const checkMethod = (method: unknown, key: PropertyKey): Fn =>
  typeof method === 'function' ? (method as Fn) : fail(key, 'must be added to the target');
