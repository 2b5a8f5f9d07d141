// What the code of one method can name.
import type { ClassScope } from '../emit/class-scope.ts';
import { nameOf } from '../model.ts';
import type { Kept, MemberPlan } from '../plan/plan.ts';
import {
  declare,
  type Expr,
  js,
  operation,
  type Statement,
  THIS,
  type Variable,
  variable,
  variablesIn,
} from '../tree.ts';
import { type MethodNames, nameLiteral } from './specialise.ts';

/** What a detached method has in place of `this`, and the function that it may have been left with. */
export const SELF = variable('self');
export const PIN = variable('pin');
/** What the runtime made of the options. */
export const LEVEL = variable('level');

export const pure = (code: Expr): Expr => operation('pure', code);

export class Frame {
  readonly self: Variable;
  readonly target: Variable;
  readonly path = variable('path');
  #count = 0;

  constructor(
    readonly scope: ClassScope,
    readonly member: MemberPlan,
  ) {
    this.self = member.form === 'method' ? THIS : SELF;
    this.target = variable(scope.targetName, 'target');
  }

  /** A variable that is no other. */
  fresh(name: string): Variable {
    return variable(name, `${name} ${++this.#count}`);
  }

  /** The method's key as a value. */
  get method(): Expr {
    const { key } = this.member;
    return typeof key === 'string' ? nameLiteral(key) : operation('symbol', js`${this.scope.key(key)}`);
  }

  /** The dot in a well-known symbol's name is part of its description. */
  get #ownPath(): Expr {
    const { scope, member } = this;
    const { key } = member;
    if (typeof key === 'string' || key.reach?.kind === 'wellKnown') return nameLiteral(nameOf(key));
    return pure(js`${scope.helper('nameOf')}(${scope.key(key)})`);
  }

  get names(): MethodNames {
    return { method: this.method, path: this.scope.tree === true ? this.path : this.#ownPath };
  }

  state(key: string): Expr {
    return pure(js`${this.self}[${this.scope.helper(key)}]`);
  }

  #kept({ variable: { id, name } }: Kept, index: number): Expr {
    const { scope, self } = this;
    if (scope.plan.kind !== 'opened') return js`${self}[${scope.slot(id, name)}]`;
    return js`${this.state('HOOKS')}${scope.tree === true ? '.tree.options' : ''}.kept[${`${index}`}]`;
  }

  /**
   * Reads what some statements use of the wrapper's state. This is done first, since a hook may hold a function with a
   * `this` of its own.
   */
  readState(body: Statement[]): (Statement & { target: Variable })[] {
    const { hooks } = this.scope;
    const used = new Set(variablesIn(body).map(({ id }) => id));
    const read = (target: Variable, value: () => Expr) =>
      used.has(target.id) ? [{ ...declare(target, value()), target }] : [];
    return [
      ...read(LEVEL, () => this.state('HOOKS')),
      ...read(this.path, () => js`${this.state('PATH')} + ${this.#ownPath}`),
      ...(hooks.kind === 'layers' ? hooks.kept : []).flatMap((each, index) =>
        read(each.variable, () => this.#kept(each, index)),
      ),
    ];
  }
}
