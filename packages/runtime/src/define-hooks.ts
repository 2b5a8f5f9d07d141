import { freezeSet } from './hooks/stamps.ts';
import type { Behaviour, DefinedHooks, Hooks } from './hooks/types.ts';
import { checkObject, type Members, refuse } from './objects/values.ts';

/**
 * Defines a set of hooks for other modules to use. Wherever the compiler can see this call, it inlines the hooks.
 *
 * It returns the set, frozen along with its `only`, `except` and `methods`. Keep what changes in variables beside it.
 * The type of the result says which hooks there are. For hooks under `methods`, pass the type that they are for.
 *
 * @example
 * export const logging = defineHooks({ before: (call) => console.log(call.path) });
 * export const auditing = defineHooks<Store>({ methods: { put: { after: ({ args: [key] }) => audit(key) } } });
 *
 * @wrapless defineHooks
 */
export function defineHooks<T extends object = never, Name extends keyof Hooks = keyof Hooks>(
  set: [T] extends [never] ? Pick<Hooks, Name> : NoInfer<Omit<Behaviour<T, 'promises'>, 'settle' | 'onWrap'>>,
  // `infer` keeps the place where the result goes from deciding T. `NoInfer` would stay in the result's type.
): [T] extends [never]
  ? DefinedHooks<NoInfer<Name>>
  : [T] extends [infer Subject]
    ? Readonly<Omit<Behaviour<Subject, 'promises'>, 'settle' | 'onWrap'>>
    : never;
export function defineHooks(set: object): object {
  return freezeSet(checkSet(set));
}

function checkSet(set: object): Members {
  if (Array.isArray(set) || typeof set === 'function') refuse("defineHooks's argument", 'one object of hooks', set);
  return checkObject(set, "defineHooks's argument");
}
