// The name under which the methods of a result are reported. Names become the labels of metrics, so one does not
// grow with the chain of calls that led to the object.
import type { CallRecord } from '../model/hook-sets.ts';
import { nameOf } from '../objects/keys.ts';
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
  return isPlainObject(value) ? undefined : value.constructor;
};

function isAlike(value: Members, other: Members | undefined): boolean {
  if (!other || typeof value !== typeof other || classOf(other)) return false;
  const [keys, others] = [Object.keys(value), Object.keys(other)];
  return keys.length > 0 && keys.length === others.length && keys.every((key, index) => key === others[index]);
}

const stepOf = ({ method, path }: Origin['call']): string =>
  method === CALL ? path.slice(path.lastIndexOf('.') + 1) : nameOf(method);

/** With its last dot. `classes` holds the names that have been given, and `typeName` is what the types call it. */
export function pathFor(value: Members, origin: Origin, classes: WeakMap<object, string>, typeName?: string): string {
  const { call, path, root } = origin;
  const Class = classOf(value);
  // A copy of the client, as with other options, goes by the client's own names.
  if (Class ? Class !== value && Class === root?.constructor : isAlike(value, root)) return '';
  if (typeof Class === 'function')
    return cached(
      classes,
      Class,
      () => `${isTelling(Class.name) ? Class.name : typeName || Class.name || stepOf(call)}.`,
    );
  return isAlike(value, call.target) ? path : `${typeName ?? stepOf(call)}.`;
}
