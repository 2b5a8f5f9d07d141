// Which values `deep` and `follow` wrap. The value decides, in compiled code too.

import type { Define } from '../model/declared.ts';
import { isBuiltIn } from '../objects/built-ins.ts';
import { RESOLVE, TARGET } from '../objects/keys.ts';
import { isBranded, safely } from '../objects/probes.ts';
import { isCallable, membersOf } from '../objects/reflection.ts';
import { isObject, type Members } from '../objects/values.ts';
import { isHiddenName } from '../rules.ts';

/** The search for a method gives up after this many members, and does not try that object again. */
const MOST_MEMBERS = 2000;
const tooLarge = /* @__PURE__ */ new WeakSet<object>();

/** Whether an object has a public method, or holds one that has. A getter might give one, and is not run. */
export function leadsToMethods(start: Members, isGuarded = false): boolean {
  // A guard also covers classes, and in doubt covers too much.
  const isMethod = isGuarded ? (value: unknown) => typeof value === 'function' : isCallable;
  if (tooLarge.has(start)) return isGuarded;
  const pending = new Set([start]);
  let seen = 0;
  for (const object of pending) {
    if (seen > MOST_MEMBERS) return !!tooLarge.add(start) && isGuarded;
    for (const [key, { value, get }] of membersOf(object)) {
      seen++;
      if (typeof key === 'symbol' ? isMethod(value) : !isHiddenName(key) && (get || isMethod(value))) return true;
      if (isHiddenName(key) || !isObject(value) || typeof value === 'function') continue;
      if (!isBuiltIn(value)) pending.add(value);
    }
  }
  return false;
}

/** Whether a Proxy makes up members of these names when asked. One that checks its names may throw instead. */
export const invents = (value: Members, names: readonly PropertyKey[] = ['anyMember']): boolean =>
  !!safely(() => names.some((key) => isObject(value[key])));

/** A Proxy that makes its members up shows no keys. It serves those of its type, or any name at all. */
const inventsMembers = (value: Members, define: Define | undefined): boolean =>
  membersOf(value).size === 0 && invents(value, define && [...membersOf(define().prototype).keys()]);

export function isFollowable(value: Members, define?: Define, isGuarded?: boolean): boolean {
  if (typeof value === 'function') return isCallable(value);
  // A delegate has no target to look at before it is used.
  if (isBranded(value)) return !!value[RESOLVE] || isFollowable(value[TARGET], define, isGuarded);
  return !isBuiltIn(value) && (leadsToMethods(value, isGuarded) || inventsMembers(value, define));
}
