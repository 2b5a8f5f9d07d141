import {
  holdsMethod,
  isCallable,
  isObject,
  type Members,
  memberOf,
  membersOf,
  refuse,
  replacing,
} from '@wrapless/runtime/internal';
import { isRecord } from '../plain-data.ts';

/** Configurable, so that a failed load can remove it. A method stays out of the host's keys, as a class's does. */
const moved = (added: Members, key: PropertyKey, member: PropertyDescriptor): PropertyDescriptor =>
  holdsMethod(added, key, member)
    ? { value: member.value, writable: true, configurable: true }
    : { ...member, configurable: true };

/** An instance of a class keeps its members, since only it has their `#private` state. */
function forwarded(added: Members, key: PropertyKey, member: PropertyDescriptor): PropertyDescriptor {
  if (isCallable(member.value)) {
    const method = (...args: unknown[]): unknown => Reflect.apply(added[key], added, args);
    return { value: replacing(member.value, method, key), writable: true, configurable: true };
  }
  const set = (value: unknown): void => {
    added[key] = value;
  };
  const isWritable = member.writable || member.set;
  return { get: () => added[key], ...(isWritable && { set }), enumerable: !!member.enumerable, configurable: true };
}

/** What a plugin's `members` returned, as properties for the host. Changes nothing, and runs no getter. */
export function planMembers(host: object, owner: string, added: unknown): Map<PropertyKey, PropertyDescriptor> {
  const subject = `what members() of ${owner} returns`;
  if (!isObject(added) || typeof added === 'function' || Array.isArray(added)) refuse(subject, 'an object', added);
  const members = membersOf(added);
  if (typeof members.get('then')?.value === 'function') {
    throw new TypeError(`wrapless: ${subject} is a promise or has a then method. Make members() synchronous`);
  }
  for (const [key, member] of members) {
    if (memberOf(host, key) || key === 'constructor') {
      throw new Error(
        `wrapless: ${owner} would overwrite the host's ${String(key)}. ` +
          `Rename the member, or change a method with an around hook under methods.${String(key)}`,
      );
    }
    members.set(key, (isRecord(added) ? moved : forwarded)(added, key, member));
  }
  return members;
}
