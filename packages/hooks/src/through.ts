import {
  type Call,
  checkFunction,
  copyList,
  type Hooks,
  isObject,
  isThenable,
  type Members,
  refuse,
} from '@wrapless/runtime/internal';
import { shieldFor } from './observer-errors.ts';
import { checkOptions } from './options.ts';
import { isBare } from './policies/attempt.ts';
import { type Guard, GuardedCall } from './policies/guarded-call.ts';
import { withHelpers } from './policies/helpers.ts';
import { isNeverAsync, isStarred, syncOutcomeOf } from './policies/stars.ts';

type Run = (work: (context?: unknown) => Promise<unknown>) => PromiseLike<unknown>;

/**
 * What decides when and how often a call is made: an object with `execute`, as in cockatiel, or such a function.
 *
 * A policy that both queues and sets an async context may lose that context: make it two sets, with the queue first.
 * Where there is no `process.getBuiltinModule`, its context is kept only if it starts the work at once.
 *
 * @example
 * const once: Policy = (work) => work().catch(work);
 */
export type Policy = Run | { execute: Run };

/** The platform's `AbortSignal`, which a project need not have types for. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Instance } } ? Instance : unknown;

/**
 * The options of `through`, besides `only`.
 *
 * @example
 * const options: ThroughOptions = { signal: ({ args: [url] }, signal) => [url, { signal }] };
 */
export interface ThroughOptions {
  /** Returns the arguments for an attempt, with the signal added. It aborts when the policy or the caller gives up. */
  signal?: (call: Call, signal: Signal) => readonly unknown[];
  /** Receives each result that never reaches the caller, such as a connection that arrives after a timeout. */
  release?: (result: any, call: Call) => unknown;
}

type AsyncHooks = Omit<Hooks, 'only'> & Required<Pick<Hooks, 'aroundAsync'>>;

function runnerOf(policy: Policy): Pick<Guard, 'run' | 'halts'> {
  const { execute, onSuccess, onFailure }: Members = isObject(policy) ? policy : {};
  if (typeof execute !== 'function' && typeof policy !== 'function')
    refuse("through's policy", 'a function, or an object with execute', policy);
  if (typeof execute !== 'function') return { run: (work) => (policy as Run)(work), halts: false };
  // Only cockatiel is known to take a signal after the work. Others pass further arguments on to it.
  const halts = typeof onSuccess === 'function' && typeof onFailure === 'function';
  return { run: (work, halt) => (policy as Members).execute(work, ...(halt ? [halt] : [])), halts };
}

function guardOf(policy: Policy, { signal, release }: ThroughOptions): Guard {
  const shield = shieldFor('through');
  if (signal !== undefined) checkFunction(signal, 'signal');
  if (release !== undefined) checkFunction(release, 'release');
  return {
    ...runnerOf(policy),
    signal,
    release: release && ((result, call) => void shield('release option', () => release(result, call))),
  };
}

function asyncHookFor(guard: Guard): AsyncHooks['aroundAsync'] {
  /** The methods that have been seen to give plain promises, and so need no helpers while a call waits in a queue. */
  const bare = new WeakSet<object>();
  let hasWarned = false;

  function learnFrom({ latest }: GuardedCall, call: Call, callee: object, isGuessed: boolean): void {
    if (!latest?.stages.length) return;
    const [given] = latest.stages;
    if (isBare(given)) bare.add(callee);
    else bare.delete(callee);
    if (!isGuessed || isThenable(given) || hasWarned) return;
    hasWarned = true;
    console.warn(
      `wrapless: through() has made ${call.path}() async, although it did not return a promise. List it under except`,
    );
  }

  // `this` is the set, which may have got its `only` by a spread.
  return function aroundAsync(this: Hooks | undefined, call, next): any {
    const found = call.method === '()' ? call.target : (call.target as Members)[call.method];
    const callee: Members = isObject(found) ? found : {};
    const isAsync = callee[Symbol.toStringTag] === 'AsyncFunction';
    const isGuessed = !isAsync && isStarred(this?.only, call);
    if (isGuessed && isNeverAsync(call, callee)) return next();

    const guarded = new GuardedCall(guard, call, next, () =>
      learnFrom(guarded, call, callee, isGuessed && !syncOutcome),
    );
    const syncOutcome = isGuessed ? syncOutcomeOf(guarded) : undefined;
    if (syncOutcome) return syncOutcome();
    const stages = guarded.latest?.stages ?? [];
    const needsNoHelpers = stages.length > 0 ? isBare(stages[0]) : isAsync || bare.has(callee);
    return needsNoHelpers ? guarded.verdict : withHelpers(guarded);
  };
}

/**
 * Hooks that run calls through a policy. They cover each method that is declared to return a plain promise. Only the
 * compiler can tell which those are: without it, name them with `only`. A timeout with a retry can apply a write twice.
 *
 * @example
 * wrap<Reader>(reader, [through(retry(handleAll, { maxAttempts: 3 })), through(pLimit(4))]);
 *
 * @wrapless through
 */
export function through(policy: Policy, options?: ThroughOptions & { only?: undefined }): AsyncHooks;
/**
 * Hooks that run the listed methods through a policy, with or without the compiler. `'chat.*'` names the async methods
 * beneath `chat`. Each keeps the helpers of its promise.
 *
 * Helpers such as `withResponse()` run on the last attempt. With no compiler, a sync method beneath a star becomes
 * async if the policy queues it, with a warning.
 *
 * @example
 * instrument(openai, [through(pLimit(4), { only: ['chat.completions.create'] })]);
 */
export function through<const Paths extends readonly string[]>(
  policy: Policy,
  options: ThroughOptions & { only: Paths },
): AsyncHooks & { only: Paths };
export function through(
  policy: Policy,
  options: ThroughOptions & { only?: readonly string[] | undefined } = {},
): Hooks {
  checkOptions(options, 'through', ['only', 'signal', 'release']);
  const aroundAsync = asyncHookFor(guardOf(policy, options));
  return options.only === undefined
    ? { aroundAsync }
    : { aroundAsync, only: copyList(options.only, 'only') as string[] };
}
