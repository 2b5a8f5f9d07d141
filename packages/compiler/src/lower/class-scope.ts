import { idOf, isSealing, type Key, nameOf } from '../model.ts';
import {
  type ClassPlan,
  type Flag,
  type HookPlan,
  isWrapperPlan,
  type MemberPlan,
  type Stored,
  type TypePlan,
  treeOf,
} from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import { type ES, type Expression, newVariable, type Statement, type Variable } from '../syntax/nodes.ts';
import type { Helper, ModuleScope } from './module-scope.ts';
import { camelCase, stemOf, upperCase } from './words.ts';

/** Things that are made on first use, each for one key. */
class Declarations<K> extends Map<K, { variable: Variable; declaration: Statement }> {
  variableFor(key: K, name: string, declare: (variable: Variable) => Statement): Variable {
    const known = this.get(key);
    if (known) return known.variable;
    const variable = newVariable(name);
    this.set(key, { variable, declaration: declare(variable) });
    return variable;
  }
}

/** What the classes of one call site share. */
interface Shared {
  helpers: Declarations<Helper>;
  symbols: Declarations<string>;
  renamedKeys: Declarations<string>;
  slots: Declarations<Stored>;
  others: Declarations<'privacy' | 'create' | 'probeKey' | 'probe'>;
  /** The function that returns each class of a tree, by its index. */
  definers: Variable[];
}

/** One class in the function that defines it: its constants, its private fields, and how keys are written in it. */
export class ClassScope {
  readonly #fields = new Map<string, Variable>();
  readonly #shared: Shared;
  readonly class: Variable;
  readonly isSealed: boolean;
  readonly hooks: HookPlan;
  readonly tree: Flag;
  readonly unwraps: boolean;
  /** Whether each member finds the target itself. The class of an opened delegate has a getter for it. */
  readonly resolvesItself: boolean;
  /** What a method calls its receiver. The engine's "queue.pop is not a function" then names the type. */
  readonly targetName: string;

  constructor(
    readonly module: ModuleScope,
    readonly plan: ClassPlan,
    className: string,
    root?: ClassScope,
  ) {
    this.class = newVariable(className);
    this.isSealed = isSealing(plan.api);
    this.hooks = isWrapperPlan(plan) ? plan.hooks : { kind: 'none' };
    this.tree = treeOf(plan);
    this.unwraps = isWrapperPlan(plan) && plan.unwraps;
    this.resolvesItself = plan.api === 'delegate' && plan.kind === 'constructed';
    const typeName = camelCase(stemOf(plan.typeName));
    this.targetName = this.isSealed ? 'source' : typeName.replace(/^object$/, 'target');
    this.#shared = root
      ? root.#shared
      : {
          helpers: new Declarations(),
          symbols: new Declarations(),
          renamedKeys: new Declarations(),
          slots: new Declarations(),
          others: new Declarations(),
          definers: [],
        };
  }

  /** The scope of another class of the same tree. */
  branch(type: TypePlan, className: string): ClassScope {
    return new ClassScope(this.module, { ...this.plan, ...type }, className, this);
  }

  get definers(): Variable[] {
    return this.#shared.definers;
  }

  /** The constants that have been asked for, to stand before the class. */
  get constants(): Statement[] {
    const { symbols, helpers, renamedKeys, slots, others } = this.#shared;
    return [symbols, helpers, renamedKeys, slots, others].flatMap((each) =>
      [...each.values()].map(({ declaration }) => declaration),
    );
  }

  /** A helper for a hot path. CommonJS and test runners make each read of an import a getter call. */
  helper(name: Helper): Variable {
    return this.#shared.helpers.variableFor(name, name, (local) => b.constant(local, this.module.helper(name)));
  }

