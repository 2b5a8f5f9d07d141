// A callback, logger or tracer that fails must not fail the call that it watches.
import { describeError, textOf } from './recording/errors.ts';

/** Runs `work`, and gives `undefined` if it throws or is async. `part` names the culprit, as in `'logger'`. */
export type Shield = <R>(part: string, work: () => R) => R | undefined;

/** Of any realm. Subscribing to some other thenable could start its work. */
const isPromise = (value: unknown): value is Promise<unknown> =>
  (value as Promise<unknown> | undefined)?.[Symbol.toStringTag] === 'Promise';

/** Tells the console of the first failure of each part. A part that is broken would otherwise flood it. */
export function shieldFor(owner: string): Shield {
  const reported = new Set<string>();
  function report(part: string, cause: unknown): void {
    if (reported.has(part)) return;
    reported.add(part);
    try {
      const text = textOf(describeError(cause));
      console.error(
        `wrapless: the ${part} of ${owner}() failed. Calls continue, and this is reported only once.\n${text}`,
      );
    } catch {
      // The console may be the very logger that is broken.
    }
  }
  return (part, work) => {
    try {
      const result = work();
      if (!isPromise(result)) return result;
      result.then(undefined, (cause) => report(part, cause));
    } catch (cause) {
      report(part, cause);
    }
    return undefined;
  };
}
