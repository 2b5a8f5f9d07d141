// What the planner knows of a program. Nothing here comes from a TypeScript API.

import type { ForwardSite } from './class-model.ts';
import type { ClientModel } from './client-model.ts';
import type { Constant, ES, Variable } from './syntax/nodes.ts';

export interface Span {
  start: number;
  end: number;
}

const CLASS_APIS = ['wrap', 'instrument', 'delegate', 'Wrapper', 'adapt', 'adapter', 'combine'] as const;
/** The exports whose uses the compiler looks for. */
export const API_NAMES = [...CLASS_APIS, 'forward', 'assertCompiled', 'defineHooks'] as const;
export type Api = (typeof API_NAMES)[number];
/** Those that become a class. */
export type ClassApi = (typeof CLASS_APIS)[number];

export const isSealing = (api: string): boolean => api === 'adapt' || api === 'adapter' || api === 'combine';

/** How generated code gets hold of a symbol. */
export type SymbolReach =
  | { kind: 'wellKnown'; name: string }
  | { kind: 'registry'; description: string }
  | { kind: 'local'; path: string[]; declaredAt: number }
  | { kind: 'import'; path: string[]; from: string };

export interface SymbolKey {
  /** Tells symbols apart within one program. */
  id: string;
  name: string;
  reach: SymbolReach | undefined;
}

export type Key = string | SymbolKey;

export const idOf = (key: Key): string => (typeof key === 'string' ? `.${key}` : key.id);
export const isReachable = (key: Key): boolean => typeof key === 'string' || !!key.reach;
export const nameOf = (key: Key): string => (typeof key === 'string' ? key : `[${key.name}]`);

/** What the declared type of a result or a property allows. */
export interface ValueModel {
  /** Never an object. `void` is not: any function can stand for one that returns `void`. */
  primitive: boolean;
  /** `void`, `any`, `unknown`, `object`, `{}` or a type parameter. */
  vague: boolean;
  /** For a promise: whether its value is primitive, is declared so that it can be a T, or is something else. */
  promise: 'primitive' | 'target' | 'other' | undefined;
  callable: boolean;
  /** Declared as the container's own type parameter, as the values of a Map are. */
  stored: boolean;
  /** `always` if it is a plain promise whichever overload is called, leaving aside those that return nothing. */
  plainPromise: 'always' | 'sometimes' | 'never';
  /** It is a `PromiseLike` and nothing else, so a plain promise would do. */
  isPromiseLike: boolean;
  /** It may be a thenable that is no plain promise. */
  otherThenable: boolean;
  /** Whether it, or the value that it promises, may be async iterable. */
  mayIterate(): boolean;
}

/**
 * How a result reaches the caller. `promise` is always a plain one. `sometimes` may be one, or a thenable with no other
 * members, and a `thenable` has others. An `iterable` is always async and has no other members, unlike a `stream`.
 * With `callback`, the overloads that return no promise return nothing, and with `overloaded` they return a value.
 */
export type ResultKind =
  'promise' | 'callback' | 'overloaded' | 'sometimes' | 'thenable' | 'iterable' | 'stream' | 'any' | 'other';

/** What hooks would find in a value, if they were carried into it. */
export type Reach =
  /** No method at any depth. */
  | { kind: 'nothing' }
  /** A type of the platform. The runtime tells whether the value is a built-in. */
  | { kind: 'platform' }
  | { kind: 'unknown' }
  /** `id` is the same for the same type, and `family` for all instances of one generic type. */
  | { kind: 'type'; id: string; family: string; name: string | undefined; read(): TypeModel };

/** Where a member leads. Each is read on demand, since types go on without end. */
export interface Leads {
  /** The value of data, or the result of a method. */
  gives(): Reach;
  promises(): Reach;
  /** For each position in a callback's parameters. */
  hands(): Reach[];
}

