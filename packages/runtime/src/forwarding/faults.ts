// The two ways in which a forwarded call fails before it reaches the target. The engine's own messages
// for them name neither the method nor the mend.
import type { Fn } from '../hooks/types.ts';

const fail = (key: PropertyKey, fault: string): never => {
  throw new TypeError(`wrapless: ${String(key)}() ${fault}`);
};

export const detached = (key: PropertyKey): never => fail(key, 'lost its this. Pass bind: true');

export const checkMethod = (method: unknown, key: PropertyKey): Fn =>
  typeof method === 'function' ? (method as Fn) : fail(key, 'must be added to the target');
