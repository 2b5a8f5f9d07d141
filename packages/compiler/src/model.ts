// What the planner knows of a program. Nothing here comes from a TypeScript API.

export interface Span {
  start: number;
  end: number;
}

export const API_NAMES = ['wrap', 'delegate', 'Wrapper', 'adapt', 'adapter', 'combine'] as const;
export type Api = (typeof API_NAMES)[number];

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
  mostArguments: number;
  /** Positions, with `-n - 1` for every position from n on. Only read for adapters. */
  callbacks: number[];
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
  | { kind: 'members'; members: MemberModel[]; indexes: IndexModel[]; call: SignatureModel | undefined }
);

export interface SourceMember {
  kind: 'method' | 'data' | 'either';
  /** Declared to return a promise of a primitive, which cannot be the source. */
  promisesPrimitive: boolean;
  /** Of the result of a method, or the value of data. */
  sorts: Sort[];
}

/** The type of an adapter's source. */
export interface SourceModel {
  name: string;
  /** `any`, or with an index signature: it may have any member. */
  open: boolean;
  names(): string[];
  /** Finds a public member. With `orInherited`, also those that every object has. */
  find(key: Key, orInherited: boolean): SourceMember | undefined;
}

/** A part of the call record that a hook reads: a field, the count of arguments, or one argument. */
export type Read = 'method' | 'target' | 'args' | 'count' | number;

/** A function literal whose first parameter does not escape. */
export interface HookSyntax {
  /** `isBare` is for `call => …`, which has no parentheses. */
  call: (Span & { isBare: boolean }) | undefined;
  /** The names that a destructured parameter gives to what it reads. */
  bindings: { read: Read; name: string }[];
  /** Expressions such as `call.args[0]`. `args` is the span of `call.args` within. */
  reads: (Span & { read: Read; args?: Span })[];
  /** The second parameter, if it is only ever called: with nothing, or with an array literal. */
  next: (Span & { name: string; calls: ArgumentList[] }) | 'escapes' | undefined;
}

/** A call, and where one more argument would go. */
export interface ArgumentList extends Span {
  count: number;
  endOfLast: number;
}

/** An argument, as far as its syntax shows its structure. */
export type Expression = Span &
  (
    | { kind: 'object'; entries: Entry[]; capturesNothing(): boolean }
    | { kind: 'array'; items: Expression[] }
    | { kind: 'constant'; value: string | number | boolean | null | undefined }
    | { kind: 'function'; hook(): HookSyntax | undefined; usesReceiver(): boolean }
    | { kind: 'hidden'; isCallable(): boolean; mayHave(name: string): boolean }
  );

export interface Entry extends Span {
  key: Key;
  value: Expression;
}

/** One use of the API. Its span is that of the name which is called or extended. */
export type CallSite = Span & { api: Api } & (
    | { form: 'indirect'; how: 'value' | 'spread' }
    | {
        form: 'call' | 'new' | 'extends';
        type: TypeModel;
        isInferred: boolean;
        arguments: ArgumentList | undefined;
        /** `unseen` where a `Wrapper` subclass may be given any options. */
        options: Expression | 'unseen' | undefined;
        /** One for an adapter. For `combine`, one for each name, or `undefined` if the names are unknown. */
        sources: Map<string, SourceModel> | undefined;
      }
  );

export type DirectSite = Exclude<CallSite, { form: 'indirect' }>;

export interface FileModel {
  fileName: string;
  text: string;
  sites: CallSite[];
  /** An import of wrapless for which the checker found no types. */
  unresolvedImport: Span | undefined;
  syntaxError: (Span & { message: string }) | undefined;
  /** Imports of wrapless that bring in nothing but types and the names at these sites. */
  imports: (Span & { sites: CallSite[] })[];
  /** The name under which this file's project has wrapless. */
  runtime: string;
  usesRequire: boolean;
  /** Where the first statement after the directives starts, and the first after the imports. */
  firstStatement: number;
  afterImports: number;
  /** Whether the file declares, in any scope, its own `Reflect` or `Symbol`. */
  shadowsGlobals: boolean;
}