/** A declared type, cut down to what `typeof` and `await` would show. `any` is for all that is not known. */
export interface Sort {
  kind: 'string' | 'number' | 'boolean' | 'bigint' | 'symbol' | 'object' | 'void' | 'any';
  isPromised: boolean;
}

export interface SignatureModel {
  /** The parameters that count towards `length`. */
  parameters: string[];
  fewestArguments: number;
  /** Leaving a rest parameter aside. */
  mostArguments: number;
  hasRest: boolean;
  /** Positions, with `-n - 1` for every position from n on. Only read for adapters. */
  callbacks: number[];
  /** The positions that every overload declares as `string`, `number` or `boolean`. */
  primitives: number[];
}

export interface MemberModel extends SignatureModel {
  key: Key;
  /** A `function` is a property whose type is only call signatures. */
  kind: 'method' | 'function' | 'data';
  optional: boolean;
  readonly: boolean;
  private: boolean;
  /** The result of a method, or the value of data. */
  value: ValueModel;
  /** Of that value. Only read for adapters. */
  sorts: Sort[];
  leads: Leads;
  /** Only some arms of a union have it. */
  varies: boolean;
  /** Of a call of the method, or of the function that data holds. */
  result(): ResultKind;
  /** Whether it is declared to hold nothing but a function, if anything. It may count as data all the same. */
  holdsFunction(): boolean;
}

export interface IndexModel {
  /** The source of a regular expression for the keys. */
  pattern: string;
  readonly: boolean;
}

export const MOST_MEMBERS = 10_000;

export type TypeModel = { name: string } & (
  | { kind: 'unresolved'; missing: string }
  | { kind: 'unparsed'; file: string }
  | { kind: 'tooLarge'; count: number }
  | { kind: 'generic' | 'any' | 'object' }
  | {
      kind: 'members';
      members: MemberModel[];
      indexes: IndexModel[];
      /** A call of the value itself, as if it were a method. */
      call: MemberModel | undefined;
      /** Whether it is a class from an installed package. */
      isInstalledClass(): boolean;
      /** The type as a member that led back to it would show it. */
      itself(): Reach;
      /** All that it leads to, for `operations`. */
      client(): ClientModel;
    }
);
export type KnownType = Extract<TypeModel, { kind: 'members' }>;

export interface SourceMember {
  kind: 'method' | 'data' | 'either';
  /** Declared to return a promise of a primitive, which cannot be the source. */
  promisesPrimitive: boolean;
  /** Of the result of a method, or the value of data. */
  sorts: Sort[];
}

/** How a declared member compares with the one that serves it. A fault is a clause for a message. */
export interface Fit {
  /** `before` and `after` count the arguments that the route fixes. `isStrict` also refuses a wider parameter. */
  unfitParameter(before: number, after: number, isStrict: boolean): string | undefined;
  /** A parameter whose name the other has at another position. */
  misplacedParameter(before: number): string | undefined;
  /** Compares results, or data, as an assignment would. */
  unfitValue(isAsync: boolean): string | undefined;
  /** For a generic method, whether the serving one lacks a promise that is declared, or gives one that is not. */
  unfitPromise(): 'missing' | 'unwanted' | undefined;
  /** Whether TypeScript takes the serving member for the declared one. */
  isAssignable(): boolean;
  isOverloaded(): boolean;
  /** Whether the declared value, or what it promises, is `this`. With `either`, it is only a promise at times. */
  givesThis(): 'value' | 'promise' | 'either' | undefined;
  /** Where the serving method returns its own object, the members that the declared result has and T lacks. */
  widerResult(): { type: string; missing: string[] } | undefined;
  /** How the serving member is declared, if that shows whether its function needs a `this`. That of a `field` does not. */
  holder(): 'method' | 'function' | 'field' | undefined;
  mayBeAbsent(): boolean;
}

/** For the member `key` of T, and the member `to` of the object behind it. */
export type Compare = (key: Key, to: Key) => Fit | undefined;

