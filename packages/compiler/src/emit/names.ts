import { pascalCase } from './text.ts';

/** Hands out names that differ from each other and from those that are taken. */
export class Names {
  readonly #given = new Set<string>();
  readonly #counts = new Map<string, number>();

  constructor(readonly taken: ReadonlySet<string>) {}

  fresh(wanted: string): string {
    let count = this.#counts.get(wanted) ?? 1;
    let name = wanted;
    while (this.taken.has(name) || this.#given.has(name)) name = `${wanted}${++count}`;
    this.#counts.set(wanted, count);
    this.#given.add(name);
    return name;
  }

  /** As `fresh`, but asking twice for one name gives the same answer. */
  group(): (wanted: string) => string {
    const given = new Map<string, string>();
    return (wanted) => {
      if (!given.has(wanted)) given.set(wanted, this.fresh(wanted));
      return given.get(wanted) ?? wanted;
    };
  }
}

/** `Store` for `Store<K>`, `Pick<Store, 'get'>` or `typeof store`. */
export function stemOf(typeName: string): string {
  const [, name = ''] =
    /^(?:(?:Pick|Omit|Partial|Required|Readonly)<|typeof |readonly |[\w$]+\.)*([\w$]*)/.exec(typeName) ?? [];
  return pascalCase(name) || 'Object';
}
