import { bindMethod } from '../forwarding/bound.ts';
import { heirFor } from '../forwarding/lineage.ts';
import { isInternal, TARGET } from '../objects/keys.ts';
import { cached, defineHidden, type Members } from '../objects/values.ts';
import { liveProperty, missingMembers, writeFor } from './live-members.ts';
import { wrapperBase } from './wrapper-base.ts';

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

/**
 * The `transparent` option: returns the wrapper to use in place of `plain`. It is an ordinary object,
 * so the members of T stay fast, and a new one, since V8 shares no hidden class after `setPrototypeOf`.
 */
export function makeTransparent(
  plain: Members,
  Class?: object,
  isSubclass = false,
  create: (prototype: object) => Members = Object.create,
): Members {
  const target = plain[TARGET];
  const ancestor = Object.getPrototypeOf(target);
  const heir = heirFor(plain, Class, ancestor, () => transparentTraps(ancestor, isSubclass));
  // `constructor` is one of the target's other members, unless T or a subclass has its own.
  const isClassLink =
    Object.getOwnPropertyDescriptor(heir, 'constructor')?.value === (Class ?? wrapperBase.constructor);
  if (isClassLink && !isSubclass) defineHidden(heir, 'constructor', ancestor?.constructor);
  const wrapper = create(heir);
  for (const key of Reflect.ownKeys(plain)) defineHidden(wrapper, key, plain[key]);
  for (const key of Reflect.ownKeys(target)) if (isOwn(target, key) && !isInternal(key)) mirror(wrapper, key);
  return wrapper;
}

// Apart from `makeTransparent`, so that the traps, which are cached, hold no wrapper or target.
const transparentTraps = (ancestor: object | null, isSubclass: boolean): ProxyHandler<object> => ({
  ...missingMembers((wrapper, key, value) => {
    if (!writeFor(isSubclass)(wrapper, key, value)) return false;
    if (isOwn(wrapper[TARGET], key) && Object.isExtensible(wrapper)) mirror(wrapper, key);
    return true;
  }),
  has: (base, key) => key in base || (!!ancestor && key in ancestor),
});
