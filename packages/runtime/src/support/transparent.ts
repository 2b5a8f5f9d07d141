import { bindMethod } from './bound.ts';
import { isInternal, TARGET } from './keys.ts';
import { descend } from './lineage.ts';
import { liveProperty, missingMembers, writeMember } from './live-members.ts';
import { cached, type Members } from './values.ts';

// Wrappers keep one hidden class only while their accessors are the very same functions.
const accessors = /* @__PURE__ */ new Map<PropertyKey, PropertyDescriptor>();
const MOST_ACCESSORS = 1000;

const isOwn = (object: object, key: PropertyKey): boolean => Object.prototype.propertyIsEnumerable.call(object, key);

/** Shows one of the target's own keys as the wrapper's own. */
function mirror(wrapper: Members, key: PropertyKey): void {
  if (accessors.size > MOST_ACCESSORS) accessors.clear();
  const listed = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(wrapper), key);
  // A method is bound, because a spread copy calls it with another `this`.
  const member = listed?.value
    ? { ...listed, value: bindMethod(wrapper, key) }
    : (listed ?? cached(accessors, key, () => liveProperty(key)));
  Object.defineProperty(wrapper, key, { ...member, enumerable: true });
}

/** The `transparent` option. The wrapper stays an ordinary object, so the members of T stay fast. */
export function makeTransparent(wrapper: Members, Class?: object, isSubclass = false): void {
  const target = wrapper[TARGET];
  const ancestor = Object.getPrototypeOf(target);
  descend(wrapper, Class, ancestor, transparentTraps(ancestor, isSubclass));
  for (const key of Reflect.ownKeys(wrapper)) Object.defineProperty(wrapper, key, { enumerable: false });
  for (const key of Reflect.ownKeys(target)) if (isOwn(target, key) && !isInternal(key)) mirror(wrapper, key);
}

// Apart from `makeTransparent`, so that the traps, which are cached, hold no wrapper or target.
const transparentTraps = (ancestor: object | null, isSubclass: boolean): ProxyHandler<object> => ({
  ...missingMembers((wrapper, key, value) => {
    if (isSubclass && !(key in wrapper[TARGET])) return false;
    writeMember(wrapper, key, value);
    if (isOwn(wrapper[TARGET], key) && Object.isExtensible(wrapper)) mirror(wrapper, key);
    return true;
  }),
  has: (base, key) => key in base || (!!ancestor && key in ancestor),
});
