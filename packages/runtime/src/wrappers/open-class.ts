import { wrapperBase } from '../forwarding/wrapper-base.ts';
import { missingMembers, writeFor } from './live-members.ts';

/**
 * Completes a compiled wrapper class whose T has members keyed by symbols that their module keeps to
 * itself. No code can name those, so every symbol that the class lacks is looked up on the target.
 */
export function openWrapperClass<C extends { prototype: object }>(Class: C, isSubclass = false): C {
  const traps = missingMembers(writeFor(isSubclass), (key) => typeof key === 'symbol');
  Object.setPrototypeOf(Class.prototype, new Proxy(wrapperBase, traps));
  return Class;
}
