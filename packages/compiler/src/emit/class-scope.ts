import { idOf, isSealing, type Key, nameOf, type SymbolKey } from '../model.ts';
import type { ClassPlan, MemberPlan, TypePlan } from '../plan/plan.ts';
import type { ModuleScope } from './module.ts';
import { Names } from './names.ts';
import { block, camelCase, isIdentifier, type Lines, literal, property } from './text.ts';

const KEYWORDS =
  'arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally for function if implements import in instanceof interface let new null package private protected public return static super switch this throw true try typeof var void while with yield';
/** What method bodies declare or refer to. A parameter of one of these names gets another. */
const LOCALS = 'Reflect Symbol args call cause hooks level pin result route self source target variant';
/** What constructors, accessors and the functions beside the class declare. No constant may have such a name. */
const OUTER_LOCALS = 'checked given key known method next options others path resolve value';

/** Stands for the key in a function that makes the methods of many members. */
export const ANY_KEY: SymbolKey = { id: 'any', name: 'any', reach: undefined };

/** What the classes of one call site share. */
interface Shared {
  names: Names;
  constants: Map<string, { name: string; lines: Lines }>;
  symbols: Map<string, { name: string; key: SymbolKey }>;
  /** The function that gives each class of a tree, by its index. */
  definers: string[];
}

/** One class in the function that defines it: its constants, its private fields, and how keys are written in it. */
export class ClassScope {
  readonly #fieldNames = new Names(new Set(['constructor']));
  readonly #fieldsById = new Map<string, string>();
  readonly #shared: Shared;
  readonly #reserved: ReadonlySet<string>;
  readonly isSealed: boolean;
  readonly className: string;

  constructor(
    readonly module: ModuleScope,
    readonly plan: ClassPlan,
    className: string,
    root?: ClassScope,
  ) {
    this.#reserved = root ? root.#reserved : new Set(`${KEYWORDS} ${LOCALS} ${module.helpers}`.split(' '));
    this.#shared = root ? root.#shared : this.#share();
    this.className = this.fresh(className);
    this.isSealed = isSealing(plan.api);
  }

