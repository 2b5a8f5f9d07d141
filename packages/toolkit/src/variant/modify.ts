import type { Behaviour, BehaviourWithLists, Given, HookSet, Settle, Waiting } from '@wrapless/runtime/internal';
import {
  addLayers,
  cached,
  checkObject,
  hasHooks,
  hooksByMethod,
  membersOf,
  missingMethods,
  readInPlace,
} from '@wrapless/runtime/internal';
import { type Class, checkClass, nameOf } from '../classes.ts';
import { homeOf } from './declared-class.ts';
import { addOverride, isUncompiledWrapper } from './uncompiled-wrapper.ts';

type Modifiers<T, S extends Settle, P extends string> = Omit<Behaviour<T, S, P>, 'onWrap'>;

/**
 * Adds hooks to a class's methods, for all its instances. Inherited methods are hooked on this
 * class, and the base class stays as it was. `call.target` is the instance.
 *
 * It takes the options of `intercept` except `onWrap`, and a later call wraps an earlier one. A function in an instance
 * field is no method of the class: use `intercept`. On an uncompiled subclass of `Wrapper` it takes hooks for named
 * methods only, before the first instance is made; pass the others to `super`.
 *
 * @example
 * modify(Account, { methods: { withdraw: { before: ({ args: [amount] }) => assert(amount > 0) } } });
 */
export function modify<T extends object, P extends string = string>(
  target: Class<T>,
  behaviour: Given<Modifiers<T, 'promises', P>, P>,
): void;
/** Adds hooks that wait for thenables to a class's methods. */
export function modify<T extends object, P extends string = string>(
  target: Class<T>,
  behaviour: Given<Modifiers<T, Waiting, P>, P>,
): void;
/** Adds hooks to a class's methods, with a list of sets under `methods`. */
export function modify<T extends object, P extends string = string, S extends Settle = Settle>(
  target: Class<T>,
  behaviour: Given<Omit<BehaviourWithLists<T, S, P>, 'onWrap'>, P, S>,
): void;
/** Adds hooks to a class's methods. */
export function modify<T extends object, P extends string = string, S extends Settle = Settle>(
  target: Class<T>,
  behaviour: Given<Modifiers<T, S, P>, P, S>,
): void;
export function modify(target: Class, behaviour: object): void {
  if (typeof target === 'object' && target !== null) {
    throw new TypeError(
      'wrapless: modify() needs a class. To put hooks on a plain object or one instance, use intercept()',
    );
  }
  const { prototype } = checkClass(target, "modify's first argument");
  const options = readInPlace(checkObject(behaviour, 'options'));
  const owner = nameOf(target) || 'the class';
  if (options.onWrap) throw new TypeError('wrapless: modify() has no onWrap. Use the constructor of the class');

  const isOpen = isUncompiledWrapper(prototype);
  if (isOpen && hasHooks(options)) {
    throw new TypeError(
      `wrapless: modify() cannot list the methods of ${owner}, whose Wrapper<T> was not compiled. ` +
        'Name them under methods, or pass the hooks to super(target, hooks)',
    );
  }
  const members = membersOf(prototype);
  const missing = missingMethods(prototype, options);
  const unknown = missing.find((key) => !isOpen || members.has(key) || key === 'constructor');
  if (unknown !== undefined) {
    throw new TypeError(
      `wrapless: ${String(unknown)} is not a method of ${owner}. ` +
        'Check the spelling, and install() it first; a function in a field needs intercept() on each instance',
    );
  }
  for (const key of missing) addOverride(homeOf(target, key), key);
  const homes = new Map<object, Map<PropertyKey, HookSet>>();
  for (const [key, hooks] of hooksByMethod(prototype, options)) {
    cached(homes, homeOf(target, key), () => new Map()).set(key, hooks);
  }
  const removals: (() => void)[] = [];
  try {
    for (const [home, hooks] of homes) removals.push(addLayers(home, hooks, true));
  } catch (error) {
    for (const remove of removals) remove();
    throw error;
  }
}
