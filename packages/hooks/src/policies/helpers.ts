// Lends the helpers of a method's own promise, such as `withResponse()`, to the promise of the policy's verdict.
// That stays a native promise with nothing of its own, so the hooks further out wait for it as for any other.
import { type Fn, isThenable, type Members } from '@wrapless/runtime/internal';
import type { Attempt, Step } from './attempt.ts';
import type { GuardedCall } from './guarded-call.ts';

interface Loan {
  call: GuardedCall;
  /** How many steps lead to this promise. */
  depth: number;
  /** Someone waits for its value, so no step may take that value's place. */
  isObserved?: boolean;
  /** A step was taken from it, and its native value may be that of the step. */
  hasLed?: boolean;
}

/** These are of no use once the call has ended. */
const STOPPING = ['abort', 'cancel', 'kill'];
/** Until there is an attempt, any name may be a helper's. By these, libraries find out what sort of value they have. */
const PROBED =
  /^([_$@]|(subscribe|pipe|on|next|getReader|toJSON|inspect|status|value|reason|length|name|type|nodeType|asymmetricMatch)$)/;

const loans = /* @__PURE__ */ new WeakMap<object, Loan>();

const after = (promise: object, ...handlers: (Fn | undefined)[]): Promise<unknown> =>
  Reflect.apply(Promise.prototype.then, promise, handlers);

function fail(key: PropertyKey, reason: string): never {
  throw new TypeError(`wrapless: through() cannot run ${String(key)}(), since ${reason}`);
}

const chosenIn = ({ winner, latest }: GuardedCall): Attempt | undefined => winner ?? latest;

function stageOf({ call, depth }: Loan, key: PropertyKey): Members {
  const attempt = chosenIn(call);
  if (!attempt?.stages.length) fail(key, 'the policy returned a result without calling the method');
  return attempt.stageAt(depth, call.steps);
}

/** Runs a helper once the verdict is in. It also gets a failure of its own promise, which it may turn into a value. */
const onVerdict = (promise: object, { call }: Loan, run: (value?: unknown) => unknown): Promise<unknown> =>
  after(promise, run, (cause) => {
    const { latest } = call;
    if (!latest?.stages.length || latest.takesSteps || latest.result !== cause) throw cause;
    return run();
  });

/** A helper that is called at once becomes part of the call. */
function lead(promise: object, loan: Loan, key: PropertyKey, step: Step): unknown {
  const { call } = loan;
  const { latest } = call;
  if (latest?.takesSteps) {
    const stage = step(latest.stages.at(-1));
    if (!isThenable(stage)) return stage;
    latest.stages.push(stage);
  }
  const next: Loan = { call, depth: call.steps.push(step), isObserved: false };
  const led = onVerdict(promise, loan, (value) => (chosenIn(call)?.takesSteps ? value : stageOf(next, key)));
  loan.hasLed = true;
  return lend(led, next);
}

function follow(promise: object, loan: Loan, key: PropertyKey, step: Step): unknown {
  function run(): unknown {
    const result = step(stageOf(loan, key));
    // Awaiting a further step of a builder would run the query again, and past the policy.
    const isBuilt = isThenable(result) && result[Symbol.toStringTag] !== 'Promise';
    return isBuilt ? fail(key, 'the query has already been sent. Build it in one expression') : result;
  }
  return loan.call.winner ? run() : onVerdict(promise, loan, run);
}

function callHelper(promise: object, loan: Loan, key: PropertyKey, args: unknown[]): unknown {
  const { call, depth, isObserved } = loan;
  const { latest, steps } = call;
  const step: Step = (thenable) =>
    typeof thenable?.[key] === 'function'
      ? thenable[key](...args)
      : fail(key, "the method's result has no such method");
  if (STOPPING.includes(key as string)) {
    call.stop();
    return latest?.stages.length ? step(latest.stages[depth] ?? latest.stages[0]) : undefined;
  }
  const isInTime = !call.isOver && !call.attempts.some(({ isAwaited }) => isAwaited);
  if (!isInTime || isObserved || depth < steps.length) return follow(promise, loan, key, step);
  call.inputs.add(args);
  return lead(promise, loan, key, step);
}

async function* iterate(promise: object, loan: Loan): AsyncGenerator<unknown> {
  await after(promise, () => {});
  yield* stageOf(loan, Symbol.asyncIterator) as AsyncIterable<unknown>;
}

/** Hooks chain a promise and hand on the new one, so that needs the helpers too. */
function subscribe(promise: object, loan: Loan, handlers: Fn[]): Promise<unknown> {
  const { call, depth, hasLed } = loan;
  if (!hasLed) return lend(after(promise, ...handlers), { call, depth });
  const own = (value: unknown): unknown => (call.winner?.takesSteps ? stageOf(loan, 'then') : value);
  return after(promise, own).then(...handlers);
}

function read(promise: object, loan: Loan, key: PropertyKey): unknown {
  const stage = chosenIn(loan.call)?.stages[loan.depth];
  const isIterator = key === Symbol.asyncIterator;
  if (isThenable(stage) && typeof stage[key] !== 'function') return stage[key];
  if (!isThenable(stage) && !isIterator && (typeof key !== 'string' || PROBED.test(key))) return undefined;
  return isIterator ? () => iterate(promise, loan) : (...args: unknown[]) => callHelper(promise, loan, key, args);
}

const lender: object = /* @__PURE__ */ new Proxy(/* @__PURE__ */ Object.create(Promise.prototype), {
  get(base, key, promise) {
    const loan = loans.get(promise);
    if (!loan) return base[key];
    if (key === 'then') return (...handlers: Fn[]) => subscribe(promise, loan, handlers);
    if (key !== 'constructor') return key in base ? base[key] : read(promise, loan, key);
    // Every subscription reads it. `await` goes past `then` unless it finds another class than `Promise`.
    loan.isObserved = true;
    return loan.hasLed ? Object : Promise;
  },
});

function lend(promise: Promise<unknown>, loan: Loan): Promise<unknown> {
  loans.set(promise, loan);
  return Object.setPrototypeOf(promise, lender);
}

export const withHelpers = (call: GuardedCall): Promise<unknown> => lend(call.verdict, { call, depth: 0 });
