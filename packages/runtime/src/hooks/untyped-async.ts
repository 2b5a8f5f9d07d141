// Without types, only an `async` function is known to return a promise. `aroundAsync` must not skip the others in silence.
import { isWrapper } from '../identity.ts';
import type { CallRecord } from '../model/hook-sets.ts';
import type { Rule } from '../model/levels.ts';
import { nameOf, TARGET } from '../objects/keys.ts';
import { safely } from '../objects/probes.ts';
import { holdsMethod, membersOf } from '../objects/reflection.ts';
import { type Fn, fail, isLazy, type Members } from '../objects/values.ts';
import { CALL } from '../rules.ts';
import { namesMembers, stepInto } from './levels.ts';

/** How a method is declared, if with `async`. A wrapper's forwarder never is, so its target's method counts. */
export function asyncKindOf(target: Members, key: PropertyKey): 'AsyncFunction' | 'AsyncGeneratorFunction' | undefined {
  const tag = (key === CALL ? target : target[key])?.[Symbol.toStringTag];
  if (tag === 'AsyncFunction' || tag === 'AsyncGeneratorFunction') return tag;
  return isWrapper(target) ? safely(() => asyncKindOf(target[TARGET], key)) : undefined;
}

const isAsyncFunction = (target: Members, key: PropertyKey): boolean => asyncKindOf(target, key) === 'AsyncFunction';

const refuseMethods = (paths: string[]): never =>
  fail(
    `without types, aroundAsync and through() cannot tell which methods are async, and these are not async functions: ${paths.join(', ')}. Compile the call, name the async methods in \`only\`, or list the others in \`except\``,
  );

/** Has each `aroundAsync` look at the method when it is called. `checkAsync` cannot see an object that is met later. */
export function withoutTypes(rules: Rule[]): void {
  for (const rule of rules) {
    if (!rule.isAsync) continue;
    const proceed = rule.hooks.around as Fn;
    const around = (call: CallRecord, next: Fn): unknown => {
      const { target, method, path } = call;
      return isAsyncFunction(target, method) ? proceed(call, next) : refuseMethods([path]);
    };
    rule.untyped = { around };
  }
}

/** Refuses the target if an `aroundAsync` covers methods of it that it does not name, and that are not async functions. */
export function checkAsync(rules: readonly Rule[], target: Members, path = ''): void {
  const unnamed = rules.filter((rule) => rule.untyped && !namesMembers(rule));
  if (unnamed.length === 0 || isLazy(target)) return;
  const others = [...membersOf(target)].filter(
    ([key, member]) =>
      holdsMethod(target, key, member) && !isAsyncFunction(target, key) && stepInto(unnamed, key).length > 0,
  );
  if (others.length > 0) refuseMethods(others.map(([key]) => path + nameOf(key)));
}
