import { setTimeout as sleep } from 'node:timers/promises';

/** Does its work each time it is awaited, as a query builder does. */
export class Lazy<V> implements PromiseLike<V> {
  constructor(private readonly work: () => Promise<V>) {}
  then<A = V, B = never>(
    done?: ((value: V) => A | PromiseLike<A>) | null,
    fail?: ((cause: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.work().then(done, fail);
  }
}

/** `during` runs inside each piece of work. A word of `bad` makes the work fail. */
export class Shop {
  constructor(private readonly during: (word: string) => unknown = () => {}) {}

  count(word: string, ..._others: unknown[]): number {
    this.during(word);
    if (word === 'bad') throw new RangeError('refused');
    return word.length;
  }
  load(word: string): Promise<number> {
    return sleep(20).then(() => this.count(word));
  }
  select(word: string): Lazy<number> {
    return new Lazy(() => this.load(word));
  }
  /** Goes to work at once, as an SDK's request does. */
  request(word: string): Lazy<number> {
    this.during(word);
    return new Lazy(async () => word.length);
  }
  async *pages(...words: string[]): AsyncGenerator<number> {
    for (const word of words) yield await this.load(word);
  }
}

export async function drain(items: AsyncIterable<unknown>): Promise<void> {
  for await (const _ of items);
}
