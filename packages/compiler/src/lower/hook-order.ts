// The order of hooks. The runtime's `runHooks` is the one other place that knows it, and this code follows it step by
// step: there is always a call record, and `next` is always a closure. The passes take out what a method does not need.
import { nameOf } from '../model.ts';
import * as b from '../syntax/build.ts';
import {
  type Expression,
  newVariable,
  noted,
  type RecordFields,
  type Statement,
  type Variable,
} from '../syntax/nodes.ts';
import { lowerForward } from './forward.ts';
import type { Frame } from './frame.ts';
import type { Hook, Stage } from './hook-calls.ts';
import { pascalCase } from './words.ts';

const outlined = (name: string, body: Statement[]): Expression => noted(b.blockExpression(body), { outlineAs: name });

const runs = (hook: Hook | undefined, record: Variable, second?: Variable): Statement[] =>
  hook ? [b.run(hook.call(record, second))] : [];

const fieldsOf = (record: Variable): RecordFields => record.record as RecordFields;

const recordLiteral = ({ method, path, args, target }: RecordFields): Expression =>
  b.object({ method, path, args, target });

/** One call on its way through the sets. */
class HookOrder {
  /** The record that the outermost set sees. The sets inside share it until `next` is given other arguments. */
  readonly first: Variable;

  constructor(
    readonly frame: Frame,
    readonly owners: Variable[],
  ) {
    const { method, path, target, args } = frame;
    this.first = newVariable('call', { record: { method, path, target, args } });
  }

