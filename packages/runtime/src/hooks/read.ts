import { checkFlag, checkFunction, checkObject, type Members, refuse, table } from '../objects/values.ts';
import { type HookSet, runHooks } from './run.ts';
import type { Call, Fn } from './types.ts';

/** The hooks for all methods. A method under `methods` has its own entry, which runs these too. */
export interface Options extends HookSet {
  methods: Record<PropertyKey, HookSet> | undefined;
  onWrap: Fn | undefined;
  bind: boolean;
  transparent: boolean;
}

const HOOK_NAMES = ['before', 'around', 'after', 'error'];
export const BEHAVIOUR_NAMES: readonly string[] = /* @__PURE__ */ HOOK_NAMES.concat('methods', 'settle', 'onWrap');
const OPTION_NAMES = /* @__PURE__ */ BEHAVIOUR_NAMES.concat('bind', 'transparent');

export const hasHooks = (set: HookSet): boolean => !!(set.before || set.around || set.after || set.error);

/** Refuses a misspelt name. Hooks may keep state beside them, and a class may have any members. */
function checkNames(value: unknown, name: string, known: readonly string[]): Members {
  const object = checkObject(value, name);
  if (typeof object === 'function' || Array.isArray(object)) refuse(name, 'an object of hooks', object);
  if (object.constructor?.name === 'Object') {
    for (const key in object) {
      if (!known.includes(key) && (typeof object[key] === 'function' || !known.some((other) => other in object))) {
        refuse(`each key of ${name}`, `one of ${known.join(', ')}`, key);
      }
    }
  }
  return object;
}

/** Binding keeps an engine from inlining a hook, so only one that may use `this` is bound. */
export function readHook(owner: Members, key: string, path = ''): Fn | undefined {
  const hook = owner[key];
  return hook !== undefined && /this|super|code]/.test(checkFunction(hook, path + key)) ? hook.bind(owner) : hook;
}

const readSet = (owner: Members, thenables: boolean, path?: string): Options => ({
  before: readHook(owner, 'before', path),
  around: readHook(owner, 'around', path),
  after: readHook(owner, 'after', path),
  error: readHook(owner, 'error', path),
  thenables,
  methods: undefined,
  onWrap: undefined,
  bind: false,
  transparent: false,
});

const nest = (outer: HookSet, inner: HookSet): HookSet => ({
  around: (call: Call, next: Fn) =>
    runHooks(outer, call, (_, args) =>
      runHooks(inner, args ? { ...call, args } : call, (last, passed = last.args) => next(passed)),
    ),
});

/** Checks and copies the options of a wrapper, reading each once. */
export function readOptions(value: unknown = {}, known: readonly string[] = OPTION_NAMES): Options {
  const given = checkNames(value, 'options', known);
  const { methods, settle = 'promises' } = given;
  const thenables = settle === 'thenables';
  if (!thenables && settle !== 'promises') refuse('settle', "'promises' or 'thenables'", settle);
  const options = readSet(given, thenables);
  options.onWrap = readHook(given, 'onWrap');
  for (const flag of ['bind', 'transparent'] as const) {
    options[flag] = checkFlag(given[flag], flag);
    if (options[flag] && !known.includes(flag)) refuse(flag, 'left out, or declared by the type of the options', true);
  }
  if (methods !== undefined) {
    options.methods = table();
    for (const key of Reflect.ownKeys(checkObject(methods, 'methods'))) {
      const path = `methods.${String(key)}`;
      const { [key]: hooks = {} } = methods;
      const inner = readSet(checkNames(hooks, path, HOOK_NAMES), thenables, `${path}.`);
      options.methods[key] = hasHooks(options) ? nest(options, inner) : inner;
    }
  }
  return options;
}
