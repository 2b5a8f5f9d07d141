import { idOf, isSealing, type Key, nameOf, type SymbolKey } from '../model.ts';
import {
  type ClassPlan,
  type Flag,
  type HookPlan,
  isWrapperPlan,
  type MemberPlan,
  type TypePlan,
  treeOf,
} from '../plan/plan.ts';
import { nodesIn } from '../tree.ts';
import type { ModuleScope } from './module.ts';
import { Names, stemOf } from './names.ts';
import { block, camelCase, isIdentifier, type Lines, literal, property } from './text.ts';

const KEYWORDS = new Set(
  'Symbol arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally for function if implements import in instanceof interface let new null package private protected public return static super switch this throw true try typeof undefined var void while with yield'.split(
    ' ',
  ),
);
/** What the methods, the constructor and the accessors declare. No constant of the class may have such a name. */
const LOCALS =
  'args call checked hooks known level method next options pin resolve result route self source sources target value'.split(
    ' ',
  );

/** What the classes of one call site share. */
interface Shared {
  names: Names;
  constants: Map<string, { name: string; lines: Lines }>;
  symbols: Map<string, { name: string; key: SymbolKey }>;
  /** The function that gives each class of a tree, by its index. */
  definers: string[];
}

/** The names that inlined hooks use or declare, which no constant of the class may hide or take from them. */
function namesInHooks(hooks: HookPlan): string[] {
  const planned =
    hooks.kind === 'layers'
      ? hooks.layers.flatMap((each) => (each.kind === 'known' ? Object.values(each.hooks) : []))
      : [];
  const nodes = nodesIn(planned.map((hook) => (hook.kind === 'inline' ? hook.body : [])));
  return nodes.flatMap((node) => (node.kind === 'outer' || node.kind === 'variable' ? node.name : []));
}

/** One class in the function that defines it: its constants, its private fields, and how keys are written in it. */
export class ClassScope {
  readonly #fieldNames = new Names(new Set(['constructor']));
  readonly #fieldsById = new Map<string, string>();
  readonly #shared: Shared;
  readonly isSealed: boolean;
  readonly className: string;
  readonly hooks: HookPlan;
  readonly tree: Flag;
  readonly unwraps: boolean;
  /** Whether each member finds the target itself. The class of an opened delegate has a getter for it. */
  readonly resolvesItself: boolean;

  constructor(
    readonly module: ModuleScope,
    readonly plan: ClassPlan,
    className: string,
    root?: ClassScope,
  ) {
    this.isSealed = isSealing(plan.api);
    this.hooks = isWrapperPlan(plan) ? plan.hooks : { kind: 'none' };
    this.tree = treeOf(plan);
    this.unwraps = isWrapperPlan(plan) && plan.unwraps;
    this.resolvesItself = plan.api === 'delegate' && plan.kind === 'constructed';
    this.#shared = root ? root.#shared : this.#share();
    this.className = this.fresh(className);
  }

  #share(): Shared {
    const taken = new Set([...LOCALS, this.module.helpers, ...namesInHooks(this.hooks)]);
    const names = new Names({ has: (name) => taken.has(name) || KEYWORDS.has(name) });
    return { names, constants: new Map(), symbols: new Map(), definers: [] };
  }

  /** The scope of another class of the same tree. */
  branch(type: TypePlan, className: string): ClassScope {
    return new ClassScope(this.module, { ...this.plan, ...type }, className, this);
  }

  get definers(): string[] {
    return this.#shared.definers;
  }

  fresh(wanted: string): string {
    return this.#shared.names.fresh(wanted);
  }

  /** Whether a variable of this name would hide something that the class needs. */
  isTaken(name: string): boolean {
    return KEYWORDS.has(name) || name === this.module.helpers || this.#shared.names.hasGiven(name);
  }

  /** What a method calls its receiver. The engine's "queue.pop is not a function" then names the type. */
  get targetName(): string {
    if (this.isSealed) return 'source';
    const name = camelCase(stemOf(this.plan.typeName));
    return name === 'object' || LOCALS.includes(name) || this.isTaken(name) ? 'target' : name;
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
    const upper = (camelCase(wanted) || 'kept').replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toUpperCase();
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

  sourceField(receiver: string): string {
    return this.field(`source ${receiver}`, receiver);
  }

  /** The private field that holds a part of a member's entry in `map`. */
  routeField({ key }: MemberPlan, part: string): string {
    return this.field(`${idOf(key)} ${part}`, `${nameOf(key)} ${part}`);
  }

  /** The function that gives what holds an adapter's private fields. Loose builds make fields public: see `privacy`. */
  get privacy(): string {
    return this.constant('privacy', 'fieldsOf', (name) => [
      `const ${name} = ${this.module.helper('privacy')}(class { #a; a() { return this.#a; } });`,
    ]);
  }

  /** A key as the name of a property in an object literal. */
  propertyName(key: Key): string {
    return key === '__proto__' ? `[${literal(key)}]` : this.name(key);
  }

  /** Keys in an array, written as the names of properties. A string would be left behind by `mangleProps`. */
  keysAsRenamed(keys: Key[]): string {
    if (keys.length === 0) return '[]';
    return `${this.module.helper('keysOf')}({ ${keys.map((key) => `${this.propertyName(key)}: 0`).join(', ')} })`;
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
    return { inside: [short, ...declared.filter((lines) => lines.length > 1)], outside };
  }
}
