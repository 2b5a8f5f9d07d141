// Hooks for all methods. With a layer for each plugin on each method, a host would grow with the square of its
// plugins. So past the first few, the plugins form one chain, and each method gets one layer that runs a stretch of it.
import {
  addLayers,
  type Call,
  checkAsync,
  type Fn,
  hooksByMethod,
  hooksFor,
  isCallable,
  type Members,
  memberOf,
  membersOf,
  type Options,
  runHooks,
  unwrapArguments,
} from '@wrapless/runtime/internal';

/** A layer of its own is faster to call, so this many plugins get one. */
const MOST_UNCHAINED = 8;
/** Each takes stack frames in every call. Programs depend on this limit: it may be raised, never lowered. */
const MOST_GENERAL = 1500;

interface Link {
  /** Cleared when the plugin is taken back. */
  options: Options | undefined;
  previous: Link | undefined;
}

interface Stretch {
  method: Fn;
  newest: Link;
}

export interface GeneralHooks {
  count: number;
  last: Link | undefined;
  stretches: Map<PropertyKey, Stretch>;
}

function runFrom(link: Link, oldest: Link, call: Call, next: Fn): unknown {
  const inner = link === oldest ? undefined : link.previous;
  const hooks = link.options && hooksFor(link.options, call.method);
  const forward = (_call: Call, passed = call.args): unknown => {
    const args = hooks ? (unwrapArguments(hooks, passed) as unknown[]) : passed;
    return inner ? runFrom(inner, oldest, { ...call, args }, next) : next(args);
  };
  return hooks ? runHooks(hooks, call, forward) : forward(call);
}

function startStretch(host: Members, { stretches }: GeneralHooks, key: PropertyKey, link: Link): () => void {
  const around: Fn = (call, next) => runFrom(stretch.newest, link, call, next);
  const remove = addLayers(host, new Map([[key, { around }]]));
  const stretch: Stretch = { method: host[key], newest: link };
  stretches.set(key, stretch);
  return () => stretch.newest === link && remove();
}

function addLink(host: Members, general: GeneralHooks, options: Options, undo: (() => void)[]): void {
  checkAsync(options.rules, host);
  const { last, stretches } = general;
  const link: Link = { options, previous: last };
  general.last = link;
  undo.push(() => (link.options = undefined));
  const inherited = [...membersOf(Object.getPrototypeOf(host)).keys()].filter((key) => !Object.hasOwn(host, key));
  for (const key of Reflect.ownKeys(host).concat(inherited as (string | symbol)[])) {
    const stretch = stretches.get(key);
    const isOnTop = stretch && stretch.newest === last && host[key] === stretch.method;
    if (isOnTop) stretch.newest = link;
    else if (hooksFor(options, key) && isCallable(memberOf(host, key)?.value)) {
      undo.push(startStretch(host, general, key, link));
    }
  }
}

/** Hooks every method that the host has now, and adds to `undo` what takes the hooks off. */
export function addGeneralHooks(host: object, general: GeneralHooks, options: Options, undo: (() => void)[]): void {
  if (general.count === MOST_GENERAL) {
    throw new RangeError(
      `wrapless: a host takes at most ${MOST_GENERAL} plugins with hooks for all methods. Limit their hooks to some methods with only`,
    );
  }
  undo.push(() => general.count--);
  if (++general.count > MOST_UNCHAINED) addLink(host, general, options, undo);
  else undo.push(addLayers(host, hooksByMethod(host, options)));
}
