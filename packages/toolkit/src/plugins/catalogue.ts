import { cached, checkObject, isObject, type Members, refuse } from '@wrapless/runtime/internal';

/** The imports under way. One that has settled is forgotten, so that a failed one is tried again. */
const imports = /* @__PURE__ */ new WeakMap<object, Promise<unknown>>();

/** The entry for a name in `static plugins`, from the host's class upward. */
export function findEntry(host: Members, name: string): unknown {
  const known = new Set<string>();
  const Class = host.constructor;
  for (let owner = Class; isObject(owner); owner = Object.getPrototypeOf(owner)) {
    if (!Object.hasOwn(owner, 'plugins')) continue;
    const catalogue = checkObject(Reflect.get(owner, 'plugins', Class) ?? {}, `${owner.name}.plugins`);
    if (Array.isArray(catalogue)) refuse(`${owner.name}.plugins`, 'an object of plugins by name, not an array', []);
    if (Object.hasOwn(catalogue, name)) return catalogue[name];
    for (const other of Object.keys(catalogue)) known.add(other);
  }
  const mend = known.size > 0 ? `Known: ${[...known].sort().join(', ')}` : 'Its class lists none in `static plugins`';
  throw new Error(`wrapless: ${Class?.name || 'the host'} has no plugin named '${name}'. ${mend}`);
}

/** Runs a lazy entry, and gives its module's default export. */
export async function importEntry(entry: () => unknown, name: string): Promise<unknown> {
  const module = await cached(imports, entry, () => (async () => entry())().finally(() => imports.delete(entry)));
  const exported = isObject(module) ? module.default : undefined;
  // To `import()`, the default export of a module compiled to CommonJS is its whole `exports`.
  const plugin = exported?.__esModule ? exported.default : exported;
  return isObject(plugin) ? plugin : refuse(`the default export of plugin '${name}'`, 'a plugin', plugin);
}
