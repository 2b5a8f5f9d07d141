// The classes that a user would write in place of each wrapper.
import { type Client, type Counter, seen } from './subjects.js';

export class Forwarding {
  readonly #target: Counter;
  constructor(target: Counter) {
    this.#target = target;
  }
  get total(): number {
    return this.#target.total;
  }
  add(a: number, b: number): number {
    return this.#target.add(a, b);
  }
  subtract(a: number): number {
    return this.#target.subtract(a);
  }
  scale(by: number, offset?: number): number {
    return this.#target.scale(by, offset);
  }
  async load(key: number): Promise<number> {
    const value = await this.#target.load(key);
    seen.sum = (seen.sum + value) & 1023;
    return value;
  }
}

export class Detached {
  readonly #target: Counter;
  readonly step = (by: number): number => this.#target.step(by);
  constructor(target: Counter) {
    this.#target = target;
  }
}

export class Delegating {
  readonly #resolve: () => Counter;
  constructor(resolve: () => Counter) {
    this.#resolve = resolve;
  }
  add(a: number, b: number): number {
    return this.#resolve().add(a, b);
  }
  subtract(a: number): number {
    return this.#resolve().subtract(a);
  }
  scale(a: number, offset?: number): number {
    return this.#resolve().scale(a, offset);
  }
}

export class Before {
  readonly #target: Counter;
  constructor(target: Counter) {
    this.#target = target;
  }
  add(a: number, b: number): number {
    seen.sum = (seen.sum + a) & 1023;
    return this.#target.add(a, b);
  }
  subtract(a: number): number {
    seen.sum = (seen.sum + a) & 1023;
    return this.#target.subtract(a);
  }
  scale(a: number, offset?: number): number {
    seen.sum = (seen.sum + a) & 1023;
    return this.#target.scale(a, offset);
  }
}

export class Capturing {
  readonly #target: Counter;
  readonly #seen: typeof seen;
  constructor(target: Counter, own: typeof seen) {
    this.#target = target;
    this.#seen = own;
  }
  add(a: number, b: number): number {
    this.#seen.sum = (this.#seen.sum + a) & 1023;
    return this.#target.add(a, b);
  }
  subtract(a: number): number {
    this.#seen.sum = (this.#seen.sum + a) & 1023;
    return this.#target.subtract(a);
  }
  scale(a: number, offset?: number): number {
    this.#seen.sum = (this.#seen.sum + a) & 1023;
    return this.#target.scale(a, offset);
  }
}

export class After {
  readonly #target: Counter;
  constructor(target: Counter) {
    this.#target = target;
  }
  add(a: number, b: number): number {
    const result = this.#target.add(a, b);
    seen.sum = (seen.sum + result) & 1023;
    return result;
  }
  subtract(a: number): number {
    const result = this.#target.subtract(a);
    seen.sum = (seen.sum + result) & 1023;
    return result;
  }
  scale(a: number, offset?: number): number {
    const result = this.#target.scale(a, offset);
    seen.sum = (seen.sum + result) & 1023;
    return result;
  }
}

/** Does the work of three sets of hooks. */
export class Threefold {
  readonly #target: Counter;
  constructor(target: Counter) {
    this.#target = target;
  }
  add(a: number, b: number): number {
    seen.sum = (seen.sum + a) & 1023;
    seen.calls = (seen.calls + 1) & 1023;
    const result = this.#target.add(a, b);
    seen.results = (seen.results + result) & 1023;
    return result;
  }
  subtract(a: number): number {
    seen.sum = (seen.sum + a) & 1023;
    seen.calls = (seen.calls + 1) & 1023;
    const result = this.#target.subtract(a);
    seen.results = (seen.results + result) & 1023;
    return result;
  }
  scale(a: number, offset?: number): number {
    seen.sum = (seen.sum + a) & 1023;
    seen.calls = (seen.calls + 1) & 1023;
    const result = this.#target.scale(a, offset);
    seen.results = (seen.results + result) & 1023;
    return result;
  }
}

class HookedShop {
  readonly counter: Before;
  constructor(shop: Client['shop']) {
    this.counter = new Before(shop.counter);
  }
}

/** It makes its members once, and so would miss one that the client replaced. */
export class HookedClient {
  readonly shop: HookedShop;
  constructor(client: Client) {
    this.shop = new HookedShop(client.shop);
  }
}
