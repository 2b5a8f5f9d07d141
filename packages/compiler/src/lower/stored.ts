// How a wrapper comes by what its methods need of the options.
import type { ConstructedPlan, Expectation, Place, Reading, Stored } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import { type ES, type Expression, newVariable, type Statement, type Variable } from '../syntax/nodes.ts';
import type { ClassScope } from './class-scope.ts';
import type { Helper } from './module-scope.ts';

/** The variables of a function that makes a wrapper. */
export interface Making {
  /** The target, or the function that resolves it. */
  first: Variable;
  options: Variable;
  /** The runtime's copy of the options. */
  checked: Variable;
  /** The parameter for each variable that a hook at the call captures. */
  captured: Map<Stored, Variable>;
}

export const storedBy = ({ hooks }: ClassScope): Stored[] => (hooks.kind === 'layers' ? hooks.stored : []);

export function newMaking(scope: ClassScope, first: string): Making {
  const captured = storedBy(scope).filter(({ kind }) => kind === 'argument');
  return {
    first: newVariable(first),
    options: newVariable('options'),
    checked: newVariable('checked'),
    captured: new Map(captured.map((each) => [each, newVariable(each.name)])),
  };
}

/** The property that holds a value where the runtime makes the wrapper. The number keeps equal names apart. */
export const storedName = (scope: ClassScope, stored: Stored): string =>
  `${stored.name}_${storedBy(scope).indexOf(stored)}`;

const isCaptured = ({ kind }: Stored): boolean => kind === 'argument' || kind === 'property' || kind === 'scope';

/**
 * A Proxy such as Vue's `reactive` wraps each object that is read through it, and a hook has to get the very value that
 * it captured. The class's probe tells whether there is such a Proxy, and engines fold that test away where there is none.
 */
export function readStored(scope: ClassScope, self: Expression, stored: Stored): Expression {
  if (scope.plan.kind === 'opened') return b.member(scope.state(self, 'STORED'), storedName(scope, stored));
  const slot = scope.slot(stored);
  if (!isCaptured(stored)) return b.member(self, slot);
  const { key, value } = scope.probe;
  const isDirect = b.binary(b.member(self, key), '===', value);
  return b.conditional(isDirect, b.member(self, slot), b.call(scope.helper('readRaw'), [self, slot]));
}

/** The getter that `readStored` tests. */
export function lowerProbe(scope: ClassScope): b.ClassMember[] {
  if (scope.plan.kind === 'opened' || !storedBy(scope).some(isCaptured)) return [];
  return [b.method('get', scope.probe.key, [], [b.returning(scope.probe.value)])];
}

const nonEmpty = (object: ES.ObjectExpression): Expression[] => b.when(object.properties.length > 0, object);

/** The call by which the runtime checks and copies the options. */
export function readOptions({ module, plan }: ClassScope, reading: Reading, { options }: Making): Expression {
  const { watches, operations, lacks, closed } = reading;
  const abilities = b.object({
    lacks: lacks.length > 0 && b.array(lacks.map(b.literal)),
    watch: watches && module.helper('watchOutcome'),
    operations: operations && module.helper('operations'),
    defaults: plan.api === 'instrument' && module.helper('INSTRUMENT_DEFAULTS'),
  });
  const read = b.call(module.helper('takeHooks'), [options, ...nonEmpty(abilities)]);
  const keys = closed.map((key) => (typeof key === 'string' ? b.literal(key) : module.symbol(key)));
  return keys.length > 0 ? b.call(module.helper('refuseMembers'), [read, b.array(keys)]) : read;
}

function setAt(scope: ClassScope, { options }: Making, place: Place): Expression {
  // An opened class has its symbols in the function that defines it, and its options outside.
  const keyOf = (step: Place[number]): b.Key => {
    if (typeof step === 'number') return b.literal(step);
    return typeof step === 'string' || scope.plan.kind !== 'opened' ? scope.key(step) : scope.module.symbol(step);
  };
  return place.reduce<Expression>((object, step) => b.member(object, keyOf(step)), b.reference(options));
}

