export interface Counter {
  total: number;
  add(a: number, b: number): number;
  subtract(a: number): number;
  scale(by: number, offset?: number): number;
  step: (by: number) => number;
  load(key: number): Promise<number>;
}

export class RealCounter implements Counter {
  total = 0;
  step = (by: number): number => (this.total = (this.total + by) & 1023);
  add(a: number, b: number): number {
    return (this.total = (this.total + a + b) & 1023);
  }
  subtract(a: number): number {
    return (this.total = (this.total - a) & 1023);
  }
  scale(by: number, offset = 1): number {
    return (this.total = (this.total * by + offset) & 1023);
  }
  async load(key: number): Promise<number> {
    return key;
  }
}

class Shop {
  constructor(readonly counter: Counter) {}
}

/** Its calls are three members deep, as in `client.shop.counter.add()`. */
export class Client {
  readonly shop: Shop;
  constructor(counter: Counter) {
    this.shop = new Shop(counter);
  }
}

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
/** Three hundred more members, to show that making a wrapper does not depend on their number. */
export type Wide = Counter & { [K in `call${Digit}${Digit}`]: () => void } & {
  [K in `data${0 | 1}${Digit}${Digit}`]: number;
};

/** Every hook, whoever wrote it, adds to a number here and keeps the path of the call. */
export const seen = { sum: 0, calls: 0, results: 0, path: '' };
export type Seen = typeof seen;
