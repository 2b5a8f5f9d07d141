import { checkFlag, checkFunction, checkObject, copyList, type Fn, type Members, refuse } from '../objects/values.ts';
import { ADAPTER_OPTION_NAMES, accessorIn } from '../rules.ts';

/** How one member reaches the source. */
export interface Route {
  to?: PropertyKey;
  prepend?: readonly unknown[];
  append?: readonly unknown[];
  call?: Fn;
  get?: Fn;
  set?: Fn | undefined;
  /** For `combine`: this member's own source. */
  source?: Members;
}

export interface Mapping {
  forward: readonly PropertyKey[] | 'public' | 'all' | undefined;
  routes: Map<PropertyKey, Route>;
  accessors: boolean;
  expose: boolean;
  isa: unknown;
  async: boolean;
  plain: boolean;
}

const isKey = (value: unknown): value is PropertyKey => /^(string|number|symbol)$/.test(typeof value);

function readRoute(route: unknown, name: string): Route {
  if (isKey(route)) return { to: route };
  if (typeof route === 'function') return { call: route as Fn };
  const { to, prepend, append, get, set }: Members = Object(route);
  if (isKey(to))
    return { to, prepend: copyList(prepend, `${name}.prepend`), append: copyList(append, `${name}.append`) };
  if (get) return { get: checkFunction(get, `${name}.get`), set: set && checkFunction(set, `${name}.set`) };
  return refuse(name, 'a name, a function, { to } or { get }', route);
}

export function readRoutes(map: unknown = {}): Map<PropertyKey, Route> {
  const routes = new Map<PropertyKey, Route>();
  for (const key of Reflect.ownKeys(checkObject(map, 'map'))) {
    const route = (map as Members)[key];
    if (route !== undefined) routes.set(key, readRoute(route, `map.${String(key)}`));
  }
  return routes;
}

export const readKeys = (list: unknown, name: string, expected = 'a list of names'): PropertyKey[] =>
  Array.isArray(list) && list.every(isKey)
    ? list.map((key) => (typeof key === 'number' ? `${key}` : key))
    : refuse(name, expected, list);

/** Checks and copies the options of an adapter. */
export function readMapping(given: unknown = {}): Mapping {
  const options = checkObject(given, 'options');
  for (const key in options) {
    if (!ADAPTER_OPTION_NAMES.includes(key))
      refuse('each key of options', `one of ${ADAPTER_OPTION_NAMES.join(', ')}`, key);
  }
  const { forward, map, isa, expose } = options;
  const isListed = ![undefined, 'public', 'all'].includes(forward);
  const plain = checkFlag(options.plain, 'plain');
  if (plain && (isa || expose)) refuse('plain', 'left out beside `isa` and `expose`', plain);
  // Methods of an adapter made at run time always work detached.
  checkFlag(options.bind, 'bind');
  return {
    forward: isListed ? readKeys(forward, 'forward', "a list of names, 'public' or 'all'") : forward,
    routes: readRoutes(map),
    accessors: checkFlag(options.accessors, 'accessors'),
    expose: checkFlag(expose, 'expose'),
    isa,
    async: checkFlag(options.async, 'async'),
    plain,
  };
}

/** The route that serves `getColour`, `isRed` or `setColour` from a property, if the source has it. */
export function accessorRoute(key: PropertyKey, source: Members): Route | undefined {
  const accessor = accessorIn(key);
  const property = accessor?.properties.find((name) => name in source);
  if (!accessor || !property) return undefined;
  return {
    call: (from: Members, value: unknown) => {
      if (!accessor.writes) return from[property];
      from[property] = value;
    },
  };
}
