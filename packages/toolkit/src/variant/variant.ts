import { checkFunction, copyList, refuse } from '@wrapless/runtime/internal';
import { copyPlainData } from '../plain-data.ts';
import { checkSettings } from '../settings.ts';
import { type Cache, shelfFor } from './cache.ts';
import { type Class, checkClass, nameOf } from './classes.ts';
import { fingerprint } from './fingerprint.ts';
import { namedClass } from './named-class.ts';
import { Names } from './names.ts';

type Mixin<Base = any> = (base: Base) => Class;
type Mixed<M> = M extends readonly [infer First extends Mixin, ...infer Rest]
  ? ReturnType<First> & Mixed<Rest>
  : unknown;

interface VariantOptions<A extends unknown[], M> {
  /** A function chooses each variant's name. A string is numbered from the second on: `Retry`, `Retry_2`. */
  name?: string | NoInfer<(...args: A) => string>;
  /** Mixins to apply to each variant, in order. */
  with?: M;
}

function mix(Built: Class, mixins: readonly Mixin[]): Class {
  if (mixins.length === 0) return Built;
  // A mixin may change its base in place, and the template may have returned a class that others use.
  return mixins.reduce<Class>(
    (Base, mixin, index) => checkClass(mixin(Base), `what the mixin with[${index}] returns`),
    namedClass(Built, nameOf(Built)),
  );
}

/**
 * A class template. The same arguments give the same class: primitives count by value, plain data
 * deeply, and the rest by identity. `build` gets its own copy of plain data.
 *
 * @example
 * const Bounded = variant((limit: number) => class Bounded { fits = (n: number) => n <= limit; });
 * Bounded(10) === Bounded(10);
 */
export function variant<
  A extends unknown[],
  C extends Class,
  const M extends readonly Mixin<C>[] = readonly Mixin<C>[],
>(build: (...args: A) => C, options?: VariantOptions<A, M>): (...args: A) => C & Mixed<M>;
/**
 * A class template with mixins that need one another. Their members are left out of its type.
 *
 * @example
 * const Model = variant((table: string) => class { table = table; }, { with: [Stamped, SortedByStamp] });
 */
export function variant<A extends unknown[], C extends Class>(
  build: (...args: A) => C,
  options: VariantOptions<A, readonly Mixin[]>,
): (...args: A) => C;
export function variant(build: (...args: unknown[]) => unknown, options?: object): (...args: unknown[]) => Class {
  checkFunction(build, "variant's first argument");
  const { name, with: listed } = checkSettings(options, ['name', 'with']);
  if (name !== undefined && typeof name !== 'function' && (typeof name !== 'string' || !name)) {
    refuse('name', 'a string that is not empty, or a function', name);
  }
  const mixins = copyList(listed, 'with').map((mixin, index) => checkFunction(mixin as Mixin, `with[${index}]`));
  const cache: Cache<Class | 'building'> = {};
  const names = new Names();

  function create(args: unknown[]): Class {
    const chosen = typeof name === 'function' ? names.claim(name(...args)) : undefined;
    try {
      const Built = checkClass(build(...args), 'what a variant template returns');
      return namedClass(mix(Built, mixins), chosen ?? names.generate(name ?? (nameOf(Built) || 'Variant')));
    } catch (error) {
      if (chosen) names.release(chosen);
      throw error;
    }
  }

  return (...args) => {
    const print = fingerprint(args);
    const shelf = shelfFor(cache, print);
    const known = shelf.get(print.text);
    if (known === 'building') {
      throw new Error('wrapless: a variant template asked for the variant that it is building. Ask inside a method');
    }
    if (known) return known;
    shelf.set(print.text, 'building');
    try {
      // A class that held the caller's own data would keep it alive, and change when it does.
      const Class = create(copyPlainData(args) as unknown[]);
      shelf.set(print.text, Class);
      return Class;
    } catch (error) {
      shelf.delete(print.text);
      throw error;
    }
  };
}
