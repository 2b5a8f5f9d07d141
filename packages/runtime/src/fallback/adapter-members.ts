import { bindData } from '../adapters/data-methods.ts';
import { guard, guardArguments, unguard } from '../adapters/guards.ts';
import { bound, release, unbound } from '../forwarding/bound.ts';
import { checkMethod } from '../forwarding/errors.ts';
import { sealIterator, swap, swapPromised, swapPromisedData } from '../forwarding/results.ts';
import type { ServedMember } from '../model/listing.ts';
import { isMethod } from '../objects/reflection.ts';
import { defineHidden, type Fn, type Members, namedAs, refuse } from '../objects/values.ts';
import type { Route } from './routes.ts';

export interface AdapterState {
  source: Members;
  routes: Map<PropertyKey, Route>;
  /** The methods handed out so far. */
  bound: Members;
  /** The option `async`. */
  async: boolean;
}

/** Out here, no reflection on an adapter reaches its source. */
export const states: WeakMap<object, AdapterState> = /* @__PURE__ */ new WeakMap();

function routeOf(adapter: object, key: PropertyKey): [route: Route, source: Members, store: Members] {
  const state = states.get(adapter) ?? refuse(`\`this\` for ${String(key)}`, 'the adapter itself', adapter);
  const route = state.routes.get(key) ?? {};
  return [route, route.source ?? state.source, state.bound];
}

function callRoute(
  adapter: Members,
  { key, callbacks, promised }: ServedMember,
  given: unknown[],
  pinned?: Fn,
): unknown {
  const [{ to = key, prepend = [], append = [], call }, source] = routeOf(adapter, key);
  const args = callbacks ? guardArguments(given, callbacks, source, adapter) : given;
  const result = call
    ? call(source, ...args)
    : Reflect.apply(pinned ?? checkMethod(source[to], to), source, [...prepend, ...args, ...append]);
  if ((key === Symbol.iterator || key === Symbol.asyncIterator) && !('next' in adapter))
    return sealIterator(result, source, key);
  return (promised ? swapPromised : swap)(unguard(result), source, adapter);
}

/** A promise of the source's own is passed on as it is, as by a compiled method. */
const callAsync: typeof callRoute = (...args) => {
  try {
    const result = callRoute(...args);
    return result instanceof Promise ? result : Promise.resolve(result);
  } catch (error) {
    return Promise.reject(error);
  }
};

export function readRoute(adapter: Members, member: ServedMember): unknown {
  const { key, length, optional, isUnlisted } = member;
  const [{ to = key, get, call }, source, store] = routeOf(adapter, key);
  // A method that T requires is looked up only when it is called.
  const isKnown = !!call || (!get && length !== undefined && !optional);
  const read = (): any => (get ? get(source) : source[to]);
  const value = isKnown ? call : read();
  const looksCallable = isUnlisted ? isMethod(value) : length !== undefined && typeof value === 'function';
  const isCalled = isKnown || (!get && value !== source && looksCallable);
  if (!isCalled) {
    const data = member.mayBeMethod && !get ? bindData(value, source, adapter) : value;
    return (member.promised ? swapPromisedData : swap)(unguard(data), source, adapter);
  }
  const invoke = member.async && states.get(adapter)?.async ? callAsync : callRoute;
  return bound(
    adapter,
    key,
    (_, pin) =>
      namedAs(
        (...args: unknown[]) => invoke(adapter, member, args, pin.method),
        key,
        length ?? Math.max(value.length - (call ? 1 : 0), 0),
      ),
    store,
  );
}

function writeRoute(adapter: Members, { key, length, callbacks }: ServedMember, given: unknown): void {
  const [{ to = key, set }, source, store] = routeOf(adapter, key);
  const value = length !== undefined || callbacks ? guard(given, source, adapter) : given;
  if (set) set(source, value);
  else source[to] = length === undefined ? value : release(adapter, key, source[to], value as object, store);
}

export function defineMember(prototype: object, member: ServedMember): void {
  function get(this: Members): unknown {
    return this ? readRoute(this, member) : unbound(prototype, member.key);
  }
  function set(this: Members, value: unknown): void {
    if (member.writable) writeRoute(this, member, value);
    else defineHidden(this, member.key, value);
  }
  Object.defineProperty(prototype, member.key, { get, ...(member.writable !== false && { set }), configurable: true });
}
