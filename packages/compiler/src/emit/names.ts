import { pascalCase } from './text.ts';

/** Hands out names that differ from each other and from those that are taken. */
export class Names {
  readonly #given = new Set<string>();
  readonly #counts = new Map<string, number>();

  constructor(readonly taken: { has(name: string): boolean }) {}

  fresh(wanted: string): string {
    let count = this.#counts.get(wanted) ?? 1;
    let name = wanted;
    while (this.taken.has(name) || this.#given.has(name)) name = `${wanted}${++count}`;
    this.#counts.set(wanted, count);
    this.#given.add(name);
    return name;
  }

  hasGiven(name: string): boolean {
    return this.#given.has(name);
  }
}

/** `Store` for `Store<K>`, `Pick<Store, 'get'>` or `typeof store`. */
export function stemOf(typeName: string): string {
  const [, name = ''] =
    /^(?:(?:Pick|Omit|Partial|Required|Readonly)<|typeof |readonly |[\w$]+\.)*([\w$]*)/.exec(typeName) ?? [];
  return pascalCase(name) || 'Object';
}
