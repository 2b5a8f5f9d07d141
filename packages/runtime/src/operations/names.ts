// The name under which the methods of a result are reported. Names become the labels of metrics, so one does not
// grow with the chain of calls that led to the object.
import type { CallRecord } from '../model/hook-sets.ts';
import { memberIn, type TableType } from '../model/table.ts';
import { nameOf } from '../objects/keys.ts';
import { peek } from '../objects/probes.ts';
import { isCallable } from '../objects/reflection.ts';
import { cached, isPlainObject, type Members } from '../objects/values.ts';
import { CALL } from '../rules.ts';

/** Where a result came from. The path ends in a dot, or is empty. */
export interface Origin {
  call: Pick<CallRecord, 'method' | 'path' | 'target'>;
  path: string;
  root: Members | undefined;
}

/** A minifier leaves a class a letter or two, and a class that is made in a function has no name to speak of. */
const isTelling = (name: unknown): boolean => typeof name === 'string' && /^(?!Class$|Object$)[A-Z].{3}/.test(name);

const classOf = (value: Members): Members | undefined => {
  if (typeof value === 'function') return isCallable(value) ? undefined : value;
  return isPlainObject(value) ? undefined : peek(value, 'constructor');
};

/** Whether two objects of no class have the same keys. */
export function isAlike(value: Members, other: Members | undefined): boolean {
  if (!other || typeof value !== typeof other || classOf(other)) return false;
  const [keys, others] = [Object.keys(value), Object.keys(other)];
  return keys.length > 0 && keys.length === others.length && keys.every((key, index) => key === others[index]);
}

const stepOf = ({ method, path }: Origin['call']): string =>
  method === CALL ? path.slice(path.lastIndexOf('.') + 1) : nameOf(method);

/** A namespace has few members, each named as a method would be. */
const MOST_NAMES = 150;
const isName = (key: string): boolean => /^[a-z_$]+\d{0,3}[a-z_$]*$/i.test(key);

/** The keys of a plain object that may stand in a path. Any other key is data, such as the id of a room. */
export function namesIn(holder: Members, type: TableType | undefined): Set<PropertyKey> | undefined {
  if (typeof holder !== 'object' || !isPlainObject(holder)) return undefined;
  const keys = Object.getOwnPropertyNames(holder);
  if (type?.isDictionary) return new Set(keys.filter((key) => memberIn(type, key)));
  return new Set(keys.length > MOST_NAMES ? [] : keys.filter(isName));
}

/** With its last dot. `classes` holds the names that have been given, and `typeName` is what the types call it. */
export function pathFor(value: Members, origin: Origin, classes: WeakMap<object, string>, typeName?: string): string {
  const { call, path, root } = origin;
  const Class = classOf(value);
  // A copy of the client, as with other options, goes by the client's own names.
  if (Class ? Class !== value && !!root && Class === peek(root, 'constructor') : isAlike(value, root)) return '';
  if (typeof Class === 'function')
    return cached(
      classes,
      Class,
      () => `${isTelling(Class.name) ? Class.name : typeName || Class.name || stepOf(call)}.`,
    );
  return isAlike(value, call.target) ? path : `${typeName ?? stepOf(call)}.`;
}
