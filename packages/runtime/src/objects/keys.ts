// Registry symbols, so that every copy and version of the runtime reads the others' wrappers.
// A wrapper keeps its state under symbols, not in `#private` fields: those become slow WeakMaps
// below ES2022, and fail when the wrapper is itself behind a Proxy.

/** The target of a wrapper, or the source of an exposed adapter. */
export const TARGET: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.target');
/** `true` on the prototype of all that `unwrap` opens, so that a spread copy does not pass for one. */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.wrapper');
export const HOOKS: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.hooks');
/** The detached methods that a wrapper has handed out. */
export const BOUND: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.bound');
/** On a wrapper that carries hooks into other objects: the way to it from the root, such as `'chat.completions.'`. */
export const PATH: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.path');
/** On the same: whether that is the path which its class has under the same key, and so has literals for. */
export const ON_FIRST_PATH: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.first');
/** On the same: the wrapper that each data member last gave. */
export const BRANCHES: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.branches');
/** On a wrapper that the runtime makes from a compiled class: the values that its inlined hooks need. */
export const STORED: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.stored');
/** On a delegate: the function that gives its target. */
export const RESOLVE: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.resolve');
/** On the global object: the set of delegates, and wrappers of them, that would find their target if looked at. */
export const LAZY: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.lazy');
/** On the prototype of a compiled class: what T declares of a call of the target itself. */
export const SIGNATURE: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.signature');
/** On the same: the members that only some arms of a union have. */
export const VARYING: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.varying');
/** On a function that `intercept` installed: its place in the stack. */
export const LAYER: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.layer');
/** On a set of hooks: its own way to watch results, whatever `settle` says. */
export const WATCH: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.watch');
/** On a set of hooks that was inlined away from where it stands: the local variables that its hooks use. */
export const CAPTURED: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.captured');
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** A key for a compiled wrapper's own state, which a wrapper around that one does not forward. */
export const slot = (name: string): symbol => Symbol(`wrapless.${name}`);

/** A key as it stands in a path or a message. */
export const nameOf = (key: PropertyKey): string => (typeof key === 'symbol' ? `[${key.description}]` : `${key}`);

export const isInternal = (key: PropertyKey): boolean =>
  typeof key === 'symbol' && !!key.description?.startsWith('wrapless.');
