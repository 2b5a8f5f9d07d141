import { checkFunction, refuse } from './objects/values.ts';

/**
 * Adapter classes by name, for when the name is only known at run time.
 *
 * @example
 * registry.define('pino', adapter<Logger, PinoLogger>());
 * const log = registry.adapt<Logger>(config.logger, source);
 */
export class AdapterRegistry {
  readonly #adapters = new Map<string, new (source: any) => object>();

  /** Throws if the name is taken. */
  define(name: string, adapter: new (source: any) => object): void {
    if (typeof name !== 'string') refuse('name', 'a string', name);
    if (this.has(name)) throw new Error(`wrapless: an adapter named '${name}' is already defined. Choose another name`);
    this.#adapters.set(name, checkFunction(adapter, 'adapter'));
  }

  has(name: string): boolean {
    return this.#adapters.has(name);
  }

  /** Throws if the name is unknown, and lists the known ones. */
  adapt<T extends object = object>(name: string, source: object): T {
    const Adapter = this.#adapters.get(name);
    if (Adapter) return new Adapter(source) as T;
    const known = [...this.#adapters.keys()].join(', ') || 'none';
    throw new Error(`wrapless: no adapter is named '${String(name)}'. Defined: ${known}`);
  }
}
