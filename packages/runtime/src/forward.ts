import type { ForwardOptions } from './adapters/types.ts';
import { defineForwarder } from './fallback/class-members.ts';
import { readKeys, readRoutes } from './fallback/routes.ts';
import { SET_UP } from './fallback/set-up.ts';
import { checkFlag, checkFunction, checkObject, type Fn, fail, type Members, refuse } from './objects/values.ts';
import { FORWARD_OPTION_NAMES } from './rules.ts';

/**
 * Adds forwarders to a class of your own: one for each member that an interface of the same name adds to it, unless
 * the class declares that member itself. The call compiles to ordinary members, and leaves no import behind.
 *
 * It stands in a static block, or just after the class. The target is read at each use. Without the compiler, only the
 * names in `only` and `map` are forwarded.
 *
 * @example
 * interface Preview extends Pick<Support, 'isPreview' | 'pin'> {}
 * class Preview extends Widget {
 *   #support = new Support();
 *   static { forward(this, (self) => self.#support); }
 * }
 *
 * @wrapless forward
 */
export function forward<C, S>(
  Class: { prototype: C },
  to: (self: C) => S,
  // TypeScript checks the options once before it has inferred S from the arrow function.
  options?: NoInfer<unknown extends S ? object : ForwardOptions<C, NonNullable<S>>>,
): void;
export function forward(Class: Members, to: Fn, options: Members = {}): void {
  const prototype = checkObject(checkFunction(Class, 'the class').prototype, "the class's prototype");
  checkFunction(to, 'the second argument');
  for (const key in checkObject(options, 'options')) {
    if (!FORWARD_OPTION_NAMES.includes(key))
      refuse('each key of options', `one of ${FORWARD_OPTION_NAMES.join(', ')}`, key);
  }
  const { only, except = [], map } = options;
  if (only === undefined && map === undefined)
    fail(`forward() was not compiled, so it does not know the members. ${SET_UP}. Or name them in \`only\``);
  if (checkFlag(options.async, 'async'))
    fail(`forward() was not compiled, so \`async\` does not know which methods declare a promise. ${SET_UP}`);
  const [routes, excepted] = [readRoutes(map), readKeys(except, 'except')];
  for (const key of [...routes.keys(), ...readKeys(only ?? [], 'only')]) {
    const route = routes.get(key) ?? {};
    if (route.call || route.get) refuse(`map.${String(key)}`, 'a name or { to }', map[key]);
    if (!excepted.includes(key) && !Object.hasOwn(prototype, key)) defineForwarder(prototype, key, to, route);
  }
}
