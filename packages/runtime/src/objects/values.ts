import { LAZY, nameOf } from './keys.ts';

export type Fn = (...args: any[]) => any;

/** An object whose members are only known at run time. */
export type Members = Record<PropertyKey, any>;

export const isObject = (value: unknown): value is Members =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

export function fail(message: string): never {
  throw new TypeError(`wrapless: ${message}`);
}

/** An object literal of any realm, or an object with no prototype. */
export function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** Throws the TypeError for a bad argument. Shows no value but a string, since it may be a secret. */
export function refuse(name: string, expected: string, value: unknown): never {
  const sort = value === null ? value : typeof value;
  fail(`${name} must be ${expected}, but got ${sort === 'string' ? `'${value}'` : sort}`);
}

/** Without `isObject` or a default parameter: with them, JavaScriptCore takes twice as long to make a wrapper. */
export function checkObject(value: unknown, name?: string): Members {
  if (Object(value) !== value) refuse(name ?? 'target', 'an object', value);
  return value as Members;
}

export const checkFunction = <F>(value: F, name: string): F =>
  typeof value === 'function' ? value : refuse(name, 'a function', value);

export const checkFlag = (value: unknown, name: string): boolean =>
  value === undefined || typeof value === 'boolean' ? !!value : refuse(name, 'true or false', value);

/** An object with no inherited names. Unlike `Object.create(null)`, V8 keeps it in fast mode. */
export const table = (): Members => Object.setPrototypeOf({}, null);

/** Defines a property as a class defines a method: writable, and not enumerable. */
export const defineHidden = <T extends object>(object: T, key: PropertyKey, value: unknown): T =>
  Object.defineProperty(object, key, { value, writable: true, enumerable: false, configurable: true });

/** Gives someone else's object a method, if it takes one. It is only enumerable where it replaces one that was. */
export const override = (object: object, key: PropertyKey, value: Fn): boolean =>
  Reflect.defineProperty(object, key, { value, writable: true, configurable: true });

/** Defines each property of `state` on a wrapper, as `defineHidden` does. */
export function withState(wrapper: Members, state: Members): Members {
  for (const key of Reflect.ownKeys(state)) defineHidden(wrapper, key, state[key]);
  return wrapper;
}

/** Gives a function made at run time the name and length of the method that it stands for. */
export const namedAs = <F extends object>(method: F, key: PropertyKey, length: number): F =>
  Object.defineProperties(method, {
    name: { value: nameOf(key) },
    length: { value: length },
  });

interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function cached<K, V>(store: Store<K, V>, key: K, make: () => NoInfer<V>): V {
  let value = store.get(key);
  if (value === undefined) {
    value = make();
    store.set(key, value);
  }
  return value;
}

export const copyList = (value: unknown = [], name = ''): unknown[] =>
  Array.isArray(value) ? [...value] : refuse(name, 'an array', value);

/** Whether a look at the object's class or keys would make a client that is meant to be made on first use. */
export const isLazy = (value: Members): boolean => (globalThis as Members)[LAZY]?.has(value);