  /** The call of the target, with the arguments of a record unless `next` was given others. */
  #forward(record: Variable, given?: Variable): Expression {
    const { frame, owners } = this;
    const lower = (target: b.Value, current: b.Value, isRecorded: boolean): Statement[] => {
      const args = newVariable('passed');
      const declared = b.constant(args, given ? b.logical(given, '||', current) : current);
      return [declared, b.returning(lowerForward(frame, { target, args, isRecorded, owners }))];
    };
    const withRecord = lower(b.member(this.first, 'target'), b.member(record, 'args'), true);
    const withoutRecord = b.blockExpression(lower(frame.target, fieldsOf(record).args, false));
    return noted(b.blockExpression(withRecord), { withoutRecord });
  }

  /** What `next(given)` does. */
  #next(record: Variable, given: Variable, inner: Stage[]): Statement[] {
    if (inner.length === 0) return [b.returning(this.#forward(record, given))];
    const fields = fieldsOf(record);
    const initialArgs = b.logical(given, '||', fields.args);
    const own = newVariable('call', { record: { ...fields, args: newVariable('args'), initialArgs } });
    const changed = b.object([b.spread(record), b.property('args', given)]);
    return [b.constant(own, b.conditional(given, changed, record)), b.returning(this.through(inner, own))];
  }

  /** A dynamic set may be several that the runtime has joined, and only it knows which record the last of them saw. */
  #insideDynamic(set: Variable, record: Variable, inner: Stage[]): Expression {
    const [proceed, own] = [newVariable('proceed'), newVariable('call', { record: fieldsOf(record) })];
    const around = b.call(this.frame.scope.helper('runAround'), [set, record, proceed]);
    return b.blockExpression([
      b.constant(proceed, b.arrow([own], [b.returning(this.through(inner, own))])),
      b.returning(b.conditional(b.member(set, 'around'), around, b.call(proceed, [record]))),
    ]);
  }

  /** What lies inside a set, with its `around` if it has one. The code of the inner sets is never repeated. */
  #inside({ hooks: { around }, dynamic }: Stage, record: Variable, inner: Stage[]): Expression {
    if (!around) return this.through(inner, record);
    const isInnermost = inner.length === 0;
    if (dynamic && !isInnermost) return this.#insideDynamic(dynamic.set, record, inner);
    const [next, given] = [newVariable('next', { next: { isInnermost } }), newVariable('given')];
    const declared = b.constant(next, b.arrow([b.optional(given)], this.#next(record, given, inner)));
    const called = around.call(record, next);
    if (!around.isThere) return b.blockExpression([declared, b.returning(called)]);
    if (!isInnermost)
      return b.blockExpression([declared, b.returning(b.conditional(around.isThere, called, b.call(next)))]);
    const surrounded = outlined(`around${pascalCase(nameOf(this.frame.member.key))}`, [declared, b.returning(called)]);
    return b.blockExpression([
      b.branch(around.isThere, [b.returning(surrounded)], [b.returning(this.#forward(record))]),
    ]);
  }

  /** The test for a result that ends later, and what runs `after` or `error` then and returns what the caller gets. */
  #waiting(stage: Stage, record: Variable, result: Variable): { test: Expression; settled: Expression } {
    const { frame } = this;
    const { scope } = frame;
    const { after, error } = stage.hooks;
    const [value, cause] = [newVariable('value'), newVariable('cause')];
    if (stage.dynamic) {
      const { set } = stage.dynamic;
      const settled = b.call(scope.helper('settle'), [set, record, result]);
      return { test: b.call(scope.helper('isPending'), [set, result]), settled };
    }
    const settle = scope.hooks.kind === 'layers' ? scope.hooks.settle : 'promises';
    if (settle === 'promises' || (settle === 'awaited' && !scope.unwraps)) {
      const handlers = [
        after ? b.arrow([value], [...runs(after, record, value), b.returning(value)]) : b.literal(undefined),
        ...(error ? [b.arrow([cause], [...runs(error, record, cause), b.throwing(cause)])] : []),
      ];
      // An engine inlines only so much, and a result that is no object need not use any of that up.
      const isObject = b.binary(b.unary('typeof', result), '===', b.literal('object'));
      const test = b.logical(isObject, '&&', b.call(scope.helper('isPlainPromise'), [result]));
      return { test, settled: outlined('settle', [b.returning(b.call(b.member(result, 'then'), handlers))]) };
    }
    const isAwaited = settle === 'awaited';
    const set = b.object({
      after: after && b.arrow([newVariable('_'), value], runs(after, record, value)),
      error: error && b.arrow([newVariable('_'), cause], runs(error, record, cause)),
      awaited: isAwaited && b.literal(true),
      handedOut: isAwaited && b.member(frame.level, 'handedOut'),
    });
    // The runtime only reads this record, so the method needs none until it has a thenable.
    const passed = noted(b.reference(record), { withoutRecord: recordLiteral(fieldsOf(record)) });
    const settled = b.call(scope.module.helper(isAwaited ? 'watchOutcome' : 'settle'), [set, passed, result]);
    return { test: b.call(scope.helper('isThenable'), [result]), settled: outlined('settle', [b.returning(settled)]) };
  }

  /** The value of a call that goes through these sets, and then to the target. */
  through([stage, ...inner]: Stage[], record: Variable): Expression {
    if (!stage) return this.#forward(record);
    const { before, after, error } = stage.hooks;
    const start = [...(stage.dynamic?.find ?? []), ...runs(before, record)];
    const inside = this.#inside(stage, record, inner);
    if (!after && !error) return b.blockExpression([...start, b.returning(inside)]);

    const [result, cause] = [newVariable('result', { isAssigned: true }), newVariable('cause')];
    const attempt = error
      ? [
          b.declare('let', result),
          b.attempt([b.assign(result, inside)], cause, [...runs(error, record, cause), b.throwing(cause)]),
        ]
      : [b.declare('let', result, inside)];
    const { test, settled } = this.#waiting(stage, record, result);
    const tests = [after, error].flatMap((hook) => (hook ? [hook.isThere] : []));
    const [one, other] = tests.includes(undefined) ? [] : tests;
    const isWatched = one && (other ? b.logical(one, '||', other) : one);
    const isPending = isWatched ? b.logical(isWatched, '&&', test) : test;
    const ending = b.branch(isPending, [b.assign(result, settled)], runs(after, record, result));
    return b.blockExpression([...start, ...attempt, ending, b.returning(result)]);
  }
}

/** The value of a call that goes through the sets, which are outermost first, and then to the target. */
export function lowerStages(frame: Frame, stages: Stage[], owners: Variable[]): Expression {
  const order = new HookOrder(frame, owners);
  const { first } = order;
  return b.blockExpression([
    b.constant(first, recordLiteral(fieldsOf(first))),
    b.returning(order.through(stages, first)),
  ]);
}
