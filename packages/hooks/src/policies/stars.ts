// A star names the async methods beneath a member. Where no type says which those are, the method has to show it.
import { type Call, isThenable, type Members, STAR, spellingsOf } from '@wrapless/runtime/internal';
import type { GuardedCall } from './guarded-call.ts';

/** Whether a call is covered by a star alone. */
export function isStarred(only: unknown, { path }: Call): boolean {
  const paths = Array.isArray(only) ? only.flatMap(spellingsOf).map(String) : [];
  return !paths.includes(path) && paths.some((each) => each.endsWith(STAR) && path.startsWith(each.slice(0, -1)));
}

/** A protocol such as iteration has no room for a promise, and neither has a generator. */
export const isNeverAsync = ({ method }: Call, callee: Members | undefined): boolean =>
  typeof method === 'symbol' || /GeneratorFunction$/.test(callee?.[Symbol.toStringTag]);

/** For a method that the policy ran at once, and that turned out to be sync: gives its result, or throws its error. */
export function syncOutcomeOf(guarded: GuardedCall): (() => unknown) | undefined {
  const { latest } = guarded;
  if (!latest || isThenable(latest.stages[0])) return undefined;
  guarded.stop();
  guarded.verdict.catch(() => {});
  return () => {
    if (latest.stages.length === 0) throw latest.result;
    return latest.stages[0];
  };
}
