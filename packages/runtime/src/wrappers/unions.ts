// `in` narrows a union, so a wrapper of one must deny the members of the arms that its target is not.
import { heirFor } from '../forwarding/lineage.ts';
import { TARGET } from '../objects/keys.ts';
import type { Members } from '../objects/values.ts';

/** The wrapper to use in place of `plain`. `keys` are the members that only some arms have. */
export function narrowed(plain: Members, keys: readonly PropertyKey[], Class?: object): Members {
  const absent = keys.filter((key) => !(key in plain[TARGET]));
  if (absent.length === 0) return plain;
  const origin = Object.getPrototypeOf(plain);
  const traps = (): ProxyHandler<object> => ({ has: (base, key) => key in base && !absent.includes(key) });
  return Object.create(heirFor(origin, Class, origin, traps, absent), Object.getOwnPropertyDescriptors(plain));
}

/** A delegate's target may be of another arm at each access. */
export const narrowedDelegate = (delegate: Members, keys: readonly PropertyKey[]): Members =>
  new Proxy(delegate, { has: (_, key) => key in (keys.includes(key) ? delegate[TARGET] : delegate) });
