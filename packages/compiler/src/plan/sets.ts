// What the options of a wrapper show: one set of hooks or a list of them, each written out or hidden.
import { HOOK_NAMES, INSTRUMENT_DEFAULTS, isOptionalName, STAR, spellingsOf } from '@wrapless/runtime/rules';
import {
  type DirectSite,
  type Expression,
  type Guess,
  type HiddenValue,
  type Key,
  nameOf,
  type Span,
} from '../model.ts';
import { asDeclared } from './hooks/definitions.ts';
import { entryOf, isAbsent, isWrittenOut, keyIn, type ObjectLiteral } from './options.ts';
import type { Flag } from './plan.ts';

/** An entry under `methods`, at any depth. */
export interface MethodEntry {
  path: Key[];
  value: Expression;
  set: ObjectLiteral;
  /** Where its last key is written. */
  place: Span;
  /** One of its keys is written with a `?`. */
  isOptional: boolean;
}

/** The options of a `Wrapper` subclass that leaves its constructor to the base, or of a helper with a shape. */
const ANY_OPTIONS: Expression = {
  start: 0,
  end: 0,
  kind: 'hidden',
  text: 'options',
  parts: [],
  spread: undefined,
  definition: () => ({ start: 0, end: 0, kind: 'opaque', what: 'options' }),
  likely: () => undefined,
  isCallable: () => false,
  mayHave: () => true,
  has: () => false,
  mayHaveOthersThan: () => true,
  keys: () => [],
  strings: () => [],
  returnsPromise: () => false,
};

export const isSkipped = (value: Expression): boolean =>
  isAbsent(value) || (value.kind === 'constant' && value.value === false);

const itemsIn = (value: Expression): Expression[] =>
  value.kind === 'array' ? value.items.filter((item) => !isSkipped(item)).flatMap(itemsIn) : [value];

/** The object literals in a value, with those that are only a part of it. */
function literalsIn(value: Expression): ObjectLiteral[] {
  if (value.kind === 'object') return [value];
  if (value.kind === 'array') return value.items.flatMap(literalsIn);
  return value.kind === 'hidden' ? value.parts.flatMap(literalsIn) : [];
}

/** A key that may be a hook's is a method's where its value is an object. */
const isMethodEntry = (key: Key, value: Expression): boolean => {
  if (isAbsent(value) || value.kind === 'function' || value.kind === 'constant') return false;
  return value.kind !== 'hidden' || !HOOK_NAMES.includes(key as string) || !value.isCallable();
};

function methodEntriesIn(
  owner: Expression,
  above: Key[],
  set: ObjectLiteral,
  isBeneathOptional = false,
): MethodEntry[] {
  return literalsIn(owner).flatMap(({ entries }) =>
    entries
      .filter(({ key, value }) => isMethodEntry(key, value))
      .flatMap(({ key, value, ...place }) =>
        spellingsOf(key).flatMap((spelt) => {
          const [path, isOptional] = [[...above, spelt], isBeneathOptional || isOptionalName(key)];
          return [{ path, value, set, place, isOptional }, ...methodEntriesIn(value, path, set, isOptional)];
        }),
      ),
  );
}

/** The names that are written out in a list such as `only`. */
export function namesIn(list: Expression | undefined): (Span & { name: string })[] {
  if (list?.kind === 'hidden')
    return [...list.parts.flatMap(namesIn), ...list.strings().map((name) => ({ ...list, name }))];
  if (list?.kind === 'array') return list.items.flatMap(namesIn);
  const name = keyIn(list);
  return list && name !== undefined ? [{ start: list.start, end: list.end, name }] : [];
}

/** The guesses in some options, at any depth. */
function guessesIn(value: Expression): Guess[] {
  if (value.kind !== 'array' && value.kind !== 'object') return [];
  const inner = value.kind === 'array' ? value.items : value.entries.map((entry) => entry.value);
  return [...(value.guess ? [value.guess] : []), ...inner.flatMap(guessesIn)];
}

