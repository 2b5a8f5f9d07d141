// What the code of one method can name.
import { nameOf } from '../model.ts';
import type { MemberPlan, Stored } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import { type Expression, newVariable, noted, type Statement, type Variable } from '../syntax/nodes.ts';
import type { ClassScope } from './class-scope.ts';
import { readStored } from './stored.ts';

const keyLiteral = (text: string): Expression => noted(b.literal(text), { key: 'string', isDerived: true });

export class Frame {
  /** The parameter that a detached method has in place of `this`, and the function that it may have been left with. */
  readonly selfVariable = newVariable('self');
  readonly pin = newVariable('pin');
  readonly args = newVariable('args');
  /** The function in `map` that serves a member of an adapter. */
  readonly route = newVariable('route');
  readonly self: Expression;
  readonly target: Variable;
  /** The wrapper's state is read first, since a hook may hold a function with a `this` of its own. */
  readonly #reads = new Map<Stored | 'level' | 'path', [Variable, Expression]>();

  constructor(
    readonly scope: ClassScope,
    readonly member: MemberPlan,
  ) {
    const variable = this.selfVariable;
    this.self = member.form === 'method' ? noted(b.THIS, { variable }) : b.reference(variable);
    this.target = newVariable(scope.targetName);
  }

  #read(key: Stored | 'level' | 'path', name: string, value: () => Expression): Variable {
    const read = this.#reads.get(key) ?? [newVariable(name), b.pure(value())];
    this.#reads.set(key, read);
    return read[0];
  }

  /** The declarations of the state that has been asked for so far. Each is only returned once. */
  takeReads(): Statement[] {
    const reads = [...this.#reads.values()].map(([variable, value]) => b.constant(variable, value));
    this.#reads.clear();
    return reads;
  }

  /** What the runtime made of the options. */
  get level(): Variable {
    return this.#read('level', 'level', () => this.scope.state(this.self, 'HOOKS'));
  }

  stored(stored: Stored): Variable {
    return this.#read(stored, stored.name, () => readStored(this.scope, this.self, stored));
  }

  /** `call.method`. */
  get method(): Expression {
    const { key } = this.member;
    return typeof key === 'string' ? keyLiteral(key) : noted(this.scope.keyValue(key), { key: 'symbol', isPure: true });
  }

  /** The last step of `call.path`. The dot in a well-known symbol's name is part of its description. */
  get #step(): Expression {
    const { scope, member } = this;
    const { key } = member;
    if (typeof key === 'string' || key.reach?.kind === 'wellKnown') return keyLiteral(nameOf(key));
    return b.pure(b.call(scope.helper('nameOf'), [scope.keyValue(key)]));
  }

  /**
   * `call.path`. One class serves every path to its type, but most types have just one. For that path a method with
   * inlined hooks has a literal, which saves it from joining two strings at each call.
   */
  get path(): Expression {
    const { scope, self } = this;
    const step = this.#step;
    if (scope.tree !== true) return step;
    const read = (): Expression => {
      const joined = b.binary(scope.state(self, 'PATH'), '+', step);
      if (step.type !== 'Literal' || scope.hooks.kind !== 'layers') return joined;
      return b.conditional(scope.state(self, 'ON_FIRST_PATH'), b.literal(`${scope.plan.path}${step.value}`), joined);
    };
    return b.reference(this.#read('path', 'path', read));
  }
}
