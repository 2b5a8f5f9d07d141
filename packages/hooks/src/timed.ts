import { type Call, checkFunction, type Hooks } from '@wrapless/runtime/internal';
import { nameFor, observing } from './observing.ts';

/**
 * How long a call took. `path` and `outcome` have few values, and so suit the labels of a histogram.
 *
 * @example
 * const slow = ({ path, duration }: Timing) => duration > 100 && console.warn(path);
 */
export interface Timing {
  /** The call's path. For the iteration of its result, ` (stream)` is added. */
  path: string;
  /** In milliseconds. */
  duration: number;
  outcome: 'ok' | 'error';
}

/** As `timed`, for a report that also needs the call and what it threw. */
export const timing = (report: (timing: Timing, call: Call, cause: unknown) => void): Hooks =>
  observing((call, iterated) => {
    const start = performance.now();
    return {
      end(hasFailed, cause) {
        const duration = performance.now() - start;
        report({ path: nameFor(call.path, iterated), duration, outcome: hasFailed ? 'error' : 'ok' }, call, cause);
      },
    };
  });

/**
 * Hooks that report the path, duration and outcome of each call, and of each iteration of a stream.
 *
 * @example
 * instrument(client, [timed(({ duration, ...labels }) => histogram.record(duration, labels))]);
 */
export function timed(report: (timing: Timing) => void): Hooks {
  checkFunction(report, "timed's argument");
  return timing((each) => report(each));
}
