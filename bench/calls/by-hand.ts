// The classes that a user would write in place of each wrapper.
import { type Counter, seen } from './subjects.js';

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
}
