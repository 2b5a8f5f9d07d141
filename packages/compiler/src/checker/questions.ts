// Each question to TypeScript 7 is a round trip to another process, so none is asked twice.
import type { Batchable, Pending } from './native-api.ts';

export function remembered<K, V>(ask: (key: K) => V, answers = new Map<K, V>()): (key: K) => V {
  return (key) => {
    if (!answers.has(key)) answers.set(key, ask(key));
    return answers.get(key) as V;
  };
}

/** A question with one or two arguments, which can also be asked ahead, as part of a batch. */
export class Question<A extends [unknown, unknown?], R> {
  readonly #answersFor = remembered(() => new Map<unknown, R>()) as (first: unknown) => Map<unknown, R>;
  readonly #request: Batchable<A, R>;

  constructor(request: (...args: A) => R) {
    this.#request = request as Batchable<A, R>;
  }

  readonly ask = (...args: A): R => {
    const answers = this.#answersFor(args[0]);
    if (!answers.has(args[1])) answers.set(args[1], this.#request(...args));
    return answers.get(args[1]) as R;
  };

  *pending(...args: A): Pending<R> {
    const answers = this.#answersFor(args[0]);
    if (!answers.has(args[1])) answers.set(args[1], yield* this.#request.gen(...args));
    return answers.get(args[1]) as R;
  }
}
