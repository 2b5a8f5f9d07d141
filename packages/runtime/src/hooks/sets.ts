// From the sets of hooks as the user wrote them to rules, which say where each applies.

import type { Rule } from '../model/levels.ts';
import { CAPTURED, WATCH } from '../objects/keys.ts';
import { checkFunction, checkObject, copyList, type Fn, isObject, type Members, refuse } from '../objects/values.ts';
import { GUARD, HOOK_NAMES, isOptionalName, spellingsOf } from '../rules.ts';
import { Bindings } from './bindings.ts';
import { hasHooks } from './run.ts';

const isPlain = (object: Members): boolean => object.constructor?.name === 'Object';

/** The sets in a list, outermost first. */
export const setsIn = (value: unknown, name: string): Members[] =>
  [value].flat(9).flatMap((set) => {
    if (set === undefined || (set === false && set !== value)) return [];
    return typeof set === 'function' ? refuse(name, 'an object of hooks', set) : checkObject(set, name);
  });

/** Refuses a misspelt name. Hooks may keep state beside them, and a class may have any members. */
export function checkNames(set: Members, name: string, known: readonly string[], takesEntries?: boolean): void {
  for (const key in isPlain(set) ? set : {}) {
    const isEntry = takesEntries && (isObject(set[key]) || set[key] === undefined);
    const isStray = typeof set[key] === 'function' || !(isEntry || known.some((other) => other in set));
    if (isStray && !known.includes(key) && key !== GUARD)
      refuse(`each key of ${name}`, `one of ${known.join(', ')}`, key);
  }
}

/** A hook, with its set as its `this`. */
export function readHook(owner: Members, key: string, path = ''): Fn | undefined {
  const hook = owner[key];
  return hook === undefined ? hook : Bindings.of(owner, key, checkFunction(hook, path + key));
}

const ignore = (): void => {};

/** The rules of one set, or of one entry under `methods`, where an object by a hook's name is a method. */
function readRules(set: Members, place: Omit<Rule, 'hooks'>, path: string): Rule[] {
  const [before, around, after, error, aroundAsync, eachItem, afterItems] = HOOK_NAMES.map((name) =>
    path && set[name] && typeof set[name] === 'object' ? undefined : readHook(set, name, path),
  );
  // A runner only looks at a result on behalf of `after` or `error`.
  const watcher = after ?? ((eachItem || afterItems) && ignore);
  const hooks = { before, around, after: watcher, error, eachItem, afterItems, watch: set[WATCH] };
  const guard = set[GUARD];
  return [
    ...(guard ? [{ ...place, hooks: { around: guard(false) }, guard }] : []),
    { ...place, set, hooks },
    ...(aroundAsync ? [{ ...place, hooks: { around: aroundAsync }, isAsync: true }] : []),
  ];
}

const anyHooks = (rules: Rule[]): boolean => rules.some(({ hooks }) => hasHooks(hooks));

/** The rules of `methods`, or of the entries within one of its own. */
function readEntries(owner: Members, place: Omit<Rule, 'hooks'>, path: string, mayBeState?: boolean): Rule[] {
  return Reflect.ownKeys(owner).flatMap((key) => {
    if (key === CAPTURED) return [];
    const value = owner[key];
    const name = `${path}.${String(key)}`;
    const isOptional = place.isOptional || isOptionalName(key);
    const places = spellingsOf(key).map((each) => ({ ...place, at: [...place.at, each], isOptional }));
    const read = (): Rule[] =>
      setsIn(value, name).flatMap((set) => {
        checkNames(set, name, HOOK_NAMES, true);
        return places.flatMap((inner) => {
          const own = readRules(set, inner, `${name}.`);
          return isPlain(set) ? [...own, ...readEntries(set, inner, name, anyHooks(own))] : own;
        });
      });
    if (mayBeState === undefined) return read();
    if (typeof value !== 'object') return [];
    if (!mayBeState) return read();
    // Beside hooks, an object is their state unless it is plain and holds hooks itself.
    try {
      const rules = [value].flat().every((each) => !each || isPlain(each)) ? read() : [];
      return anyHooks(rules) ? rules : [];
    } catch {
      return [];
    }
  });
}

export const readNames = (value: unknown, name: string): PropertyKey[] =>
  copyList(value, name).flatMap<PropertyKey>((each) => {
    if (typeof each === 'string' || typeof each === 'symbol') return spellingsOf(each);
    return typeof each === 'number' ? `${each}` : refuse(`each item of ${name}`, 'a name', each);
  });

export function readSet(set: Members): Rule[] {
  const { only, except, methods } = set;
  const place = {
    at: [],
    only: only === undefined ? only : readNames(only, 'only'),
    except: readNames(except, 'except'),
  };
  const entries = methods === undefined ? [] : readEntries(checkObject(methods, 'methods'), place, 'methods');
  return [...readRules(set, place, ''), ...entries];
}
