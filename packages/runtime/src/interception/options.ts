// The options of hooks that are put on in place: by `intercept`, a plugin or `modify`.
import { lists } from '../hooks/levels.ts';
import { readHooks } from '../hooks/read.ts';
import { hasHooks } from '../hooks/run.ts';
import { checkAsync, withoutTypes } from '../hooks/untyped-async.ts';
import type { HookSet } from '../model/hook-sets.ts';
import type { Options } from '../model/levels.ts';
import { nameOf } from '../objects/keys.ts';
import { isCallable, memberOf, membersOf } from '../objects/reflection.ts';
import { watchOutcome } from '../outcomes/watch.ts';
import { BEHAVIOUR_NAMES, isOptionalName, WRAPPER_FLAG_NAMES } from '../rules.ts';

const listedKeys = ({ methods }: Options): PropertyKey[] => Reflect.ownKeys(methods ?? {});

function refuseWithoutWrapper(option: string): never {
  throw new TypeError(`wrapless: hooks that are added in place cannot have ${option}. Use wrap() or instrument()`);
}

/** Checks and copies one set of hooks or a list. `known` are the keys that a set may have. */
export function readInPlace(value: unknown, known: readonly string[] = BEHAVIOUR_NAMES): Options {
  const options = readHooks(value, { known, watch: watchOutcome, withoutTypes });
  const flag = WRAPPER_FLAG_NAMES.find((name) => (name === 'follow' ? options.follow.length : options[name]));
  if (flag) refuseWithoutWrapper(`the option ${flag}`);
  if (options.branches) refuseWithoutWrapper('a path into another object, under methods or only');
  // With no wrappers, only a watched result is handed out. Other calls are spared the search of their arguments.
  if (!options.rules.some(({ hooks }) => hooks.watch)) {
    options.handedOut = undefined;
    for (const key of listedKeys(options)) Object.assign(options.methods?.[key] ?? {}, { handedOut: undefined });
  }
  return options;
}

export function hooksFor(options: Options, key: PropertyKey): HookSet | undefined {
  const hooks = options.methods?.[key] ?? options;
  return hasHooks(hooks) ? hooks : undefined;
}

/** The names under `methods` and `only`. One under `except` asks for no hook, so the object need not have it. */
export const namedMethods = (options: Options): PropertyKey[] =>
  listedKeys(options).filter((key) => options.rules.some(({ at, only = [] }) => at[0] === key || lists(only, key)));

const isRequired = ({ rules }: Options, key: PropertyKey): boolean =>
  !isOptionalName(key) &&
  rules.some(({ at, only = [], isOptional }) =>
    at[0] === key ? !isOptional : lists(only, key) && !lists(only, `${nameOf(key)}?`),
  );

/** The named methods that the object lacks, which `hooksByMethod` would pass over in silence. */
export const missingMethods = (object: object, options: Options): PropertyKey[] =>
  namedMethods(options).filter((key) => isRequired(options, key) && !isCallable(memberOf(object, key)?.value));

/** The hooks for each method of the object that has any. Runs no getter. */
export function hooksByMethod(object: object, options: Options): Map<PropertyKey, HookSet> {
  checkAsync(options.rules, object);
  const found = new Map<PropertyKey, HookSet>();
  for (const key of hasHooks(options) ? membersOf(object).keys() : listedKeys(options)) {
    const hooks = hooksFor(options, key);
    if (hooks && isCallable(memberOf(object, key)?.value)) found.set(key, hooks);
  }
  return found;
}
