/**
 * What the compiler knows of T. Add `shape?: Shape<T>` as the last parameter of a generic function, and pass it as the
 * option `shape`. The compiler then fills it in at each caller, and the function compiles as if it had been written for
 * that T.
 *
 * A helper may be a function, a method or a constructor, and may pass its shape to another helper. It gets no shape,
 * and uses the fallback, if its caller passes `undefined`, spreads the arguments, uses it as a callback, or has a type
 * parameter for T.
 *
 * The compiler sees T and the options separately. So what `follow` reaches is left to the fallback, an adapter is made
 * at run time from T's members, and there is no warning WL3002, WL3004 or WL3005.
 *
 * @example
 * const audited = <T extends object>(target: T, shape?: Shape<T>): T => wrap(target, { shape, before: audit });
 *
 * @wrapless Shape
 */
export interface Shape<T> {
  // Not a unique symbol, which would differ between `wrapless` and `@wrapless/runtime`.
  readonly '~wrapless.shape': (value: T) => T;
}
