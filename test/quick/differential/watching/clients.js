// Generates the source of clients that have entities, an identity map, handles and batches.
import fc from 'fast-check';

/** The members of an entity. One that can both save itself and reach the client is only known by its class. */
const ENTITIES = {
  bare: { members: '' },
  'with a helper': { members: 'label() { return this.name.toUpperCase(); }' },
  'with a helper and its client': {
    members: 'db?: object; label() { return this.name.trim(); }',
    link: 'row.db = this;',
  },
  'with private data': { members: '#tags = new Set<string>(); has(tag: string) { return this.#tags.has(tag); }' },
  'that saves itself': { members: 'async save() {}', isRowOnlyLater: true },
  'that saves itself through its client': {
    members: 'db?: any; async save() { await this.db.save([this]); }',
    link: 'row.db = this;',
    needsClass: true,
  },
};

/** Each defines `makePart`, and `isOwn`, which only an original passes. */
const HANDLES = {
  'a class with a parent': `
    class Part { constructor(readonly parent: object) {} async get() { return 1; } }
    const makePart = (parent: object) => new Part(parent);
    const isOwn = (part: any, parent: object) => part.parent === parent;`,
  'a class with private state': `
    class Part { #parent: object; constructor(parent: object) { this.#parent = parent; } async get() { return 1; }
      static isOwn(part: any, parent: object) { return #parent in part && part.#parent === parent; } }
    const makePart = (parent: object) => new Part(parent);
    const isOwn = Part.isOwn;`,
  'a closure': `
    const parents = new WeakMap<object, object>();
    function makePart(parent: object) { const part = { get: async () => 1 }; parents.set(part, parent); return part; }
    const isOwn = (part: any, parent: object) => parents.get(part) === parent;`,
};

export const clients = fc.record({
  entity: fc.constantFrom(...Object.keys(ENTITIES)),
  handle: fc.constantFrom(...Object.keys(HANDLES)),
  takesClass: fc.boolean(),
  isGeneric: fc.boolean(),
});

export function sourceOf({ entity, handle, takesClass, isGeneric }) {
  const { members, link = '', needsClass, isRowOnlyLater } = ENTITIES[entity];
  const [parameter, result] = isGeneric ? ['<T>', 'T'] : ['', 'Row'];
  return `import { instrument } from 'wrapless';
import { timed } from 'wrapless/hooks';
export class Row { name = 'a'; other?: Row; constructor(public id = 0) {} ${members} }
${HANDLES[handle]}
export class Client {
  readonly main = makePart(this);
  readonly parts: Record<string, ReturnType<typeof makePart>> = { first: makePart(this) };
  kept: unknown;
  #rows = new Map<number, Row>();
  #row(id: number): any {
    const row = this.#rows.get(id) ?? new Row(id);
    ${link}
    return this.#rows.set(id, row).get(id);
  }
  reference${parameter}(_kind: unknown, id: number): ${result} { return this.#row(id); }
  async find${parameter}(_kind: unknown, id: number): Promise<${result}> { return this.#row(id); }
  load${parameter}(_kind: unknown, id: number, done: (error: Error | null, row: ${result}) => void) { done(null, this.#row(id)); }
  async all() { return [...this.#rows.values()]; }
  async save(rows: Row[]) { return new Set(rows.flatMap((row) => [row, row.other ?? row])).size; }
  part() { return makePart(this); }
  async open() { return makePart(this); }
  async within(work: (part: ReturnType<typeof makePart>) => Promise<void>) { await work(makePart(this)); }
  async batch(writes: unknown, partsIn: (writes: any) => unknown[]) { return partsIn(writes).filter((part) => isOwn(part, this)).length; }
  keep(value: unknown) { const isSame = this.kept === value; this.kept = value; return isSame; }
  echo(value: any) { return value; }
  async nest(value: any) { return { value }; }
  hand(value: any, visit: (item: any) => void) { visit(value); }
}
export const kind: unknown = ${takesClass || needsClass ? 'Row' : "'Row'"};
export const hasReferences = ${takesClass || !isRowOnlyLater};
export const watch = (client: Client, report: () => void) => instrument(client, [timed(report), { operations: true }]);
`;
}
