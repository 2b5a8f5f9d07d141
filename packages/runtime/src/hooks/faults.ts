// Options that are well formed, but under which a hook would never run.

import type { Options, Rule } from '../model/levels.ts';
import { nameOf } from '../objects/keys.ts';
import { fail, type Members, refuse } from '../objects/values.ts';
import { CALL, isOptionalName } from '../rules.ts';

/** A way that the options name, and that has to be there. */
export interface NamedPath {
  option: 'only' | 'methods';
  keys: readonly PropertyKey[];
}

/** Symbols and a call of the target itself are spelt in brackets, and what follows those is not looked up. */
const keysIn = (path: string): string[] =>
  path
    .replace(/(^|\.)[([*].*/, '')
    .split('.')
    .filter(Boolean);

export const namedPaths = (rules: readonly Rule[]): NamedPath[] =>
  rules.flatMap(({ at, only = [], isOptional }): NamedPath[] => [
    { option: 'methods', keys: isOptional || at[0] === CALL ? [] : at },
    ...only
      .map(nameOf)
      .filter((path, _, all) => !isOptionalName(path) && !all.includes(`${path}?`))
      .map((path): NamedPath => ({ option: 'only', keys: keysIn(path) })),
  ]);

/** A Proxy may serve a name that it denies having. */
export const hasMember = (owner: Members, key: PropertyKey): boolean => key in owner || owner[key] !== undefined;

export const refuseName = (option: string, keys: readonly PropertyKey[]): never =>
  refuse(`each path in ${option}`, 'that of a member', keys.map(nameOf).join('.'));

/**
 * Refuses a path whose first name is misspelt. `declared` has the members of T, some of which the target may lack.
 * Without it, a name under `methods` may be that of an optional method, and is left to `checkSpelling`.
 */
export function checkOnly(rules: readonly Rule[], target: Members, declared?: object): void {
  const isMember = (key: PropertyKey): boolean => (!!declared && key in declared) || hasMember(target, key);
  for (const { option, keys } of namedPaths(rules)) {
    const [first] = keys;
    if (typeof first !== 'string' || (option === 'methods' && !declared)) continue;
    if (!isMember(first) && !isMember(keys.map(nameOf).join('.'))) refuseName(option, keys);
  }
}

/** For a class that carries no hooks into these data members. A set whose type hides that it names one would never run. */
export function refuseMembers(options: Options, keys: readonly PropertyKey[]): Options {
  for (const { at, only = [] } of options.rules) {
    const named = keys.find((key) => key === at[0] || only.includes(key));
    if (named !== undefined)
      fail(`hooks for the member ${String(named)} must be written at the call, or be named by the type of the options`);
  }
  return options;
}

/** A class from before release 0.4 hands out a function that T declares as data without asking, so a guard would fail open. */
export const withoutGuard = (options: Options): Options =>
  options.cover ? fail('guarded() cannot cover a wrapper that an earlier release compiled. Build that code again') : options;
