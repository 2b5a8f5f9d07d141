import { refuse } from '@wrapless/runtime/internal';

/** The names of one template's variants. Holds only strings, so that it keeps no class alive. */
export class Names {
  readonly #chosen = new Set<string>();
  readonly #counts = new Map<string, number>();

  /** Takes a name for one argument list, for good unless it is released. */
  claim(name: unknown): string {
    if (typeof name !== 'string' || !name) refuse("a variant's name", 'a string that is not empty', name);
    if (this.#chosen.has(name)) {
      throw new Error(
        `wrapless: a variant with other arguments is already named '${name}'. ` +
          'Make the name depend on every argument that differs',
      );
    }
    this.#chosen.add(name);
    return name;
  }

  release(name: string): void {
    this.#chosen.delete(name);
  }

  /** `Stem`, then `Stem_2`, `Stem_3`. The arguments stay out of it, since they may be secrets. */
  generate(stem: string): string {
    const count = (this.#counts.get(stem) ?? 0) + 1;
    this.#counts.set(stem, count);
    return count === 1 ? stem : `${stem}_${count}`;
  }
}
