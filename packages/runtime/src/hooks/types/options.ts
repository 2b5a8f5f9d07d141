import type { Call, CallOf } from './call.ts';
import type { GeneralHooks, Level, Methods } from './methods.ts';
import type { AnyPath, Path } from './paths.ts';
import type { Shape } from './shape.ts';
import type { Method, MethodKey, Settle } from './signatures.ts';

interface Limits<Listed> {
  /** Limits this set to the listed paths, and to everything beneath them. */
  only?: readonly Listed[];
  /** Keeps this set from the listed paths, and from everything beneath them. */
  except?: readonly Listed[];
}

/**
 * Hooks that suit any object, to be written once and reused.
 *
 * @example
 * const traced: Hooks = { before: (call) => console.log(call.path) };
 */
export interface Hooks extends GeneralHooks<Call>, Limits<AnyPath> {}

/**
 * One set of hooks, or a list of them with the outermost first. `false` and `undefined` are skipped.
 *
 * @example
 * const watching: HookList = [tracing, verbose && logging];
 */
export type HookList<Set = Hooks> = Set | readonly (Set | false | undefined)[];

interface Settings<T, S, P extends string> extends Limits<Path<T, P>> {
  /**
   * When `after` and `error` run for a thenable that is no plain promise, such as a query builder. `'promises'`: at
   * once. `'awaited'`: when the caller has awaited it. `'thenables'`: when it settles, which starts a lazy one.
   */
  settle?: S;
  /** Runs once, when the wrapper has been made. */
  onWrap?: (target: T, wrapper: T) => void;
}

type LastResult<T> = { [K in MethodKey<T>]: ReturnType<Method<T, K>> }[MethodKey<T>];
type IfAllAsync<T> = [LastResult<T>] extends [Promise<unknown>] ? Promise<unknown> : never;
interface OwnHooks<T> extends GeneralHooks<CallOf<T>, IfAllAsync<T>> {}

/**
 * Hooks for all methods of T, and for single ones.
 *
 * @example
 * const counted: Behaviour<Store> = { methods: { put: { after: () => writes++ } } };
 */
export interface Behaviour<T, S extends Settle = Settle, P extends string = string>
  extends OwnHooks<T>,
    Settings<T, S, P> {
  /** Hooks for single methods. They run inside the hooks for all methods. */
  methods?: Methods<T, S>;
}

interface Forwarding<T, S, P extends string> extends Settings<T, S, P> {
  /** Hooks for single methods and for members, nested as in the object. They run inside the hooks for all methods. */
  methods?: Level<T, S>;
  /** Also pass `instanceof`, show the target's own keys, and forward the members outside T. */
  transparent?: boolean;
  /** In a generic function, its parameter of type `Shape<T>`. */
  shape?: Shape<T> | undefined;
}

interface Binding {
  /** Make every method work when detached, as in `const { get } = wrapper`. */
  bind?: boolean;
}

interface Shallow<T, S, P extends string> extends OwnHooks<T>, Forwarding<T, S, P> {
  /** Carry the hooks into each member that holds an object with methods, at any depth. */
  deep?: false;
  /** Carry the hooks into what the members of these names return, or hand to a callback. */
  follow?: undefined;
}

/** The hooks for all methods also see other objects than T, so their `call` is of no type in particular. */
interface Deep<T, S, P extends string> extends GeneralHooks<Call>, Forwarding<T, S, P> {
  /** Carry the hooks into each member that holds an object with methods, at any depth. */
  deep?: boolean;
  /** Carry the hooks into what the members of these names return, or hand to a callback. */
  follow?: readonly ((keyof T & string) | '()' | AnyPath)[];
}

/**
 * The options of `wrap` and `Wrapper`. With `deep` or `follow`, they are `InstrumentOptions`.
 *
 * @example
 * const options: WrapOptions<Store> = { bind: true, before: (call) => console.log(call.method) };
 */
export interface WrapOptions<T, S extends Settle = Settle, P extends string = string>
  extends Shallow<T, S, P>,
    Binding {}

type Waiting = 'thenables' | 'awaited';

/**
 * The options of `instrument`, and of `wrap` and `Wrapper` with `deep` or `follow`.
 *
 * @example
 * const options: InstrumentOptions<Pool> = { follow: ['connect'], before: (call) => console.log(call.path) };
 */
export interface InstrumentOptions<T, S extends Settle = Waiting, P extends string = string>
  extends Deep<T, S, P>,
    Binding {}

/** A set that states `settle` gets the types that follow from it, and any other set those of the default. */
type BySettle<Default, Other extends { settle?: Settle }> = HookList<
  Default | (Other & { settle: NonNullable<Other['settle']> })
>;

export type InterceptArgument<T, P extends string> = BySettle<Behaviour<T, 'promises', P>, Behaviour<T, Waiting, P>>;
export type WrapArgument<T, P extends string> = BySettle<WrapOptions<T, 'promises', P>, WrapOptions<T, Waiting, P>>;
export type DeepArgument<T, P extends string> = BySettle<
  InstrumentOptions<T, 'promises', P>,
  InstrumentOptions<T, Waiting, P>
>;
export type InstrumentArgument<T, P extends string> = BySettle<
  InstrumentOptions<T, Waiting, P>,
  InstrumentOptions<T, 'promises', P>
>;
export type DelegateArgument<T, P extends string> = BySettle<Shallow<T, 'promises', P>, Shallow<T, Waiting, P>>;
export type DeepDelegateArgument<T, P extends string> = BySettle<Deep<T, 'promises', P>, Deep<T, Waiting, P>>;
