export type Fn = (...args: any[]) => any;
export type MethodKey<T> = { [K in keyof T]-?: NonNullable<T[K]> extends Fn ? K : never }[keyof T];
type Method<T, K extends keyof T> = Extract<T[K], Fn>;
type Result<T> = { [K in MethodKey<T>]: ReturnType<Method<T, K>> }[MethodKey<T>];
type Settled<R> = R extends Promise<infer V> ? (Promise<V> extends R ? V : R) : R;

/**
 * One method call, as a hook sees it. A hook may keep it.
 *
 * @example
 * const log = (call: Call) => console.log(call.method, call.args);
 */
export interface Call<T = object, K = PropertyKey, A = unknown[]> {
  readonly method: K;
  readonly args: Readonly<A>;
  readonly target: T;
}

/**
 * A call to any method of T. Testing `method` narrows `args`.
 *
 * @example
 * const key = (call: CallOf<Store>) => (call.method === 'get' ? call.args[0] : undefined);
 */
export type CallOf<T> = {
  [K in MethodKey<T>]: Call<T, K, Parameters<Method<T, K>>>;
}[MethodKey<T>];

/**
 * Hooks that suit any object, to be written once and reused.
 *
 * @example
 * const traced: Hooks = { before: (call) => console.log(qualifiedName(call)) };
 */
export interface Hooks {
  /** Runs first. If it throws, the target is not called. */
  before?: (call: Call) => void;
  /** Runs in place of the target, which `next()` calls. The only hook that changes a result. */
  around?: <R>(call: Call, next: () => R) => R;
  /** Sees the result, or the value of a plain promise once it has one. */
  after?: (call: Call, result: unknown) => void;
  /** Sees a throw or a rejection, which then goes on to the caller. */
  error?: (call: Call, error: unknown) => void;
}

/**
 * Hooks for the method K of T, with its own argument and result types.
 *
 * @example
 * const trim: MethodHooks<Store, 'get'> = { around: ({ args: [key] }, next) => next([key.trim()]) };
 */
export interface MethodHooks<T, K extends keyof T, A = Parameters<Method<T, K>>, R = ReturnType<Method<T, K>>> {
  /** Runs first. If it throws, the target is not called. */
  before?: (call: Call<T, K, A>) => void;
  /** Runs in place of the target. `next()` passes the same arguments, and `next([...])` others. */
  around?: (call: Call<T, K, A>, next: (args?: A) => R) => R;
  /** Sees the result, or the value of a plain promise once it has one. */
  after?: (call: Call<T, K, A>, result: Settled<R>) => void;
  /** Sees a throw or a rejection, which then goes on to the caller. */
  error?: (call: Call<T, K, A>, error: unknown) => void;
}

/**
 * Hooks for all methods of T, and for single ones.
 *
 * @example
 * const counted: Behaviour<Store> = { methods: { put: { after: () => writes++ } } };
 */
export interface Behaviour<T> {
  /** Runs first. If it throws, the target is not called. */
  before?: (call: CallOf<T>) => void;
  /** Runs in place of the target, which `next()` calls. May be async only where every method of T is. */
  around?: [Result<T>] extends [Promise<unknown>]
    ? (call: CallOf<T>, next: () => Promise<unknown>) => Promise<unknown>
    : <R>(call: CallOf<T>, next: () => R) => R;
  /** Sees the result, or the value of a plain promise once it has one. */
  after?: (call: CallOf<T>, result: unknown) => void;
  /** Sees a throw or a rejection, which then goes on to the caller. */
  error?: (call: CallOf<T>, error: unknown) => void;
  /** Hooks for single methods. They run inside the hooks for all methods. */
  methods?: { [K in MethodKey<T>]?: MethodHooks<T, K> };
  /** `'thenables'` also waits for promise subclasses and query builders, which starts a lazy one. */
  settle?: 'promises' | 'thenables';
  /** Runs once, when the wrapper has been made. */
  onWrap?: (target: T, wrapper: T) => void;
}

/**
 * The options of `wrap` and `Wrapper`.
 *
 * @example
 * const options: WrapOptions<Store> = { bind: true, before: (call) => console.log(call.method) };
 */
export interface WrapOptions<T> extends Behaviour<T> {
  /** Make every method work when detached, as in `const { get } = wrapper`. */
  bind?: boolean;
  /** Also pass `instanceof`, show the target's own keys, and forward the members outside T. */
  transparent?: boolean;
}
