import { checkFunction, copyList, refuse } from '@wrapless/runtime/internal';
import { type Class, checkClass, nameOf } from '../classes.ts';
import { copyPlainData, isRecord } from '../plain-data.ts';
import { checkSettings } from '../settings.ts';
import { type Cache, shelfFor } from './cache.ts';
import { classDeclaredIn, tie } from './declared-class.ts';
import { fingerprint } from './fingerprint.ts';
import { Names } from './names.ts';
import { giveName, isNameless, namedSubclass } from './naming.ts';

type Mixin<Base = any> = (base: Base) => Class;
type Mixed<M> = M extends readonly [infer First extends Mixin, ...infer Rest]
  ? ReturnType<First> & Mixed<Rest>
  : unknown;

type Empty = new (...args: any[]) => object;

/** The property keeps TypeScript from putting a generic mixin off until after the template, which needs its type. */
interface BaseMixin extends Mixin<Empty> {
  readonly name?: string;
}

/** What a template that is written as a `function` gets as `this`. */
interface Building<B> {
  /** The name that the variant will have. */
  readonly name: string;
  /** The mixins of the option `base`, applied to an empty class. */
  readonly Base: B extends readonly [Mixin, ...unknown[]] ? Mixed<B> : Empty;
}

interface VariantOptions<A extends unknown[], M, B> {
  /** A function chooses each variant's name. With a string, later variants are numbered: `Retry`, `Retry_2`. */
  name?: string | NoInfer<(...args: A) => string>;
  /** Mixins to apply after the template, in order. Their methods win over the template's. */
  with?: M;
  /** Mixins to apply before the template, in order. The template's class extends `this.Base`, so its methods win. */
  base?: B;
}

const readMixins = (list: unknown, option: string): Mixin[] =>
  copyList(list, option).map((mixin, index) => checkFunction(mixin as Mixin, `${option}[${index}]`));

const mix = (Start: Class, mixins: readonly Mixin[], option: string): Class =>
  mixins.reduce((Base, mixin, index) => checkClass(mixin(Base), `what the mixin ${option}[${index}] returns`), Start);

function checkExtends(Built: Class, Base: Class): void {
  if (Built === Base || Object.prototype.isPrototypeOf.call(Base.prototype, Built.prototype)) return;
  throw new TypeError(
    'wrapless: a template with the option base must return a class that extends this.Base. Write it as a function, ' +
      'since an arrow function has no `this` of its own',
  );
}

/** The variant: the template's own class where nothing stands against it, and otherwise a subclass. */
function finish(Built: Class, Declared: Class | undefined, mixins: readonly Mixin[], name: string): Class {
  if (mixins.length > 0 || Declared !== Built) {
    // A mixin may change its base in place, and the template may have returned a class that others use.
    const Base = mixins.length > 0 ? mix(namedSubclass(Built, nameOf(Built)), mixins, 'with') : Built;
    const Variant = namedSubclass(Base, name);
    return Declared ? tie(Variant, Declared) : Variant;
  }
  if (Built.name === name) return tie(Built, Built);
  if (isNameless(Built)) return tie(giveName(Built, name), Built);
  const Variant = namedSubclass(Built, name);
  Reflect.set(Built.prototype, 'constructor', Variant);
  return tie(Variant, Built);
}

/**
 * A class template. The same arguments give the same class: primitives are compared by value, plain data by content,
 * and everything else by identity. `build` gets its own copy of plain data.
 *
 * - An object is not plain data if it has a getter, a symbol or non-enumerable key, or a method that uses `this`. To
 *   share something mutable, pass a function, a `Map` or an instance.
 * - The cache keeps no argument alive, and holds nothing for a template that throws.
 * - Variants are named after the template's class or a `name` string, as in `Retry` and `Retry_2`. If `name` is a
 *   function, two argument lists that claim one name are an error. A `function` template can read `this.name`.
 * - The variant and the class in its template share their statics, and what `install` and `modify` do. A class from
 *   outside the template is only extended. An instance of the inner class lacks the mixins under `with`, and assigning
 *   a method, as `vi.spyOn` does, changes only the variant.
 *
 * @example
 * const Bounded = variant((limit: number) => class Bounded { fits = (n: number) => n <= limit; });
 * Bounded(10) === Bounded(10);
 */
export function variant<
  A extends unknown[],
  C extends Class,
  const M extends readonly Mixin<C>[] = readonly Mixin<C>[],
  const B extends readonly BaseMixin[] = readonly BaseMixin[],
>(build: (this: Building<B>, ...args: A) => C, options?: VariantOptions<A, M, B>): (...args: A) => C & Mixed<M>;
/**
 * A class template with mixins that need one another. Their members are left out of its type.
 *
 * @example
 * const Model = variant((table: string) => class { table = table; }, { with: [Stamped, SortedByStamp] });
 */
export function variant<A extends unknown[], C extends Class>(
  build: (this: Building<unknown>, ...args: A) => C,
  options: VariantOptions<A, readonly Mixin[], readonly Mixin[]>,
): (...args: A) => C;
/**
 * A template of a plain object of functions. The same arguments give the same object.
 *
 * @example
 * const units = variant((perMetre: number) => ({ toMetres: (length: number) => length / perMetre }));
 */
export function variant<A extends unknown[], F extends object>(
  build: (this: Pick<Building<unknown>, 'name'>, ...args: A) => F & { prototype?: never; then?: never },
  options?: Pick<VariantOptions<A, never, never>, 'name'>,
): (...args: A) => F;
export function variant(build: (...args: unknown[]) => unknown, options?: object): (...args: unknown[]) => object {
  checkFunction(build, "variant's first argument");
  const { name, with: after, base } = checkSettings(options, ['name', 'with', 'base']);
  if (name !== undefined && typeof name !== 'function' && (typeof name !== 'string' || !name)) {
    refuse('name', 'a string that is not empty, or a function', name);
  }
  const [mixins, baseMixins] = [readMixins(after, 'with'), readMixins(base, 'base')];
  const cache: Cache<object | 'building'> = {};
  const names = new Names();

  function create(args: unknown[]): object {
    const claimed = typeof name === 'function' ? names.claim(name(...args)) : undefined;
    let chosen = claimed;
    const choose = (stem: string): string => (chosen ??= names.generate(name ?? (stem || 'Variant')));
    try {
      const building = {
        Base: mix(class {}, baseMixins, 'base'),
        get name(): string {
          return choose('');
        },
      };
      const made = build.apply(building, args);
      const hasMixins = mixins.length + baseMixins.length > 0;
      if (isRecord(made) && !hasMixins) return made;
      const wanted = hasMixins ? 'a class, for its mixins' : 'a class or a plain object';
      const Built = checkClass(made, 'what a variant template returns', wanted);
      if (baseMixins.length > 0) checkExtends(Built, building.Base);
      return finish(Built, classDeclaredIn(build, Built), mixins, choose(nameOf(Built)));
    } catch (error) {
      if (claimed) names.release(claimed);
      throw error;
    }
  }

  return (...args) => {
    const print = fingerprint(args);
    const shelf = shelfFor(cache, print);
    const known = shelf.get(print.text);
    if (known === 'building') {
      throw new Error(
        'wrapless: a variant template asked for the variant that it is building. Ask for it inside a method instead',
      );
    }
    if (known) return known;
    shelf.set(print.text, 'building');
    try {
      // A class that held the caller's own data would keep it alive, and change when it does.
      const made = create(copyPlainData(args) as unknown[]);
      shelf.set(print.text, made);
      return made;
    } catch (error) {
      shelf.delete(print.text);
      throw error;
    }
  };
}
