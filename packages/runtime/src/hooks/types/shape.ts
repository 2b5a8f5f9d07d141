/**
 * What the compiler knows of T. End a generic function in `shape?: Shape<T>` and pass that on as the option `shape`:
 * the compiler then fills it in at each caller, and the function compiles as if it had been written for that T.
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