export class Sets {
  /** Outermost first. */
  readonly all: Expression[];
  /** Every set that is written out, whole or in part. */
  readonly written: ObjectLiteral[];
  readonly methodEntries: MethodEntry[];
  readonly isList: boolean;
  readonly #hidden: HiddenValue[];
  readonly #guesses: Guess[];
  readonly #given: Expression | undefined;
  #followed: Sets | undefined;

  constructor(
    options: DirectSite['options'],
    readonly defaults: Record<string, unknown> = {},
  ) {
    const given = options === 'unseen' ? ANY_OPTIONS : options;
    this.all = given && !isAbsent(given) ? itemsIn(given) : [];
    this.#given = given;
    this.#guesses = given ? guessesIn(given) : [];
    this.isList = given?.kind === 'array';
    this.#hidden = this.all.filter((set) => set.kind === 'hidden');
    this.written = this.all.flatMap(literalsIn);
    this.methodEntries = this.written.flatMap((set) => {
      const methods = entryOf(set, 'methods');
      return methods ? methodEntriesIn(methods, [], set) : [];
    });
  }

  /** The sets, if every one is written out whole, and is certain. */
  get literals(): ObjectLiteral[] | undefined {
    return this.#guesses.length === 0 && this.all.every((set) => set.kind === 'object') ? this.all : undefined;
  }

