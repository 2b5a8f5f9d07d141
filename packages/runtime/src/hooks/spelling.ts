// With no types, a name that an object lacks may be misspelt, or be that of an optional method.

import type { Rule } from '../model/levels.ts';
import { nameOf } from '../objects/keys.ts';
import { memberOf, membersOf } from '../objects/reflection.ts';
import type { Members } from '../objects/values.ts';
import { hasMember, namedPaths, refuseName } from './errors.ts';

/** `get` and `set` are one letter apart, and both are meant. */
const SHORTEST_TO_COMPARE = 4;

/** Whether two names differ in case, by one letter, or by two neighbours that have changed places. */
function isTypo(written: string, member: string): boolean {
  const [a, b] = [written.toLowerCase(), member.toLowerCase()];
  if (a === b) return true;
  const at = [...`${a} `].findIndex((letter, index) => letter !== b[index]);
  const agree = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  if (a[at] === b[at + 1] && a[at + 1] === b[at] && agree(2, 2)) return true;
  return Math.max(a.length, b.length) >= SHORTEST_TO_COMPARE && (agree(1, 1) || agree(1, 0) || agree(0, 1));
}

/** The first step of a path that is not there. It runs no getter, and so cannot see beneath one, or into a result. */
function gapIn(owner: Members, [key, ...rest]: readonly PropertyKey[]): [Members, PropertyKey] | undefined {
  if (key === undefined) return undefined;
  if (!hasMember(owner, key)) return hasMember(owner, [key, ...rest].map(nameOf).join('.')) ? undefined : [owner, key];
  const value = memberOf(owner, key)?.value;
  return value && typeof value === 'object' ? gapIn(value, rest) : undefined;
}

const warned = /* @__PURE__ */ new Set<string>();

/** Refuses a name that is all but that of a member, and warns once of any other that matches nothing. */
export function checkSpelling(rules: readonly Rule[], target: Members): void {
  for (const { option, keys } of namedPaths(rules)) {
    const [owner, key] = gapIn(target, keys) ?? [];
    if (!owner || typeof key !== 'string') continue;
    if ([...membersOf(owner).keys()].some((member) => isTypo(key, nameOf(member)))) refuseName(option, keys);
    const path = keys.map(nameOf).join('.');
    if (warned.has(path)) continue;
    warned.add(path);
    console.warn(
      `wrapless: ${option} names '${path}', which the target lacks. If it is optional, add ? after the name`,
    );
  }
}