/** The type of an adapter's source. */
export interface SourceModel {
  name: string;
  /** `any`, or with an index signature: it may have any member. */
  open: boolean;
  names(): string[];
  /** Finds a public member. With `orInherited`, also those that every object has. */
  find(key: Key, orInherited: boolean): SourceMember | undefined;
  compare?: Compare | undefined;
}

/** A hook that can be written into a method. */
export interface HookBody {
  kind: 'body';
  /** What a call of the hook evaluates: a block expression, or the call of an async function. */
  value: ES.Expression;
  /** The variables in `value` that stand for the two arguments. */
  record: Variable;
  second: Variable;
  /** The variables and labels that it declares. */
  declared: Variable[];
  /** The variables that stand for local ones around the hook, each with its name there. One may be `this`. */
  captures: Map<Variable, string>;
  /** The names at the top level of the module that it uses, and one use of each that is an import. */
  moduleNames: string[];
  imports: ES.Identifier[];
  taggedTemplate: Span | undefined;
  /** Where the hook is written. */
  source: Span & { fileName: string; text: string };
}

/** One thing from around a `defineHooks` that the copies of its hooks read. */
export interface ScopeMember {
  name: string;
  /** A `binding` is of the module, or a global. The others are local, and a `variable` may change or get its value late. */
  kind: 'binding' | 'constant' | 'variable';
  /** A name and the members that are read from it, and the same as an expression. */
  path: string[];
  value: ES.Expression;
  isAssigned: boolean;
  /** The name at the top level of the module that it starts with. */
  moduleName: string | undefined;
}

/** What a call of `defineHooks` holds. Without a `bailout`, the set has a stamp. */
export interface DefinedSet {
  set: Expression;
  scope: ScopeMember[];
  /** The set, and its hooks where they stand apart from it. */
  copied: Span[];
  bailout: Bailout | undefined;
}

/** Why the compiler cannot see a set, or cannot copy a hook. `what` is a name, or the syntax in words. */
export interface Bailout extends Span {
  kind: 'opaque' | 'imported' | 'declared' | 'readyMade' | 'unstamped' | 'changeable' | 'assigned' | 'late' | 'syntax';
  what: string;
}

/** A call, and where one more argument would go. */
export interface ArgumentList extends Span {
  count: number;
  endOfLast: number;
  endOfFirst: number;
}

/** An argument, as far as its syntax shows its structure. */
export type Expression = Span &
  /** With a `stamp`, it is a set of `defineHooks`, whose hooks capture nothing but its scope. */
  (
    | { kind: 'object'; entries: Entry[]; stamp?: string | undefined; guess?: Guess }
    | { kind: 'array'; items: Expression[]; guess?: Guess }
    | { kind: 'constant'; value: Constant }
    | FunctionValue
    | HiddenValue
  );

/** On a literal that stands in the place of a name or a call, which may have another value when the wrapper is made. */
export interface Guess {
  declared: HiddenValue;
  /** For a spread of a stamped set: the lists that stand beside it. */
  lists: string[] | undefined;
}

export interface FunctionValue {
  kind: 'function';
  read(): HookBody | Bailout;
  usesReceiver(): boolean;
  returnsPromise(): boolean;
}

/** What the type of an expression tells, where its syntax tells nothing. A list is taken for its items. */
export interface HiddenValue {
  kind: 'hidden';
  /** What a message calls it. */
  text: string;
  isCallable(): boolean;
  /** Whether it may have this property, with a value other than `false` and `undefined`. */
  mayHave(name: string): boolean;
  /** Whether its type requires the property, as that of a literal does. */
  has(name: string): boolean;
  mayHaveOthersThan(names: readonly string[]): boolean;
  /** The names of the properties that its type requires, of it or of what lies at a path beneath it. */
  keys(path: readonly string[]): string[];
  /** The literal strings that it, or its property, is declared to be. */
  strings(name?: string): string[];
  /** Whether it, or its property, is a function that is declared to return a promise. */
  returnsPromise(name?: string): boolean;
  /** What is written out beside a spread. */
  parts: Expression[];
  /** The `set` in `{ ...set, … }`, if all the rest is written out. */
  spread: Expression | undefined;
  /** What it certainly evaluates to, where a `const` or a function of this module shows that. */
  definition(): Expression | Bailout;
  /** What it is written as, in any module, with the span of this use. The items of such a list are all hidden. */
  likely(): Expression | undefined;
}