  /** The key under which a wrapper stores a value. */
  slot(stored: Stored): Variable {
    return this.#shared.slots.variableFor(stored, upperCase(stored.name) || 'SLOT', (local) =>
      b.constant(local, b.call(this.module.helper('slot'), [b.literal(stored.name)])),
    );
  }

  /** An object on the class's prototype, and its key. */
  get probe(): { key: Variable; value: Variable } {
    const { others } = this.#shared;
    const slot = b.call(this.module.helper('slot'), [b.literal('probe')]);
    return {
      key: others.variableFor('probeKey', 'PROBE', (local) => b.constant(local, slot)),
      value: others.variableFor('probe', 'probe', (local) => b.constant(local, b.object({}))),
    };
  }

  /** The class that the option `create` names. */
  sourceClass(options: Variable): Variable {
    const checked = b.call(this.module.helper('checkFunction'), [b.member(options, 'create'), b.literal('create')]);
    return this.#shared.others.variableFor('create', 'Source', (local) => b.constant(local, checked));
  }

  /** The function that returns what holds an adapter's private fields. Loose builds make fields public: see `privacy`. */
  get privacy(): Variable {
    return this.#shared.others.variableFor('privacy', 'fieldsOf', (local) => {
      const field = newVariable('#a');
      const probe = b.classExpression([
        b.field(field),
        b.method('method', 'a', [], [b.returning(b.member(b.THIS, field))]),
      ]);
      return b.constant(local, b.call(this.module.helper('privacy'), [probe]));
    });
  }

  #field(facts: string[], name: string): Variable {
    const key = JSON.stringify(facts);
    const field = this.#fields.get(key) ?? newVariable(`#${camelCase(name) || 'member'}`);
    this.#fields.set(key, field);
    return field;
  }

  sourceField(receiver: string): Variable {
    return this.#field(['source', receiver], receiver);
  }

  /** The private field that holds a part of a member's entry in `map`. */
  routeField({ key }: MemberPlan, part: string): Variable {
    return this.#field(['route', idOf(key), part], `${nameOf(key)} ${part}`);
  }

  /** The private field that holds an adapter's detached methods. */
  get boundField(): Variable {
    return this.#field(['bound'], 'bound');
  }

  get fields(): Variable[] {
    return [...this.#fields.values()];
  }

  /** A private field of an adapter. */
  readField(self: b.Value, field: Variable): ES.MemberExpression {
    return b.member(b.call(this.privacy, [self]), field);
  }

  /** Some of the wrapper's own state, under one of the runtime's keys. */
  state(self: b.Value, key: Helper): ES.MemberExpression {
    return b.member(self, this.helper(key));
  }

  /** A key as it is written after an object. */
  key(key: Key): b.Key {
    if (typeof key === 'string') return key;
    if (key.reach?.kind === 'wellKnown' && !this.module.file.declares('Symbol')) return this.module.symbol(key);
    return this.#shared.symbols.variableFor(idOf(key), `${camelCase(nameOf(key))}Key`, (local) =>
      b.constant(local, this.module.symbol(key)),
    );
  }

  /** A key as a value. */
  keyValue(key: Key): Expression {
    const written = this.key(key);
    return typeof written === 'string' ? b.literal(written) : b.expression(written);
  }

  /** A key as the name of a class member. Only a computed `constructor` is an ordinary one. */
  memberName(key: Key): b.Key {
    return key === 'constructor' ? b.literal(key) : this.key(key);
  }

  /** A key as the name of a property in an object literal. Only a computed `__proto__` is an ordinary one. */
  propertyName(key: Key): b.Key {
    return key === '__proto__' ? b.literal(key) : this.key(key);
  }

  /** Keys in an array, written as the names of properties. A string would be left behind by `mangleProps`. */
  renamedKeys(keys: Key[]): Expression {
    if (keys.length === 0) return b.array([]);
    const holder = b.object(keys.map((key) => b.property(this.propertyName(key), b.literal(0))));
    return b.call(this.module.helper('keysOf'), [holder]);
  }

  /** A key as a value with which to reach the member, and not only to name it. */
  reachingKey(key: Key): b.Value {
    if (!this.isSealed || typeof key !== 'string') return this.keyValue(key);
    return this.#shared.renamedKeys.variableFor(key, `${camelCase(key)}Key`, (local) =>
      b.constant({ type: 'ArrayPattern', elements: [b.reference(local)] }, this.renamedKeys([key])),
    );
  }
}
