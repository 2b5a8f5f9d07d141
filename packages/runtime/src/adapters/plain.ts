import { type Members, namedAs } from '../objects/values.ts';

/**
 * Makes an adapter an ordinary object, whose members are its own and work detached. It stays the same object, so it
 * keeps its private fields, and is still what takes the source's place in results and callbacks.
 *
 * `methods` are those that its prototype has as getters.
 */
export function plain(adapter: Members, methods: readonly PropertyKey[] = []): object {
  const prototype = Object.getPrototypeOf(adapter);
  for (const key of Reflect.ownKeys(prototype)) {
    const { value, get, set } = Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor;
    if (value?.prototype === prototype) continue;
    const method = methods.includes(key) ? adapter[key] : value && namedAs(value.bind(adapter), key, value.length);
    const member = method ? { value: method, writable: true } : { get: get?.bind(adapter), set: set?.bind(adapter) };
    Object.defineProperty(adapter, key, { ...member, enumerable: true, configurable: true } as PropertyDescriptor);
  }
  return Object.setPrototypeOf(adapter, Object.prototype);
}
