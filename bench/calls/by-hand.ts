// The classes that a user would write in place of each wrapper.
import { type Client, type Counter, type Seen, seen } from './subjects.js';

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

/** The peer of a hook at the top of a module, which has no local variable to capture. */
export class Before {
  readonly #target: Counter;
  constructor(target: Counter) {
    this.#target = target;
  }
  add(a: number, b: number): number {
    seen.sum = (seen.sum + a) & 1023;
    seen.path = 'add';
    return this.#target.add(a, b);
  }
  subtract(a: number): number {
    seen.sum = (seen.sum + a) & 1023;
    seen.path = 'subtract';
    return this.#target.subtract(a);
  }
  scale(a: number, offset?: number): number {
    seen.sum = (seen.sum + a) & 1023;
    seen.path = 'scale';
    return this.#target.scale(a, offset);
  }
}

export class Capturing {
  readonly #target: Counter;
  readonly #seen: Seen;
  constructor(target: Counter, own: Seen) {
    this.#target = target;
    this.#seen = own;
  }
  add(a: number, b: number): number {
    const own = this.#seen;
    own.sum = (own.sum + a) & 1023;
    own.path = 'add';
    return this.#target.add(a, b);
  }
  subtract(a: number): number {
    const own = this.#seen;
    own.sum = (own.sum + a) & 1023;
    own.path = 'subtract';
    return this.#target.subtract(a);
  }
  scale(a: number, offset?: number): number {
    const own = this.#seen;
    own.sum = (own.sum + a) & 1023;
    own.path = 'scale';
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
    seen.path = 'add';
    return result;
  }
  subtract(a: number): number {
    const result = this.#target.subtract(a);
    seen.sum = (seen.sum + result) & 1023;
    seen.path = 'subtract';
    return result;
  }
  scale(a: number, offset?: number): number {
    const result = this.#target.scale(a, offset);
    seen.sum = (seen.sum + result) & 1023;
    seen.path = 'scale';
    return result;
  }
}

export class CapturingAfter {
  readonly #target: Counter;
  readonly #seen: Seen;
  constructor(target: Counter, own: Seen) {
    this.#target = target;
    this.#seen = own;
  }
  add(a: number, b: number): number {
    const own = this.#seen;
    const result = this.#target.add(a, b);
    own.sum = (own.sum + result) & 1023;
    own.path = 'add';
    return result;
  }
  subtract(a: number): number {
    const own = this.#seen;
    const result = this.#target.subtract(a);
    own.sum = (own.sum + result) & 1023;
    own.path = 'subtract';
    return result;
  }
  scale(a: number, offset?: number): number {
    const own = this.#seen;
    const result = this.#target.scale(a, offset);
    own.sum = (own.sum + result) & 1023;
    own.path = 'scale';
    return result;
  }
  async load(key: number): Promise<number> {
    const own = this.#seen;
    const result = await this.#target.load(key);
    own.sum = (own.sum + result) & 1023;
    own.path = 'load';
    return result;
  }
}

/** Does the work of three sets of hooks. */
export class Threefold {
  readonly #target: Counter;
  readonly #seen: Seen;
  constructor(target: Counter, own: Seen) {
    this.#target = target;
    this.#seen = own;
  }
  add(a: number, b: number): number {
    const own = this.#seen;
    own.sum = (own.sum + a) & 1023;
    own.calls = (own.calls + 1) & 1023;
    own.path = 'add';
    const result = this.#target.add(a, b);
    own.results = (own.results + result) & 1023;
    return result;
  }
  subtract(a: number): number {
    const own = this.#seen;
    own.sum = (own.sum + a) & 1023;
    own.calls = (own.calls + 1) & 1023;
    own.path = 'subtract';
    const result = this.#target.subtract(a);
    own.results = (own.results + result) & 1023;
    return result;
  }
  scale(a: number, offset?: number): number {
    const own = this.#seen;
    own.sum = (own.sum + a) & 1023;
    own.calls = (own.calls + 1) & 1023;
    own.path = 'scale';
    const result = this.#target.scale(a, offset);
    own.results = (own.results + result) & 1023;
    return result;
  }
}

class HookedShop {
  readonly counter: Capturing;
  constructor(shop: Client['shop'], own: Seen) {
    this.counter = new Capturing(shop.counter, own);
  }
}

/** It makes its members once, and so would miss one that the client replaced. Its paths are literals. */
export class HookedClient {
  readonly shop: HookedShop;
  constructor(client: Client, own: Seen) {
    this.shop = new HookedShop(client.shop, own);
  }
}
