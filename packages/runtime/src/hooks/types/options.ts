import type { Call, CallOf } from './call.ts';
import type { GeneralHooks, MethodEntries, Methods, Next, OrIfThere } from './methods.ts';
import type { AnyPath, Paths } from './paths.ts';
import type { Shape } from './shape.ts';
import type { Settle, Waiting } from './signatures.ts';

interface Limits<Listed> {
  /** Limits this set to the listed paths, and to everything beneath them. */
  only?: Listed;
  /** Excludes the listed paths, and everything beneath them, from this set. */
  except?: Listed;
}

/**
 * Hooks that suit any object, to be written once and reused.
 *
 * @example
 * const traced: Hooks = { before: (call) => console.log(call.path) };
 */
export interface Hooks extends GeneralHooks<Call>, Limits<readonly AnyPath[]> {
  /**
   * Runs in place of the target, which `next()` calls. It may return a result of its own, whose type is not checked.
   */
  around?: <R>(call: Call, next: Next<R>) => any;
}

/**
 * What `defineHooks` returns: a frozen set with just the named hooks and lists.
 *
 * @example
 * export function scaled(factor: number): DefinedHooks<'around'> {
 *   return defineHooks({ around: (_call, next) => (next() as number) * factor });
 * }
 */
export type DefinedHooks<Name extends keyof Hooks> = { readonly [Key in Name]-?: NonNullable<Hooks[Key]> };

/**
 * One set of hooks, or a list of them with the outermost first. `false` and `undefined` are skipped.
 *
 * Two sets that give a flag different values are an error. The names under `follow` in all sets are added together.
 *
 * @example
 * const watching: HookList = [tracing, verbose && logging];
 */
export type HookList<Set = Hooks> = Set | SetList<Set>;
export type SetList<Set> = readonly [(Set | Skipped)?, ...(Set | Skipped)[]];
export type Skipped = false | undefined;

interface Settings<T, S, P extends string> extends Limits<Paths<T, P>> {
  /**
   * When `after` and `error` run for a thenable that is not a plain promise, such as a query builder. `'promises'`: at
   * once. `'awaited'`: when the caller has awaited it. `'thenables'`: when it settles, which starts a lazy one.
   *
   * Under `'awaited'`, calling a method of the thenable that returns a promise or a thenable, such as `exec()`, counts
   * as awaiting it. So does a loop, and `after` then gets the thenable itself once the first step has succeeded.
   */
  settle?: S;
  /** Runs once, when the wrapper has been made. */
  onWrap?: (target: T, wrapper: T) => void;
}

interface OwnHooks<T> extends GeneralHooks<CallOf<T>, T> {}

/**
 * Hooks for all methods of T, and for single ones.
 *
 * S is the value of `settle`, which decides the type that `after` sees. An entry under `methods` may be a list of sets
 * only where the options are written in the call.
 *
 * @example
 * const counted: Behaviour<Store> = { methods: { put: { after: () => writes++ } } };
 */
export interface Behaviour<T, S extends Settle = Settle, P extends string = string>
  extends OwnHooks<T>,
    Settings<T, S, P> {
  /** Hooks for single methods. They run inside the hooks for all methods. */
  methods?: OrIfThere<Methods<T, S>>;
}

interface Forwarding<T, S, P extends string, Named = MethodEntries<T, S>> extends Settings<T, S, P> {
  /**
   * Hooks for single methods and for members, nested as in the object. They run inside the hooks for all methods.
   *
   * You cannot name the members of a result that is `any` or has an index signature, so use `follow` for it. A nested
   * name also makes the hooks for all methods apply to that member, but their types only allow for this if you name it
   * under `follow` too.
   */
  methods?: OrIfThere<Named>;
  /**
   * Also pass `instanceof`, show the target's own keys, and forward the members outside T.
   *
   * The own keys are those at the time of wrapping, and those since assigned through the wrapper. `delete` does not
   * reach the target.
   */
  transparent?: boolean;
  /** In a generic function, its parameter of type `Shape<T>`. */
  shape?: Shape<T> | undefined;
}

export interface Binding {
  /** Make every method work when detached, as in `const { get } = wrapper`. */
  bind?: boolean;
}

export interface Shallow<T, S, P extends string = string> extends OwnHooks<T>, Forwarding<T, S, P> {
  /** Also apply the hooks to each member that holds an object with methods, at any depth. */
  deep?: false;
  /** Also apply the hooks to the objects that these methods return or pass to a callback. */
  follow?: undefined;
  /** Also apply the hooks to every object through which async work can be started, and wait for that work to end. */
  operations?: false;
}

interface Reach<T, S> {
  /** Also apply the hooks to every object through which async work can be started, and wait for that work to end. */
  operations?: [S] extends ['promises'] ? false : boolean;
  /** Also apply the hooks to each member that holds an object with methods, at any depth. */
  deep?: boolean;
  /** Also apply the hooks to the objects that these methods return or pass to a callback. */
  follow?: readonly ((keyof T & string) | '()' | AnyPath)[];
}

/** The hooks for all methods also see other objects than T, so their `call` is of no type in particular. */
export interface Deep<T, S, P extends string = string, Lists = false>
  extends GeneralHooks<Call>,
    Forwarding<T, S, P, MethodEntries<T, S, Lists>>,
    Reach<T, S> {}

/** `Behaviour`, with lists under `methods`. */
export interface BehaviourWithLists<T, S, P extends string> extends OwnHooks<T>, Settings<T, S, P> {
  methods?: OrIfThere<Methods<T, S, true>>;
}

/** Where it cannot be told whether the options are deep. */
export interface Undecided<T, S, P extends string, Lists>
  extends OwnHooks<T>,
    Forwarding<T, S, P, MethodEntries<T, S, Lists> | Methods<T, S, Lists>>,
    Reach<T, S> {}

/**
 * The options of `wrap` and `Wrapper`. With `deep` or `follow`, they are `InstrumentOptions`.
 *
 * @example
 * const options: WrapOptions<Store> = { bind: true, before: (call) => console.log(call.method) };
 */
export interface WrapOptions<T, S extends Settle = Settle, P extends string = string>
  extends Shallow<T, S, P>,
    Binding {}

/**
 * The options of `instrument`, and of `wrap` and `Wrapper` with `deep` or `follow`.
 *
 * @example
 * const options: InstrumentOptions<Pool> = { follow: ['connect'], before: (call) => console.log(call.path) };
 */
export interface InstrumentOptions<T, S extends Settle = Waiting, P extends string = string>
  extends Deep<T, S, P>,
    Binding {}
