import type { FewArguments, Method, MethodKey } from './signatures.ts';

/**
 * One method call, as a hook sees it. A hook may keep it.
 *
 * @example
 * const log = (call: Call) => console.log(call.path, call.args);
 */
export interface Call<T = object, K = PropertyKey, A = unknown[]> {
  /** The method's key, or `'()'` where a function is itself called. */
  readonly method: K;
  /** The path from the wrapper to the method, such as `'chat.completions.create'`. */
  readonly path: string;
  readonly args: Readonly<A>;
  /** The object that the method belongs to. */
  readonly target: T;
}

/**
 * A call to any method of T. Testing `method` narrows `args`.
 *
 * The arguments of a method with eight overloads or more are `any[]` here, and exact in a hook under `methods`.
 *
 * @example
 * const key = (call: CallOf<Store>) => (call.method === 'get' ? call.args[0] : undefined);
 */
export type CallOf<T> = { [K in MethodKey<T>]: MethodCall<T, K> }[MethodKey<T>];

/** A member of an interface is worked out only when it is read, which spares the methods that no hook asks about. */
interface MethodCall<T, K extends keyof T> extends Omit<Call<T, K>, 'args'> {
  readonly args: Readonly<FewArguments<Method<T, K>>>;
}
