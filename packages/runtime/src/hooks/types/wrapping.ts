/** @wrapless phantom */
declare const target: unique symbol;

/**
 * Marks an instance of `Wrapper<T>`, so that `unwrap` returns a T and not the subclass. It exists only in the types.
 *
 * @example
 * const bare = (wrapper: Store & Wrapping<Store>): Store => unwrap(wrapper);
 */
export interface Wrapping<T> {
  readonly [target]?: T;
}