  /** The same sets as they are written where they are defined. It is for warnings, and goes by what is likely. */
  get followed(): Sets {
    return (this.#followed ??= new Sets(this.#given && asDeclared(this.#given), this.defaults));
  }

  valuesOf(name: string): Expression[] {
    return this.written.flatMap((set) => entryOf(set, name) ?? []);
  }

  mayHide(name: string): boolean {
    return this.#hidden.some((set) => set.mayHave(name));
  }

  /** Whether some set is known to have an option, written out or in its type. */
  has(name: string): boolean {
    return this.valuesOf(name).length > 0 || this.#hidden.some((set) => set.has(name));
  }

  mayHave(name: string): boolean {
    return this.valuesOf(name).length > 0 || this.mayHide(name);
  }

  /** Whether a hook may stand in a set, or anywhere under `methods`. */
  mayHaveHook(name: string): boolean {
    const isInEntry = ({ value }: MethodEntry): boolean =>
      literalsIn(value).some((set) => entryOf(set, name)) ||
      itemsIn(value).some((each) => each.kind === 'hidden' && each.mayHave(name));
    const mayDiffer = this.#guesses.some(({ declared }) => declared.mayHave(name));
    return this.mayHave(name) || mayDiffer || this.hidesMethods || this.methodEntries.some(isInEntry);
  }

  /** Whether a set, or an entry under `methods`, may have hooks that its type does not show, as a subtype may. */
  get hasOpaqueHooks(): boolean {
    const isOpaque = ({ value }: MethodEntry): boolean => itemsIn(value).some(({ kind }) => kind === 'hidden');
    return this.#hidden.length + this.#guesses.length > 0 || this.hidesMethods || this.methodEntries.some(isOpaque);
  }

  /** The value of a flag, or `late` if only the run can tell. */
  value(name: string): unknown {
    const values = this.valuesOf(name);
    if (this.mayHide(name) || values.some(({ kind }) => kind !== 'constant')) return 'late';
    const constants = (sets: Expression[]): unknown[] =>
      sets
        .flatMap((set) => (set.kind === 'object' && entryOf(set, name)) || [])
        .map((each) => 'value' in each && each.value);
    const [value = this.defaults[name]] = constants(this.all);
    // A part of a hidden set, as in `verbose && { … }`, may not be there. One whose type has the flag has it as `false`.
    const uncertain = [...constants(this.written), ...this.#hidden.flatMap((set) => (set.has(name) ? false : []))];
    return uncertain.every((each) => each === (value ?? false)) ? value : 'late';
  }

  flag(name: string): Flag {
    const value = this.value(name);
    return value === undefined || typeof value === 'boolean' ? !!value : 'late';
  }

  /** The names that the options are known to list under `follow` or `only`. */
  listed(name: string): string[] {
    const written = this.valuesOf(name).flatMap(namesIn);
    // The names that a type merely allows are not among them.
    const typed = this.#hidden.filter((set) => set.has(name)).flatMap((set) => set.strings(name));
    return [...written.map((each) => each.name), ...typed].flatMap(spellingsOf);
  }

  /** The paths that `methods` and `only` are known to name. */
  get paths(): string[][] {
    return [...this.methodEntries.map(({ path }) => path.map(nameOf)), ...this.listed('only').map(segmentsOf)];
  }

  /** Whether a star in `only` carries hooks into members that nothing names. */
  get hasStar(): boolean {
    return this.listed('only').some(isStarred);
  }

  /** Whether `methods` may name more than it shows. */
  get hidesMethods(): boolean {
    const hidesKeys = (value: Expression): boolean => value.kind === 'hidden' && value.mayHaveOthersThan(HOOK_NAMES);
    return (
      this.mayHide('methods') ||
      this.valuesOf('methods').some(({ kind }) => kind !== 'object') ||
      this.methodEntries.some(({ value }) => itemsIn(value).some(hidesKeys))
    );
  }

  /** Whether members may be followed that the call does not show. */
  get hidesFollowing(): boolean {
    const lists = [...this.valuesOf('follow'), ...this.valuesOf('only')];
    return this.mayHide('follow') || this.mayHide('operations') || this.hidesMethods || !lists.every(isWrittenOut);
  }
}

export const setsAt = ({ api }: DirectSite, options: DirectSite['options']): Sets =>
  new Sets(options, api === 'instrument' ? INSTRUMENT_DEFAULTS : {});

/** The keys of a path. The dot in `[Symbol.iterator]` divides nothing. */
export const segmentsOf = (path: string): string[] => path.match(/\[[^\]]*]|[^.]+/g) ?? [path];

const isStarred = (listed: string): boolean => segmentsOf(listed).at(-1) === STAR;

const isBeneathStar = (path: string, listed: string): boolean =>
  isStarred(listed) && path.startsWith(listed.slice(0, -STAR.length));

/** Whether a path is one that `only` or `except` lists, or lies beneath it. */
export const isWithin = (path: string, listed: string): boolean =>
  spellingsOf(listed).some((start) => `${path}.`.startsWith(`${start}.`) || isBeneathStar(path, start));

/** Whether an item of `only` names a method: by its very path, or by a star above it. */
export const namesMethod = (listed: string, path: string): boolean =>
  spellingsOf(listed).some((each) => each === path || isBeneathStar(path, each));

/** Whether the `only` and `except` of a set may let it apply at a path. It is for warnings, and goes by what is likely. */
export function admits(set: ObjectLiteral, path: string): boolean {
  const lists = (list: Expression): boolean => namesIn(list).some(({ name }) => isWithin(path, name));
  const [only, except] = [entryOf(set, 'only'), entryOf(set, 'except')];
  return (!only || !isWrittenOut(only) || lists(only)) && !(except && lists(except));
}

/**
 * Whether a set may apply to a method of the root. Only a list that is written out rules one out. A dot in the method's
 * name is part of the name, and leads nowhere.
 */
export function admitsMethod(set: ObjectLiteral, key: Key): boolean {
  const lists = (name: string): boolean | undefined => {
    const list = entryOf(set, name);
    if (!list || !isWrittenOut(list)) return undefined;
    return namesIn(list).some((each) => spellingsOf(each.name).some((item) => item === nameOf(key) || item === STAR));
  };
  return lists('only') !== false && lists('except') !== true;
}
