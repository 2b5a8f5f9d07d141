// What the planner and the runtime must agree on. It imports nothing, so the compiler loads no more of the runtime.

export const ADAPTER_OPTION_NAMES: readonly string[] = [
  'forward',
  'map',
  'accessors',
  'isa',
  'expose',
  'bind',
  'name',
  'create',
  'shape',
  'async',
  'plain',
];

export const FORWARD_OPTION_NAMES: readonly string[] = ['only', 'except', 'map', 'async'];

/** For `getColour`, `isRed` or `setColour`: whether it writes, and the names that its property may have. */
export function accessorIn(key: unknown): { writes: boolean; properties: string[] } | undefined {
  const [, verb, name] = (typeof key === 'string' && /^(get|is|set)(\p{Lu}.*)$/u.exec(key)) || [];
  if (!name) return undefined;
  return {
    writes: verb === 'set',
    properties: [name.charAt(0).toLowerCase() + name.slice(1), name, name.toLowerCase()],
  };
}

/** The hooks that surround a call. */
export const CALL_HOOK_NAMES = ['before', 'around', 'after', 'error'] as const;
/** The hooks that watch the iteration of a result. */
export const ITEM_HOOK_NAMES = ['eachItem', 'afterItems'] as const;
export const HOOK_NAMES: readonly string[] = [
  'before',
  'around',
  'after',
  'error',
  'aroundAsync',
  'eachItem',
  'afterItems',
];
/** What a set of hooks may hold, wherever it is used. */
export const BEHAVIOUR_NAMES: readonly string[] = /* @__PURE__ */ HOOK_NAMES.concat(
  'only',
  'except',
  'methods',
  'settle',
  'onWrap',
);
/** The options that need a wrapper, and so mean nothing to hooks that are put on in place. */
export const WRAPPER_FLAG_NAMES = ['bind', 'transparent', 'deep', 'follow', 'shape', 'operations'] as const;
export const OPTION_NAMES: readonly string[] = /* @__PURE__ */ BEHAVIOUR_NAMES.concat(WRAPPER_FLAG_NAMES);

/** All that tells `instrument` from `wrap`. */
export const INSTRUMENT_DEFAULTS = { transparent: true, deep: true, settle: 'awaited' } as const;

/** What `operations: true` brings with it. */
export const OPERATIONS_DEFAULTS = { deep: true, settle: 'awaited' } as const;

/** The key under which the set of `guarded` has its guard. It is a string, so that no check of a set overlooks it. */
export const GUARD = '~wrapless.guard';

/** The field of a level that has the hooks for each kind of method. */
export function variantName<Kind extends string>(
  promising: true | Kind,
): 'promising' | 'undeclared' | Exclude<Kind, 'maybe'> {
  if (promising === true) return 'promising';
  return promising === 'maybe' ? 'undeclared' : (promising as Exclude<Kind, 'maybe'>);
}

/** What `call.method` is when the target itself is called. */
export const CALL = '()';

/** As the last step of a path in `only` or `except`, it stands for each method there or beneath. */
export const STAR = '*';

/** Whether a name ends in `?`, and so need not be there. */
export const isOptionalName = (name: unknown): name is string => typeof name === 'string' && name.endsWith('?');

/** The keys that a name stands for. A member may itself be called `empty?`. */
export const spellingsOf = <K>(name: K): (K | string)[] => (isOptionalName(name) ? [name, name.slice(0, -1)] : [name]);

/** Whether `deep` passes over a member for its name alone. */
export const isHiddenName = (key: unknown): boolean => typeof key !== 'string' || key.startsWith('_');

/** The methods by which a caller subscribes to a thenable. */
export const SUBSCRIBING_NAMES: readonly string[] = ['then', 'catch', 'finally'];

/** Whether a method returns a plain promise whenever it returns anything. */
export const givesPromise = (promising: unknown): boolean => promising === true || promising === 'callback';
