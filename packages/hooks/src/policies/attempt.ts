import { isPlainPromise, isThenable, type Members } from '@wrapless/runtime/internal';
import type { AbortLink } from './signals.ts';

/** A call of a helper, such as `withResponse()` or `where(…)`, on what the step before it gave. */
export type Step = (thenable: Members) => unknown;

/** One call of the method. */
export class Attempt {
  state: 'running' | 'succeeded' | 'failed' = 'running';
  /** The value or the error. */
  result: unknown;
  /** What the method gave, and then what each step gave. It is empty if the method threw. */
  readonly stages: any[] = [];
  /**
   * Whether the steps come before the wait. A `then` of the library's own does work: it runs a query as it has been
   * built so far, or parses a body that `asResponse()` was to leave alone.
   */
  takesSteps = false;
  /** Whether it is too late for a further step. */
  isAwaited = false;
  readonly ended: Promise<unknown>;

  constructor(
    invoke: () => unknown,
    steps: readonly Step[],
    readonly link: AbortLink | undefined,
  ) {
    this.ended = this.#run(invoke, steps);
  }

  async #run(invoke: () => unknown, steps: readonly Step[]): Promise<unknown> {
    try {
      const given = invoke();
      this.stages.push(given);
      this.takesSteps = isThenable(given) && !isNative(given);
      if (this.takesSteps) {
        this.stageAt(steps.length, steps);
        // The caller adds its steps in this same turn.
        await undefined;
      }
      this.isAwaited = true;
      this.result = await this.stages.at(-1);
      this.state = 'succeeded';
      return this.result;
    } catch (cause) {
      [this.state, this.result, this.isAwaited] = ['failed', cause, true];
      throw cause;
    } finally {
      this.link?.letGo();
    }
  }

  /** What the first `count` steps give. Each is taken once. */
  stageAt(count: number, steps: readonly Step[]): any {
    for (const step of steps.slice(this.stages.length - 1, count)) this.stages.push(step(this.stages.at(-1)));
    return this.stages[count];
  }
}

/** Whether it has the `then` of a native promise, of any realm. A bound one, or a Proxy, prints as native too. */
const isNative = ({ then }: Members): boolean =>
  then === Promise.prototype.then || (!(then instanceof Function) && /\[native/.test(Function.toString.call(then)));

/** Whether a result has nothing that a plain promise lacks. */
export const isBare = (given: unknown): boolean => !isThenable(given) || (isPlainPromise(given) && isNative(given));
