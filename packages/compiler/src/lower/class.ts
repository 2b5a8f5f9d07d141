// A class, and the functions that define it on first use. Function declarations and a bare `var` are hoisted, so they
// work from the end of the file, and during an import cycle.
import { type ClassPlan, isWrapperPlan, type MemberPlan } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import { type Expression, newVariable, type Statement, type Variable } from '../syntax/nodes.ts';
import { lowerAdapterConstructor, takesOptions } from './adapter-constructor.ts';
import { lowerFacts } from './branches.ts';
import { ClassScope } from './class-scope.ts';
import { isCompact, lengthsOf, lowerCompactMethods } from './compact.ts';
import { lowerMember } from './member.ts';
import type { ModuleScope } from './module-scope.ts';
import { lowerProbe } from './stored.ts';
import { camelCase, stemOf } from './words.ts';
import { lowerWrapperConstructor, open, signatureOf } from './wrapper-constructor.ts';

/** Top-level code, and the expression by which the call site reaches it. */
export interface Lowered {
  expression: Expression;
  statements: Statement[];
}

const SUFFIXES: Record<ClassPlan['api'], string> = {
  wrap: 'Wrapper',
  instrument: 'Wrapper',
  Shape: 'Wrapper',
  Wrapper: 'Wrapper',
  delegate: 'Delegate',
  adapt: 'Adapter',
  adapter: 'Adapter',
  combine: 'Combination',
};

/** The class as the runtime completes it. A method takes `...args`, so it gets its length here. */
function completed(scope: ClassScope, isRoot: boolean): Expression {
  const { plan, module } = scope;
  const hasLength = (member: MemberPlan): boolean =>
    member.form === 'method' && member.parameters.length > 0 && !isCompact(scope, member);
  const methods = plan.members.filter(hasLength);
  const Class =
    methods.length > 0 ? b.call(module.helper('withLengths'), [scope.class, lengthsOf(scope, methods)]) : scope.class;
  if (isWrapperPlan(plan)) {
    if (!plan.unnamed || !isRoot) return b.call(module.helper('wrapperClass'), [Class]);
    return b.call(module.helper('openWrapperClass'), [Class, ...b.when(plan.api === 'Wrapper', b.literal(true))]);
  }
  const data = scope.renamedKeys(plan.members.filter(({ form }) => form === 'data').map(({ key }) => key));
  const isExposed = plan.kind === 'adapter' && plan.expose;
  return b.call(module.helper('adapterClass'), [Class, data, ...b.when(isExposed, b.literal(true))]);
}

/** The class, and the statements that go with it. */
function declareClass(scope: ClassScope, construction: b.ClassMember[]): Statement[] {
  const { members } = scope.plan;
  const written = members.flatMap((member) => (isCompact(scope, member) ? [] : lowerMember(scope, member)));
  const compact = members.filter((member) => isCompact(scope, member));
  const body = [...scope.fields.map(b.field), ...construction, ...lowerProbe(scope), ...lowerFacts(scope), ...written];
  return [b.declareClass(scope.class, body), ...lowerCompactMethods(scope, compact)];
}

/** For each branch of a tree, a function that defines its class when an object of that type is first reached. */
function declareBranches(root: ClassScope): Statement[] {
  if (root.plan.kind !== 'opened' || root.tree !== true) return [];
  const scopes = root.plan.branches.map((type) => root.branch(type, `${stemOf(type.typeName)}Wrapper`));
  root.definers.push(...[root, ...scopes].map((scope) => newVariable(`get${scope.class.name}`)));
  const [first, ...others] = root.definers as [Variable, ...Variable[]];
  const definitions = scopes.flatMap((scope, index) => {
    const cache = newVariable(`${camelCase(scope.class.name)}Class`, { isAssigned: true });
    const body = [
      b.branch(cache, [b.returning(cache)]),
      ...declareClass(scope, []),
      b.returning(b.assignment(cache, completed(scope, false))),
    ];
    return [b.declare('let', cache), b.constant(others[index] as Variable, b.arrow([], body))];
  });
  return [b.constant(first, b.arrow([], root.class)), ...definitions];
}

export interface Definition {
  scope: ClassScope;
  /** The function that defines the class. */
  define: Variable;
  declaration: Statement;
}

export function lowerDefinition(module: ModuleScope, plan: ClassPlan): Definition {
  const scope = new ClassScope(module, plan, stemOf(plan.typeName) + SUFFIXES[plan.api]);
  const options = newVariable('options');
  const branches = declareBranches(scope);
  const construction = isWrapperPlan(plan)
    ? lowerWrapperConstructor(scope, plan)
    : lowerAdapterConstructor(scope, plan, options);
  const body = [...branches, ...declareClass(scope, construction)];
  const [completion, Class] = [completed(scope, true), newVariable('Class')];
  const isNamed = plan.api === 'adapter';
  const named = b.call(module.helper('nameClass'), [Class, b.chain(b.member(options, 'name', true))]);
  const result = isNamed ? [b.constant(Class, completion), b.returning(named)] : [b.returning(completion)];
  const name = `define${scope.class.name}`;
  const define = isNamed ? module.exposed(name) : newVariable(name);
  const statements = [...scope.constants, ...body, ...result];
  return { scope, define, declaration: b.declareFunction(define, b.when(isNamed, options), statements) };
}

/** The parameters and the body of the function that takes the place of the API's own. */
function factoryOf(scope: ClassScope, Class: Expression): [Variable[], Statement[]] {
  const { plan } = scope;
  const construct = (parameters: Variable[]): [Variable[], Statement[]] => [
    parameters,
    [b.returning(b.construct(Class, parameters))],
  ];
  if (!isWrapperPlan(plan)) {
    const source = newVariable(plan.kind === 'adapter' ? 'source' : 'sources');
    const parameters = [source, ...b.when(takesOptions(plan), newVariable('options'))];
    if (!plan.plain) return construct(parameters);
    return [parameters, [b.returning(b.call(scope.module.helper('plain'), [b.construct(Class, parameters)]))]];
  }
  const [making, parameters] = signatureOf(scope, plan);
  return plan.kind === 'opened' ? [parameters, open(scope, plan, Class, making)] : construct(parameters);
}

export function lowerClass(module: ModuleScope, plan: ClassPlan): Lowered {
  const { api } = plan;
  const { scope, define, declaration } = lowerDefinition(module, plan);
  // Each evaluation of `adapter` is meant to return a new class.
  if (api === 'adapter') return { expression: b.reference(define), statements: [declaration] };

  const cache = newVariable(`${camelCase(scope.class.name)}Class`, { isAssigned: true });
  const Class = b.assignment(cache, b.call(define), '??=');
  const isBase = api === 'Wrapper';
  const entry = module.exposed(isBase ? `get${scope.class.name}` : api + stemOf(plan.typeName));
  const [parameters, body] = isBase ? [[], [b.returning(Class)]] : factoryOf(scope, Class);
  return {
    // The annotation lets a bundler drop a subclass that nothing uses, and all that it would bring.
    expression: isBase
      ? { ...b.call(entry), leadingComments: [{ type: 'Block', value: ' @__PURE__ ' }] }
      : b.reference(entry),
    statements: [b.declare('var', cache), b.declareFunction(entry, parameters, body), declaration],
  };
}
