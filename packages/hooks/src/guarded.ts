import {
  asyncKindOf,
  type Call,
  checkFunction,
  copyList,
  type Fn,
  GUARD,
  type Members,
  newGuard,
  type Promising,
  SUBSCRIBING_NAMES,
} from '@wrapless/runtime/internal';
import { type Defer, deferIterable, deferPromise, deferThenable } from './deferred.ts';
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
type Decisive<Verdict> = undefined extends Verdict
  ? // biome-ignore lint/suspicious/noConfusingVoidType: a check that denies by throwing returns nothing at all
    true extends ([Verdict] extends [void] ? true : unknown extends Verdict ? true : IsLoose)
    ? unknown
    : { 'the check may return undefined, which allows the call. End it in `?? false`': never }
  : unknown;

/** Without `strictNullChecks`, every type seems to have `undefined`. */
type IsLoose = undefined extends number ? true : false;

type Check = (call: Call) => unknown;

/** How a method can wait for the check, if it can. Where the types do not say, the kind of function does. */
function deferFor({ target, method, args }: Call, promising: Promising): Defer | undefined {
  // `await` ignores what `then` returns, and only hears of a denial through the handlers that it passes.
  if (SUBSCRIBING_NAMES.includes(method as string) && 'then' in target && args.some((arg) => typeof arg === 'function'))
    return (allowed, next) =>
      allowed.then(
        () => next(),
        (denial) => (Promise.reject(denial) as Members)[method](...args),
      );
  if (promising === 'callback' && typeof args.at(-1) !== 'function') return deferPromise;
  if (promising === true || promising === 'sometimes') return deferPromise;
  if (promising === 'iterable') return deferIterable;
  if (promising === 'thenable') return deferThenable;
  const kind = asyncKindOf(target, method);
  return kind && (kind === 'AsyncFunction' ? deferPromise : deferIterable);
}

/** Only `undefined` and a truthy value allow a call. */
function enforce(verdict: unknown, { path }: Call): void {
  if (verdict === undefined || verdict) return;
  throw Object.assign(new Error(`wrapless: the call of ${path} was denied`), { code: 'WRAPLESS_DENIED' });
}

/**
 * Where hooks are carried into a function that is a member, its call has the method `'()'` and the function as its target.
 * A check expects the name and the owner, which such a call has under the guard's key.
 */
function asMemberCall(call: Call): Call {
  const { [GUARD]: member, ...rest } = call as Members;
  return member ? { ...rest, ...member } : call;
}

function aroundFor(check: Fn, promising: Promising): Fn {
  return (call: Call, next: Fn) => {
    let pending: Members | undefined;
    try {
      const verdict = check(asMemberCall(call));
      if (typeof verdict?.then === 'function') pending = verdict;
      else enforce(verdict, call);
    } catch (denial) {
      // The caller's next step on a builder would fail on a proxy, and that error would hide the denial.
      const defer = promising !== 'thenable' && deferFor(call, promising);
      if (!defer) throw denial;
      return defer(Promise.reject(denial), next);
    }
    if (!pending) return next();
    const allowed = Promise.resolve(pending).then((verdict) => enforce(verdict, call));
    const defer = deferFor(call, promising);
    if (defer) return defer(allowed, next);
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
export function guarded<Given extends Check>(
  check: Given & NoInfer<Decisive<Awaited<ReturnType<Given>>>>,
  options?: { only?: undefined; except?: readonly string[] },
): Guarding;
/** Hooks that ask `check` before each call of the listed methods, and fail closed. */
export function guarded<Given extends Check, const Paths extends readonly string[]>(
  check: Given & NoInfer<Decisive<Awaited<ReturnType<Given>>>>,
  options: { only: Paths; except?: readonly string[] },
): Guarding & { only: Paths };
export function guarded(
  check: Fn,
  options: { only?: readonly string[] | undefined; except?: readonly string[] } = {},
): Guarding {
  checkFunction(check, "guarded's check");
  checkOptions(options, 'guarded', ['only', 'except']);
  const { only, except } = options;
  const starred = copyList(only, 'only').find((path) => typeof path === 'string' && /(^|\.)\*\./.test(path));
  if (starred) throw new TypeError(`wrapless: a star can only end a path, so '${starred}' in only would guard nothing`);
  return {
    [GUARD]: newGuard((promising) => aroundFor(check, promising)),
    ...(only !== undefined && { only: copyList(only, 'only') }),
    ...(except !== undefined && { except: copyList(except, 'except') }),
  };
}
