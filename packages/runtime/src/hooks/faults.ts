// Options that are well formed, but under which a hook would never run.
import { nameOf } from '../objects/keys.ts';
import { type Members, refuse } from '../objects/values.ts';
import type { Rule } from './levels.ts';

export function refuseUnnamedAsync(): never {
  throw new TypeError(
    'wrapless: this call was not compiled, so aroundAsync and through() cannot tell which methods are async. Name each in `only`',
  );
}

/** Refuses a misspelt name in `only`. `declared` has the members of T, some of which the target may lack. */
export function checkOnly(rules: readonly Rule[], target: Members, declared: object = target): void {
  // A Proxy may serve a name that it denies having.
  const isMember = (key: string): boolean => key in declared || key in target || target[key] !== undefined;
  for (const path of rules.flatMap(({ only = [] }) => only.map(nameOf))) {
    // Symbols and a call of the target itself are spelt in brackets.
    const [first = ''] = /^[^.([]*/.exec(path) ?? [];
    if (first && !isMember(first) && !isMember(path)) refuse('each path in only', 'that of a member', path);
  }
}
