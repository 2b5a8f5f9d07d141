import type { Behaviour, Hooks } from '@wrapless/runtime/internal';
import {
  addLayers,
  BEHAVIOUR_NAMES,
  checkObject,
  hasHooks,
  membersOf,
  missingMethods,
  readOptions,
} from '@wrapless/runtime/internal';
import { type Class, checkClass, nameOf } from './classes.ts';
import { addOverride, isUncompiledWrapper } from './uncompiled-wrapper.ts';

/**
 * Adds hooks to a class's methods, for all its instances. Inherited methods are hooked on this
 * class, and the base class stays as it was. `call.target` is the instance.
 *
 * @example
 * modify(Account, { methods: { withdraw: { before: ({ args: [amount] }) => assert(amount > 0) } } });
 */
export function modify<T extends object>(target: Class<T>, behaviour: NoInfer<Omit<Behaviour<T>, 'onWrap'>>): void;
/**
 * Adds hooks that suit any object to a class's methods, for all its instances.
 *
 * @example
 * modify(Account, tracing);
 */
export function modify(target: Class, hooks: Hooks): void;
/** The first form again: TypeScript 7 reports a mistake against the last one alone. */
export function modify<T extends object>(target: Class<T>, behaviour: NoInfer<Omit<Behaviour<T>, 'onWrap'>>): void;
export function modify(target: Class, behaviour: object): void {
  const { prototype } = checkClass(target, "modify's first argument");
  const options = readOptions(checkObject(behaviour, 'options'), BEHAVIOUR_NAMES);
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
  for (const key of missing) addOverride(prototype, key);
  addLayers(prototype, options, true);
}
