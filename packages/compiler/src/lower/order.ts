// The order of hooks. The runtime's `runHooks` is the one other place that knows it.
import { pascalCase } from '../emit/text.ts';
import { nameOf, SECOND } from '../model.ts';
import { branch, declare, type Expr, js, nodesIn, placed, rewrite, type Statement, type Variable } from '../tree.ts';
import { lowerForward, type Passing } from './forward.ts';
import { type Frame, LEVEL, pure } from './frame.ts';
import { collapsed } from './inline-next.ts';
import type { Hook, Stage } from './stages.ts';

/** A parameter of a function inside the method. */
const parameter = (name: string): Variable => ({ kind: 'variable', id: name, family: name, name });
const [VALUE, CAUSE, IGNORED] = [parameter('value'), parameter('cause'), parameter('_')];

const block = (body: Statement[]): Expr => ({ kind: 'block', body });
const aside = (name: string, value: Expr): Expr => ({ kind: 'aside', name, body: [{ kind: 'return', value }] });

function recordOf({ names, target }: Frame, args: Variable): Expr {
  const fields = Object.entries({ ...names, args, target });
  return pure(js`{ ${fields.map(([name, value]): Expr => ({ kind: 'shorthand', name, value }))} }`);
}

/** One set around the call. */
class Surrounding {
  /** The call record, if some hook takes it whole. All of the set's hooks then read the arguments from it. */
  readonly record: Variable | undefined;

  constructor(
    readonly frame: Frame,
    readonly stage: Stage,
    readonly passing: Passing,
  ) {
    const nodes = nodesIn(Object.values(stage.hooks).map(({ value }) => value));
    const escapes = nodes.some((node) => node.kind === 'field' && node.field === 'record');
    this.record = escapes ? frame.fresh('call') : undefined;
  }

  get args(): Expr {
    return this.record ? pure(js`${this.record}.args`) : this.passing.args;
  }

  /** A hook with its parameters filled in. */
  call({ value }: Hook, second?: Variable): Expr {
    const fields = { record: this.record, args: this.args, target: this.frame.target };
    return rewrite(value, (node) => {
      if (node.kind === 'variable' && node.id === SECOND.id) return placed(second ?? js`void 0`, node.at);
      if (node.kind !== 'field') return undefined;
      return placed(fields[node.field as keyof typeof fields] as Expr, node.at < 0 ? undefined : node.at);
    });
  }

  run(hook: Hook | undefined, second?: Variable): Statement[] {
    return hook ? [{ kind: 'do', value: this.call(hook, second) }] : [];
  }

  /** What lies inside the set, with its `around` if it has one. */
  inside(inner: Stage[]): Expr {
    const { frame, record, stage } = this;
    const { around } = stage.hooks;
    const { id } = frame.fresh('inside');
    const run = (...body: Statement[]): Expr => ({ kind: 'run', id, body });
    const exit = (value: Expr): Statement => ({ kind: 'exit', from: id, value });
    const proceed = (args: Variable): Expr =>
      lowerStages(frame, inner, { ...this.passing, args, isRecorded: this.passing.isRecorded || !!record });
    const directly = (): Expr => {
      if (!record) return proceed(this.passing.args);
      const passed = frame.fresh('passed');
      return run(declare(passed, this.args), exit(proceed(passed)));
    };
    if (!around) return directly();
    const [next, given] = [frame.fresh('next'), frame.fresh('given')];
    const surrounded = run(
      { kind: 'define', target: next, given, otherwise: this.args, value: proceed(given), isLast: inner.length === 0 },
      exit(this.call(around, next)),
    );
    if (!around.isThere) return surrounded;
    const name = `around${pascalCase(nameOf(frame.member.key))}`;
    return run(branch(around.isThere, [exit(aside(name, surrounded))], [exit(directly())]));
  }

  /** The test for a result that ends later, and what runs `after` or `error` then and gives what the caller gets. */
  waiting(result: Variable): { test: Expr; settled: Expr } {
    const { frame, stage, record } = this;
    const { scope } = frame;
    const { after, error } = stage.hooks;
    if (stage.late) {
      const { set } = stage.late;
      const settled = js`${scope.helper('settle')}(${set}, ${record as Variable}, ${result})`;
      return { test: js`${scope.helper('isPending')}(${set}, ${result})`, settled };
    }
    const settle = scope.hooks.kind === 'layers' ? scope.hooks.settle : 'promises';
    if (settle === 'promises' || (settle === 'awaited' && !scope.unwraps)) {
      const handlers = [
        after ? js`(${VALUE}) => ${block([...this.run(after, VALUE), { kind: 'return', value: VALUE }])}` : 'void 0',
        ...(error ? [js`(${CAUSE}) => ${block([...this.run(error, CAUSE), { kind: 'throw', value: CAUSE }])}`] : []),
      ];
      // An engine inlines only so much, and a result that is no object need not use any of that up.
      const test = js`typeof ${result} === "object" && ${scope.helper('isPlainPromise')}(${result})`;
      return { test, settled: aside('settle', js`${result}.then(${handlers})`) };
    }
    const watcher = (name: string, hook: Hook | undefined, second: Variable): Expr[] =>
      hook ? [js`${name}: (${IGNORED}, ${second}) => ${block(this.run(hook, second))}`] : [];
    const isAwaited = settle === 'awaited';
    const set = [
      ...watcher('after', after, VALUE),
      ...watcher('error', error, CAUSE),
      ...(isAwaited ? ['awaited: true', js`handedOut: ${LEVEL}.handedOut`] : []),
    ];
    const watch = scope.module.helper(isAwaited ? 'watchOutcome' : 'settle');
    const settled = js`${watch}({ ${set} }, ${record ?? recordOf(frame, this.passing.args)}, ${result})`;
    return { test: js`${scope.helper('isThenable')}(${result})`, settled: aside('settle', settled) };
  }
}

/** The value of a call that goes through these sets, and then to the target. */
export function lowerStages(frame: Frame, [stage, ...inner]: Stage[], passing: Passing): Expr {
  if (!stage) return lowerForward(frame, passing);
  const { before, after, error } = stage.hooks;
  const set = new Surrounding(frame, stage, passing);
  const { id } = frame.fresh('set');
  const body: Statement[] = [
    ...(stage.late?.find ?? []),
    ...(set.record ? [declare(set.record, recordOf(frame, passing.args))] : []),
    ...set.run(before),
  ];
  const inside = set.inside(inner);
  if (!after && !error)
    return collapsed({ kind: 'run', id, body: [...body, { kind: 'exit', from: id, value: inside }] });

  const result = frame.fresh('result');
  const attempt: Statement = { kind: 'assign', target: result, value: inside };
  const handler: Statement[] = [...set.run(error, CAUSE), { kind: 'throw', value: CAUSE }];
  const { test, settled } = set.waiting(result);
  const tests = [after, error].flatMap((hook) => (hook ? [hook.isThere] : []));
  const [one, other] = tests.includes(undefined) ? [] : tests;
  const isWatched = one && (other ? js`(${one} || ${other})` : one);
  body.push(
    { kind: 'declare', target: result, value: undefined, isConstant: false },
    error ? { kind: 'try', body: [attempt], target: CAUSE, handler } : attempt,
    branch(
      isWatched ? js`${isWatched} && ${test}` : test,
      [{ kind: 'assign', target: result, value: settled }],
      set.run(after, result),
    ),
    { kind: 'exit', from: id, value: result },
  );
  return { kind: 'run', id, body };
}
