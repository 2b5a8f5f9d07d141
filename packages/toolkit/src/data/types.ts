type Promised<R> = unknown extends R ? unknown : R extends PromiseLike<infer V> ? V : never;

/**
 * One answer. The first row whose `args` deeply equal the call's wins; a row without `args` is the
 * default. A row has at most one outcome, and returns `undefined` if it has none.
 *
 * @example
 * const rate: Row<[string], number>[] = [{ args: ['EUR'], returns: 2 }, { returns: 1 }];
 */
export interface Row<A = unknown[], R = unknown> {
  args?: Readonly<A> | undefined;
  returns?: R | undefined;
  /** Return a promise of this value. */
  resolves?: Promised<R> | undefined;
  /** In `fromData`, a string or an object with a `message` becomes an Error. */
  throws?: unknown;
  /** Return a promise that rejects, with what `throws` would throw. */
  rejects?: [Promised<R>] extends [never] ? never : unknown;
  /** Return a new instance of the class of this name. Only in `fromData`. */
  new?: string | undefined;
  /**
   * Return the result of a static method. List the name of the class, the name of the method, and any arguments. Only
   * in `fromData`.
   */
  call?: readonly unknown[] | undefined;
  /** Return the object that the method was called on, so that calls chain. */
  returnsThis?: boolean | undefined;
}

/**
 * One class, as JSON.
 *
 * @example
 * const Shop: ClassData = { constructors: ['open'], methods: { total: [{ returns: 0 }] } };
 */
export interface ClassData {
  /** The name of another class in the same definitions, or of one under the option `classes`. */
  extends?: string;
  /** Static methods that return a new instance. */
  constructors?: readonly string[];
  /** On instances only. */
  methods?: Record<string, readonly Row[]>;
  /** Callable on the class and on its instances. */
  statics?: Record<string, readonly Row[]>;
  /** On the class only, and callable detached. */
  functions?: Record<string, readonly Row[]>;
  /** Static data. */
  variables?: Record<string, unknown>;
}

/** Classes by name. A string under a name such as `$schema` is there for editors. */
export type Definitions<D> = { [Name in keyof D]: Name extends `$${string}` ? string | ClassData : ClassData };

export type OutsideClasses = Record<string, abstract new (...args: any[]) => object>;

export interface DataOptions<Outside> {
  /** Real classes, by the names under which `extends`, `new` and `call` may use them. */
  classes?: Outside;
}
