import { type Call, checkFunction } from '@wrapless/runtime/internal';
import { shieldFor } from './observer-errors.ts';
import { nameFor, observing, type Reporting } from './observing.ts';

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

/** Starts the clock for a call, or for an iteration of its result. What it gives reads the clock. */
export function startTiming({ path }: Call, iterated: unknown): (hasFailed: boolean) => Timing {
  const start = performance.now();
  return (hasFailed) => ({
    path: nameFor(path, iterated),
    duration: performance.now() - start,
    outcome: hasFailed ? 'error' : 'ok',
  });
}

/**
 * Hooks that report the path, duration and outcome of each call, and of each iteration of a stream. The second argument
 * of `report` is the call, whose `target` tells which service it was.
 *
 * @example
 * instrument(client, [timed(({ duration, ...labels }) => histogram.record(duration, labels))]);
 *
 * @wrapless timed
 */
export function timed(report: (timing: Timing, call: Call) => void): Reporting {
  checkFunction(report, "timed's argument");
  const shield = shieldFor('timed');
  return observing((call, iterated) => {
    const timing = startTiming(call, iterated);
    return { end: (hasFailed) => void shield('callback', () => report(timing(hasFailed), call)) };
  });
}
