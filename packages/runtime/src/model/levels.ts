// What the runtime makes of a wrapper's options, for the root and for each object that its hooks are carried into.
import type { Fn, Members } from '../objects/values.ts';
import type { CompiledShape, Declared, Define, Promising } from './declared.ts';
import type { CallRecord, Forward, HookSet } from './hook-sets.ts';

/** One set of hooks and where it applies. Paths are relative to the object at hand. */
export interface Rule {
  hooks: HookSet;
  /** What the user gave. `hooks` has its functions bound. */
  set?: Members;
  /** The keys under `methods` that are still to come. */
  at: readonly PropertyKey[];
  /** Absent if the set has no `only`, or a listed path has been reached. */
  only: readonly PropertyKey[] | undefined;
  except: readonly PropertyKey[];
  /** Its `around` is the user's `aroundAsync`. */
  isAsync?: boolean;
  /** Without types, what that `aroundAsync` does for a method that it does not name. */
  untyped?: HookSet | undefined;
  /** Its `around` is that of `guarded`. */
  guard?: Guard;
  /** The last key completed a path that the rule names. */
  isNamed?: boolean;
  /** A star in its `only` names the methods of the object at hand. */
  isStarred?: boolean;
  /** One of its keys under `methods` ends in `?`. */
  isOptional?: boolean;
}

/** What `guarded` puts in its set. It is a function, which a runtime that knows no guards refuses. */
export interface Guard {
  /** The `around` for the methods of which T declares this. */
  (promising: Promising): Fn;
  /** Gives a level its `cover`, and the variants that only a guard tells apart. */
  complete(level: Level, rules: readonly Rule[], variant: (promising: Promising) => Level): void;
  /** An `onWrap` that refuses a guard whose names match nothing, and which would so let every call through. */
  checkNames(rules: readonly Rule[]): Fn | undefined;
}

/** Puts a wrapper's guards in front of a function that it takes for data. */
export type Cover = (value: Fn, wrapper: Members, key: PropertyKey, target?: Members, promising?: Promising) => Fn;

/** The hooks of one object. The level is itself the set for each method that `methods` does not list. */
export interface Level extends HookSet {
  methods: Record<PropertyKey, HookSet> | undefined;
  /** With `aroundAsync` or a guard: the level for the methods of which T declares each `Promising` but `false`. */
  promising?: Level;
  callback?: Level;
  sometimes?: Level;
  thenable?: Level;
  undeclared?: Level;
  iterable?: Level;
  cover?: Cover | undefined;
  /** The same for data of which no type is known. Any promise may hold the target, which a guard must not let out. */
  coverUntyped?(value: unknown, wrapper: Members, key: PropertyKey, target: Members): unknown;
  /** The same for a class that a followed method returns. */
  coverClass?(Class: Fn, path: string): Fn;
  /** Present where hooks are carried into other objects. */
  tree?: Tree | undefined;
  /** The methods whose results and callbacks are followed. With `maybe`, what they give decides. */
  follows?: Record<PropertyKey, boolean | 'maybe'> | undefined;
  rules?: readonly Rule[] | undefined;
  /** The wrapper of each object that has been reached with these rules. */
  wrappers?: WeakMap<object, Members> | undefined;
}

/** The hooks of the root, and the flags of all its sets. */
export interface Options extends Level {
  rules: readonly Rule[];
  onWrap?: Fn | undefined;
  bind?: boolean;
  transparent?: boolean;
  deep?: boolean;
  follow: readonly PropertyKey[];
  shape?: CompiledShape | undefined;
  /** Whether the options ask for any object but the target to be wrapped. */
  branches?: boolean;
  isTyped?: boolean;
  /** What the methods of a compiled class need for the hooks that are written into them. */
  stored?: Members;
  operations?: Operations | undefined;
}

export interface Tree {
  options: Options;
  root: Members;
  /** A delegate's is the one that it last had. */
  target: Members | undefined;
  /** By their rules, so that all ways which the options do not tell apart share their wrappers. */
  levels: Map<string | readonly Rule[], Level>;
  /** For a function that is a member, the member's name. */
  members: WeakMap<object, { key: PropertyKey; holder: Members }>;
  /** For each callback, what becomes of the objects that it is handed. */
  receivers: WeakMap<Fn, (value: unknown, position: number) => unknown>;
  // Reached through the tree, so that a program without one carries none of their code.
  read(wrapper: Members, target: Members, key: PropertyKey, value: unknown, define?: Define): unknown;
  call(wrapper: Members, target: Members, key: PropertyKey, args: unknown[], declared?: Declared, pinned?: Fn): unknown;
  apply(wrapper: Members, receiver: unknown, args: unknown[]): unknown;
  isBranch(wrapper: Members, target: Members, key: PropertyKey, value: Fn): boolean;
}

/** What takes over the calls and reads of a tree under `operations: true`. */
export interface Operations {
  /** `named` are the rules for what the call gives, if the options themselves say to follow it. */
  call(
    level: Level,
    wrapper: Members,
    call: CallRecord,
    forward: Forward,
    named: Way['rules'] | false,
    declared?: Declared,
  ): unknown;
  /** `wrap` gives the branch for a data member, as `deep` would or for certain, and under another path if given. */
  member(
    wrapper: Members,
    key: PropertyKey,
    value: Members,
    isNamed: boolean,
    wrap: (isWanted: boolean, path?: string) => unknown,
  ): unknown;
  instance(wrapper: Members, instance: Members): unknown;
}

export interface Way {
  tree: Tree;
  /** With its last dot. */
  path: string;
  rules: readonly Rule[];
}
