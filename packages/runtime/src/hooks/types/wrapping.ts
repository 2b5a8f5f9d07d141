/** @wrapless phantom */
declare const target: unique symbol;

/**
 * Marks an instance of `Wrapper<T>`, so that `unwrap` gives a T and not the subclass. It exists in types alone.
 *
 * @example
 * const bare = (wrapper: Store & Wrapping<Store>): Store => unwrap(wrapper);
 */
export interface Wrapping<T> {
  readonly [target]?: T;
}
