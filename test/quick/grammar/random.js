/** Seeded choices. The same numbers always give the same sequence. */
export class Random {
  #state = 0;

  constructor(...seeds) {
    for (const seed of seeds) this.#state = this.#next() ^ seed;
  }

  #next() {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (again ^ (again >>> 16)) >>> 0;
  }

  below = (count) => this.#next() % count;
  chance = (probability) => this.#next() / 2 ** 32 < probability;
  pick = (list) => list[this.below(list.length)];
  some = (list, probability) => list.filter(() => this.chance(probability));
  times = (least, most, make) => Array.from({ length: least + this.below(most - least + 1) }, make);

  /** Runs one of the functions. */
  oneOf = (...makers) => this.pick(makers)();

  /** Runs one function of `[weight, function]` pairs. A weight of 0, `false` or `undefined` rules its function out. */
  weighted = (...choices) => {
    const total = choices.reduce((sum, [weight]) => sum + (weight || 0), 0);
    let left = (this.#next() / 2 ** 32) * total;
    return choices.find(([weight]) => weight && (left -= weight) < 0)[1]();
  };
}