export interface Entry extends Span {
  key: Key;
  value: Expression;
}

/** One use of the API. Its span is that of the name which is called or extended. */
export type CallSite = DirectSite | HelperSite | ForwardSite | DefinitionSite | (Span & OtherUse);

type OtherUse =
  /** Its `api` may also be the name of a function that takes a `Shape`. */
  | { api: string; form: 'indirect'; how: 'value' | 'spread' }
  /** Its span is that of the whole call. */
  | { api: 'assertCompiled'; form: 'assertion' };

/** The first thing in a file that may bring options to a `Wrapper` subclass. */
export interface UnseenOptions {
  reason: 'exported' | 'escapes' | 'given' | 'spread' | 'decorated' | 'reflected' | 'eval' | 'severalCalls';
  line: number;
  isJavaScript: boolean;
}

export interface DirectSite extends Span {
  api: ClassApi;
  form: 'call' | 'new' | 'extends';
  type: TypeModel;
  isInferred: boolean;
  /** For a subclass of `Wrapper`, those of `super`. */
  arguments: ArgumentList | undefined;
  /** `unseen` where a `Wrapper` subclass may be given any options. */
  options: Expression | 'unseen' | undefined;
  /** Why the options are `unseen`. */
  unseenOptions?: UnseenOptions;
  /**
   * A `Wrapper` subclass with no constructor, to which no `new` in its file passes options. An instance's `constructor`
   * can still be reached from elsewhere, so the class has to throw if it gets any.
   */
  refusesOptions?: true;
  /** Whether it has options, and it or one of its hooks stands in a React component or a React hook. */
  isInReact: boolean;
  /** One for an adapter. For `combine`, one for each name, or `undefined` if the names are unknown. */
  sources: Map<string, SourceModel> | undefined;
  /** For a wrapper whose T is written, and so may be narrower than its target. */
  compare?: Compare | undefined;
  /** Where this file copies the own members of the result, as `{ ...wrapper }` does. */
  spreads?(): Span[];
}

/** A call to a function that ends in a parameter of the type `Shape<T>`, and leaves it out. */
export interface HelperSite extends Span {
  /** The function's name. */
  api: string;
  form: 'helper';
  type: TypeModel;
  arguments: ArgumentList;
  /** The index of the shape among the parameters. */
  position: number;
}

export interface DefinitionSite extends Span {
  api: 'defineHooks';
  form: 'definition';
  arguments: ArgumentList;
  definition: DefinedSet;
}

export interface FileModel {
  fileName: string;
  text: string;
  sites: CallSite[];
  /** An import of wrapless for which the checker found no types. */
  unresolvedImport: Span | undefined;
  syntaxError: (Span & { message: string }) | undefined;
  imports: RuntimeImport[];
  /** By the start of a site: the imports that its callee and its computed keys name, other than those of wrapless. */
  importsAt: Map<number, { name: string; offset: number }[]>;
  /** The name under which this file's project has wrapless. */
  runtime: string;
  usesRequire: boolean;
  /** Where the first statement after the directives starts, and the first after the imports. */
  firstStatement: number;
  afterImports: number;
  /** Whether the file declares this name in any scope, which may hide a global. */
  declares(name: string): boolean;
}

/** An import of wrapless that brings in nothing but types, the names at these sites, and these uses of helpers. */
export interface RuntimeImport extends Span {
  sites: CallSite[];
  helpers: (Span & { name: string })[];
}
