// Without types, only an `async` function is known to return a promise. `aroundAsync` must not skip the others in silence.
import type { Rule } from '../model/levels.ts';
import { nameOf } from '../objects/keys.ts';
import { holdsMethod, membersOf } from '../objects/reflection.ts';
import { isLazy, type Members } from '../objects/values.ts';
import { isAsyncFunction, refuseUntypedAsync } from './faults.ts';
import { namesMembers, stepInto } from './levels.ts';

/** Refuses the target if an `aroundAsync` covers methods of it that it does not name, and that are no async functions. */
export function checkAsync(rules: readonly Rule[], target: Members, path = ''): void {
  const unnamed = rules.filter((rule) => rule.isAsync && !namesMembers(rule));
  if (unnamed.length === 0 || isLazy(target)) return;
  const others = [...membersOf(target)].filter(
    ([key, member]) =>
      holdsMethod(target, key, member) && !isAsyncFunction(member.value) && stepInto(unnamed, key).length > 0,
  );
  if (others.length > 0) refuseUntypedAsync(others.map(([key]) => path + nameOf(key)));
}