  #share(): Shared {
    const members = [this.plan, ...this.plan.branches].flatMap((each) => each.members);
    const parameters = members.flatMap((member) => this.parameters(member));
    const names = new Names(new Set([...this.#reserved, ...OUTER_LOCALS.split(' '), ...parameters]));
    return { names, constants: new Map(), symbols: new Map(), definers: [] };
  }

  /** The scope of another class of the same tree. */
  branch(type: TypePlan, className: string): ClassScope {
    return new ClassScope(this.module, { ...this.plan, ...type }, className, this);
  }

  get definers(): string[] {
    return this.#shared.definers;
  }

  /** Tells what serves one member of this class from what serves its namesakes in the others. */
  idOf({ key }: MemberPlan): string {
    return `${this.className} ${idOf(key)}`;
  }

  fresh(wanted: string): string {
    return this.#shared.names.fresh(wanted);
  }

  /** The declared names of a method's parameters, where they are safe to use. */
  parameters({ parameters }: MemberPlan): string[] {
    const names = new Names(this.#reserved);
    return parameters.map((name, index) => names.fresh(isIdentifier(name) ? name : `arg${index}`));
  }

  /** Declares something once, before the class, and gives its name. */
  constant(id: string, wanted: string, declare: (name: string) => Lines): string {
    const known = this.#shared.constants.get(id);
    if (known) return known.name;
    const name = this.fresh(wanted);
    this.#shared.constants.set(id, { name, lines: declare(name) });
    return name;
  }

  /** A helper for a hot path. CommonJS and test runners make each read of an import a getter call. */
  helper(name: string): string {
    return this.constant(`helper ${name}`, name, (local) => [`const ${local} = ${this.module.helper(name)};`]);
  }

  /** A key for the wrapper's own state. */
  slot(id: string, wanted: string): string {
    const upper = wanted.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toUpperCase();
    return this.constant(`slot ${id}`, upper, (name) => [
      `const ${name} = ${this.module.helper('slot')}(${literal(wanted)});`,
    ]);
  }

  /** A private field. Fields with the same name in `wanted` are told apart by `id`. */
  field(id: string, wanted: string): string {
    const known = this.#fieldsById.get(id);
    const name = known ?? `#${this.#fieldNames.fresh(camelCase(wanted) || 'member')}`;
    this.#fieldsById.set(id, name);
    return name;
  }

  /** A private field of an adapter, outside its constructor. Loose builds make fields public: see `privacy`. */
  fieldOf(self: string, field: string): string {
    return `${this.#privacy()}(${self}).${field}`;
  }

  /** The last statement of an adapter's constructor. */
  returnSealed(): string {
    return `return ${this.module.helper('sealed')}(this, ${this.#privacy()});`;
  }

  #privacy(): string {
    return this.constant('privacy', 'fieldsOf', (name) => [
      `const ${name} = ${this.module.helper('privacy')}(class { #a; a() { return this.#a; } });`,
    ]);
  }

  /** Keys in an array, written as the names of properties. A string would be left behind by `mangleProps`. */
  keysAsRenamed(keys: Key[]): string {
    const nameIn = (key: Key): string => (key === '__proto__' ? `[${literal(key)}]` : this.name(key));
    if (keys.length === 0) return '[]';
    return `${this.module.helper('keysOf')}({ ${keys.map((key) => `${nameIn(key)}: 0`).join(', ')} })`;
  }

  /** A key as a value with which to reach the member, and not only to name it. */
  memberKey(key: Key): string {
    if (!this.isSealed || typeof key !== 'string') return this.key(key);
    return this.constant(`key ${key}`, `${camelCase(key)}Key`, (name) => [
      `const [${name}] = ${this.keysAsRenamed([key])};`,
    ]);
  }

  get fields(): string[] {
    return [...this.#fieldsById.values()];
  }

  /** A key as a value. */
  key(key: Key): string {
    if (typeof key === 'string') return literal(key);
    if (key === ANY_KEY) return 'key';
    if (key.reach?.kind === 'wellKnown' && !this.module.file.shadowsGlobals) return this.module.symbol(key);
    const symbol = this.#shared.symbols.get(idOf(key)) ?? { name: this.fresh(`${camelCase(nameOf(key))}Key`), key };
    this.#shared.symbols.set(idOf(key), symbol);
    return symbol.name;
  }

  /** A key after an object, as in `.get` or `["odd-name"]`. */
  access(key: Key): string {
    return typeof key === 'string' ? property(key) : `[${this.key(key)}]`;
  }

  optionalAccess(key: Key): string {
    return `?.${this.access(key).replace(/^\./, '')}`;
  }

  /** A key as the name of a class member. Only a computed `constructor` is an ordinary one. */
  name(key: Key): string {
    if (typeof key !== 'string' || key === 'constructor') return `[${this.key(key)}]`;
    return isIdentifier(key) ? key : literal(key);
  }

  /** The constants, and a top-level function that fetches the symbols where no name of ours can hide them. */
  declarations(): { inside: Lines[]; outside: Lines } {
    const declared = [...this.#shared.constants.values()].map(({ lines }) => lines);
    const short = declared.filter((lines) => lines.length === 1).flat();
    const symbols = [...this.#shared.symbols.values()];
    let outside: Lines = [];
    if (symbols.length > 0) {
      const fetch = this.module.names.fresh(`symbolsOf${this.className}`);
      outside = block(`function ${fetch}()`, [
        `return [${symbols.map(({ key }) => this.module.symbol(key)).join(', ')}];`,
      ]);
      short.unshift(`const [${symbols.map(({ name }) => name).join(', ')}] = ${fetch}();`);
    }
    if (this.module.file.shadowsGlobals) short.unshift(`const Reflect = ${this.module.helper('globals')}().Reflect;`);
    return { inside: [short, ...declared.filter((lines) => lines.length > 1)], outside };
  }
}
