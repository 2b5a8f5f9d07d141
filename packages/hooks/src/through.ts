import { type Call, copyList, type Hooks, isObject, refuse } from '@wrapless/runtime/internal';
import { checkOptions } from './options.ts';

type Run = (work: () => Promise<unknown>) => PromiseLike<unknown>;

/**
 * What decides when and how often a call is made: an object with `execute`, as in cockatiel, or such a function.
 *
 * @example
 * const once: Policy = (work) => work().catch(work);
 */
export type Policy = Run | { execute: Run };

type AsyncHooks = Omit<Hooks, 'only'> & Required<Pick<Hooks, 'aroundAsync'>>;

function runnerOf(policy: Policy): Run {
  if (isObject(policy) && 'execute' in policy && typeof policy.execute === 'function')
    return (work) => policy.execute(work);
  return typeof policy === 'function'
    ? policy
    : refuse("through's policy", 'a function, or an object with execute', policy);
}

/**
 * Hooks that run each method that is declared to return a plain promise through a policy. Only the compiler can tell
 * which those are: without it, name them with `only`.
 *
 * @example
 * wrap<Api>(api, [through(retry(handleAll, { maxAttempts: 3 })), through(pLimit(4))]);
 */
export function through(policy: Policy): AsyncHooks;
/**
 * Hooks that run the listed methods through a policy, with or without the compiler. Each then gives a plain promise.
 *
 * @example
 * instrument(openai, [through(pLimit(4), { only: ['chat.completions.create'] })]);
 */
export function through<const Paths extends readonly string[]>(
  policy: Policy,
  options: { only: Paths },
): AsyncHooks & { only: Paths };
export function through(policy: Policy, options: { only?: readonly string[] } = {}): Hooks {
  const run = runnerOf(policy);
  checkOptions(options, 'through', ['only']);
  // Both are async, so that a throw becomes a rejection, and a lazy thenable is awaited inside the policy.
  const aroundAsync = async (_: Call, next: () => unknown): Promise<any> => run(async () => next());
  return options.only === undefined
    ? { aroundAsync }
    : { aroundAsync, only: copyList(options.only, 'only') as string[] };
}
