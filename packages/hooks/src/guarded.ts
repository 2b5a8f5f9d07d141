import {
  CALL,
  type Call,
  checkFunction,
  copyList,
  coverFor,
  type Fn,
  GUARD,
  type Guard,
  isThenable,
  type Members,
  type Promising,
} from '@wrapless/runtime/internal';
import { checkOptions } from './options.ts';

/**
 * The set that `guarded` returns.
 *
 * @example
 * const adminsOnly: Guarding = guarded(() => currentUser().isAdmin);
 */
export interface Guarding {
  readonly '~wrapless.guard': unknown;
  /** A guard is no ordinary hook, but its set may stand wherever one can. */
  readonly before?: (call: Call) => void;
}

/** `user?.isAdmin` is `undefined` where there is no user, and would let the call through. */
type Decisive<Verdict> = [boolean | undefined] extends [Awaited<Verdict>]
  ? unknown extends Awaited<Verdict>
    ? unknown
    : { 'the check may return undefined, which allows the call. End it in `?? false`': never }
  : unknown;

type Check<Verdict> = ((call: Call) => Verdict) & NoInfer<Decisive<Verdict>>;

/** How a method can hand over a result that comes later, if it can. */
type Later = 'promise' | 'iterable' | undefined;

const LATER_BY_TAG: Record<string, Later> = { AsyncFunction: 'promise', AsyncGeneratorFunction: 'iterable' };

function laterOf({ target, method }: Call, promising: Promising): Later {
  if (promising === true || promising === 'sometimes') return 'promise';
  if (promising === 'iterable') return promising;
  const callee: Members | undefined = method === CALL ? target : (target as Members)[method];
  return LATER_BY_TAG[callee?.[Symbol.toStringTag]];
}

/** Only `undefined` and a truthy value allow a call. */
function enforce(verdict: unknown, { path }: Call): void {
  if (verdict === undefined || verdict) return;
  throw Object.assign(new Error(`wrapless: the call of ${path} was denied`), { code: 'WRAPLESS_DENIED' });
}

async function* iterateAfter(allowed: Promise<void>, next: Fn): AsyncGenerator {
  await allowed;
  return yield* next();
}

function proceedAfter(allowed: Promise<void>, later: NonNullable<Later>, next: Fn): unknown {
  if (later === 'promise') return allowed.then(() => next());
  // The caller hears of a denial at the first step, and may never take one.
  allowed.catch(() => {});
  return iterateAfter(allowed, next);
}

/** Where hooks are carried into a function that is a member, its call has the method `'()'`. A check expects the name. */
const asMemberCall = (call: Call): Call =>
  call.method === CALL && !call.path.endsWith(CALL)
    ? { ...call, method: call.path.slice(call.path.lastIndexOf('.') + 1) }
    : call;

function aroundFor(check: Fn, promising: Promising): Fn {
  return (call: Call, next: Fn) => {
    let verdict: unknown;
    try {
      verdict = check(asMemberCall(call));
      if (!isThenable(verdict)) enforce(verdict, call);
    } catch (denial) {
      const later = laterOf(call, promising);
      if (!later) throw denial;
      return proceedAfter(Promise.reject(denial), later, next);
    }
    if (!isThenable(verdict)) return next();
    const allowed = Promise.resolve(verdict).then((value) => enforce(value, call));
    const later = laterOf(call, promising);
    if (later) return proceedAfter(allowed, later, next);
    allowed.catch(() => {});
    throw new TypeError(
      `wrapless: the check of guarded() returned a promise, and ${call.path} is not known to be async, so it cannot wait. Make it an async function, give it a check that returns at once, or list it in \`except\``,
    );
  };
}

/**
 * Hooks that ask `check` before each call, and fail closed. A throw, a rejection or `false` denies the call.
 *
 * They cover every function that the wrapper hands out, including those with members and those outside T. If `check`
 * returns a promise, a method that may be async waits for it, and any other is refused. An async method is denied by a
 * rejection. For `false`, or any falsy value but `undefined`, the error has the code `'WRAPLESS_DENIED'`.
 *
 * @example
 * wrap<Documents>(documents, [guarded((call) => user().may(call.path), { except: ['health'] })]);
 *
 * @wrapless guarded
 */
export function guarded<Verdict>(
  check: Check<Verdict>,
  options?: { only?: undefined; except?: readonly string[] },
): Guarding;
/** Hooks that ask `check` before each call of the listed methods, and fail closed. */
export function guarded<Verdict, const Paths extends readonly string[]>(
  check: Check<Verdict>,
  options: { only: Paths; except?: readonly string[] },
): Guarding & { only: Paths };
export function guarded(
  check: Fn,
  options: { only?: readonly string[] | undefined; except?: readonly string[] } = {},
): Guarding {
  checkFunction(check, "guarded's check");
  checkOptions(options, 'guarded', ['only', 'except']);
  const { only, except } = options;
  const guard: Guard = Object.assign((promising: Promising) => aroundFor(check, promising), { coverFor });
  return {
    [GUARD]: guard,
    ...(only !== undefined && { only: copyList(only, 'only') }),
    ...(except !== undefined && { except: copyList(except, 'except') }),
  };
}
