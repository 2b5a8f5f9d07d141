import type { Members } from './values.ts';

/** The value of a data property as it is stored, past a Proxy that wraps what is read through it. */
export function readRaw(object: Members, key: symbol): unknown {
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    const own = Object.getOwnPropertyDescriptor(owner, key);
    if (own) return own.value;
  }
  return object[key];
}
