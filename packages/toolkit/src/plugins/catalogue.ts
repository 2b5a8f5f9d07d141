import { cached, checkObject, isObject, type Members, refuse } from '@wrapless/runtime/internal';
import { ledgerOf } from './ledger.ts';

/** On a lazy entry: the file that it imports. */
export const FILE: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.file');

/** The imports under way. One that has settled is forgotten, so that a failed one is tried again. */
const imports = /* @__PURE__ */ new WeakMap<object, Promise<unknown>>();

export function checkCatalogue(value: unknown, name: string): Members {
  const catalogue = checkObject(value, name);
  return Array.isArray(catalogue) ? refuse(name, 'an object of plugins by name, not an array', []) : catalogue;
}

/** The instance's own catalogue, then each `static plugins` from its class upward. */
function* cataloguesOf(host: Members): Generator<Members> {
  const own = ledgerOf(host)?.catalogue;
  if (own) yield own;
  const Class = host.constructor;
  for (let owner = Class; isObject(owner); owner = Object.getPrototypeOf(owner)) {
    if (!Object.hasOwn(owner, 'plugins')) continue;
    yield checkCatalogue(Reflect.get(owner, 'plugins', Class) ?? {}, `${owner.name}.plugins`);
  }
}

export function findEntry(host: Members, name: string): any {
  const searched: Members[] = [];
  for (const catalogue of cataloguesOf(host)) {
    if (Object.hasOwn(catalogue, name)) return catalogue[name];
    searched.push(catalogue);
  }
  const known = [...new Set(searched.flatMap(Object.keys))].sort().join(', ');
  const mend = known ? `Known: ${known}` : 'List some in `static plugins`, or with offerPlugins()';
  throw new Error(`wrapless: ${host.constructor?.name || 'the host'} has no plugin named '${name}'. ${mend}`);
}

/** Says which plugin an error came from. Keeps the `code`, by which programs tell a missing module. */
export function failureOf(name: string, file: string | undefined, cause: unknown): Error {
  const { message = cause, code } = Object(cause);
  const reason = String(message).replace(/^wrapless: /, '');
  const Failure = cause instanceof TypeError ? TypeError : Error;
  const error = new Failure(`wrapless: cannot load plugin '${name}'${file ? ` from ${file}` : ''}: ${reason}`, {
    cause,
  });
  return code === undefined ? error : Object.assign(error, { code });
}

/** Runs a lazy entry, and gives its module's default export. */
export async function importEntry(entry: (() => unknown) & Members, name: string): Promise<unknown> {
  // What the entry itself throws is no failure to import, and goes to the caller as it is.
  const start = async (): Promise<unknown> =>
    Promise.resolve(entry()).catch((cause) => {
      // The caller names the file, whatever the failure.
      throw entry[FILE] ? cause : failureOf(name, undefined, cause);
    });
  const module = await cached(imports, entry, () => start().finally(() => imports.delete(entry)));
  const exported = isObject(module) ? module.default : undefined;
  // To `import()`, the default export of a module compiled to CommonJS is its whole `exports`.
  const plugin = exported?.__esModule ? exported.default : exported;
  return isObject(plugin) ? plugin : refuse(`the default export of plugin '${name}'`, 'a plugin', plugin);
}