function levelOf({ module, hooks, unwraps }: ClassScope, set: Expression): Expression {
  const settle = hooks.kind === 'layers' ? hooks.settle : 'promises';
  const abilities = b.object({
    watch: unwraps && module.helper('watchOutcome'),
    defaults: settle !== 'promises' && b.object({ settle: b.literal(settle) }),
  });
  // In a list, `false` stands for no set.
  return b.call(module.helper('takeHooks'), [b.array([set]), ...nonEmpty(abilities)]);
}

export function storedValue(scope: ClassScope, making: Making, stored: Stored): b.Value {
  const { module } = scope;
  if (stored.kind === 'argument') return making.captured.get(stored) as Variable;
  const set = setAt(scope, making, stored.place);
  if (stored.kind === 'set') return set;
  if (stored.kind === 'scope') return b.member(set, module.helper('CAPTURED'));
  if (stored.kind === 'level') return levelOf(scope, set);
  if (stored.kind === 'property')
    return { ...b.member(b.member(set, module.helper('CAPTURED')), 'name'), property: b.name(stored.captured) };
  return stored.isOpaque
    ? b.call(module.helper('readHook'), [set, b.literal(stored.name)])
    : b.member(set, stored.name);
}

function testOf(scope: ClassScope, making: Making, expected: Expectation): Expression {
  // The function that opens a wrapper stands outside the one that defines its class.
  const test = (name: Helper, ...wanted: Expression[]): Expression =>
    b.call(scope.plan.kind === 'opened' ? scope.module.helper(name) : scope.helper(name), [
      setAt(scope, making, expected.place),
      ...wanted,
    ]);
  if (expected.kind === 'length') return test('hasLength', b.literal(expected.length));
  if (expected.kind === 'hooks')
    return test('hasJust', b.object(expected.names.map((name) => b.property(name, b.literal(true)))));
  const lists = expected.lists?.map(([option, names]) => b.property(option, b.array(names.map(b.literal))));
  return test('hasStamp', b.literal(expected.stamp), ...(lists ? [b.object(lists)] : []));
}

/** Whether the sets from elsewhere are those that the methods were made for, if there are any. */
export function areAsExpected(scope: ClassScope, making: Making): Expression | undefined {
  const tests = (scope.hooks.kind === 'layers' ? scope.hooks.expects : []).map((each) => testOf(scope, making, each));
  return tests.length > 0 ? tests.reduce((all, test) => b.logical(all, '&&', test)) : undefined;
}

/** What a wrapper only has if they are. */
export function proofOf(scope: ClassScope): Variable | undefined {
  if (scope.hooks.kind !== 'layers' || scope.hooks.expects.length === 0) return undefined;
  if (scope.plan.kind === 'opened') return scope.helper('STORED');
  return scope.slot(storedBy(scope).find(({ kind }) => kind === 'set' || kind === 'scope') as Stored);
}

export const readsOnMismatch = ({ hooks }: ClassScope): boolean => hooks.kind === 'layers' && hooks.readsOnMismatch;

/** The statements of a constructor that put the hooks, and what they capture, on the wrapper. */
export function storeHooks(scope: ClassScope, { reading }: ConstructedPlan, making: Making): Statement[] {
  const own = storedBy(scope).map((each) =>
    b.assign(b.member(b.THIS, scope.slot(each)), storedValue(scope, making, each)),
  );
  if (!reading) return own;
  const [level, read] = [scope.state(b.THIS, 'HOOKS'), readOptions(scope, reading, making)];
  const test = areAsExpected(scope, making);
  if (test && readsOnMismatch(scope)) return [b.branch(test, own, [b.assign(level, read)])];
  // A transparent wrapper would look for a missing key on its target, which may be of the same class.
  const storing = test
    ? [b.branch(test, own, [b.assign(b.member(b.THIS, proofOf(scope) as Variable), b.literal(undefined))])]
    : own;
  return [b.constant(making.checked, read), b.assign(level, making.checked), ...storing];
}
