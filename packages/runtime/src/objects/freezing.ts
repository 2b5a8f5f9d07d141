// A Proxy can only be frozen along with the blank object that it stands on, which then has to hold what a read gives.
import { reportable } from './blank.ts';

function mirror(traps: ProxyHandler<object>, blank: object, target: object, key: string | symbol): boolean {
  const member = Object.getOwnPropertyDescriptor(target, key);
  if (!member) return Reflect.deleteProperty(blank, key);
  if ('value' in member) member.value = traps.get?.(blank, key, undefined);
  return Reflect.defineProperty(blank, key, member);
}

/** Traps that replace some of `reflecting`, for a target that stays the same. */
export const freezing = (target: object): ProxyHandler<object> => ({
  getOwnPropertyDescriptor(blank, key) {
    if (Object.isExtensible(blank)) return reportable(blank, key, Object.getOwnPropertyDescriptor(target, key));
    mirror(this, blank, target, key);
    return Object.getOwnPropertyDescriptor(blank, key);
  },
  defineProperty(blank, key, member) {
    return (
      Reflect.defineProperty(target, key, member) && (Object.isExtensible(blank) || mirror(this, blank, target, key))
    );
  },
  deleteProperty: (blank, key) => Reflect.deleteProperty(target, key) && Reflect.deleteProperty(blank, key),
  preventExtensions(blank) {
    Object.preventExtensions(target);
    for (const key of [...Reflect.ownKeys(blank), ...Reflect.ownKeys(target)]) mirror(this, blank, target, key);
    return Reflect.preventExtensions(Object.setPrototypeOf(blank, Object.getPrototypeOf(target)));
  },
});
