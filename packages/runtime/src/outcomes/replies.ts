// The callback of one call, which may turn out to be how that call ends.
import { peek } from '../objects/probes.ts';
import { isObject } from '../objects/values.ts';

/** How much speaks for a function's being an error-first callback, before it has been called. */
export type Confidence = 'sure' | 'likely' | 'unlikely';

/** Gets the callback's arguments, or nothing once it has proved to be some other function. */
export type Hearer = (answer?: unknown[]) => void;

/** Runs the caller's callback outside the work of the call. */
export type Resume = (work: () => unknown) => unknown;

export interface Reply {
  confidence: Confidence;
  /** Its first parameter is named as an error is. */
  namesError: boolean;
  /** The types say that it is an error-first callback. */
  isDeclared?: boolean | undefined;
  hasReturned: boolean;
  /** It is `void` if the function is no callback, and `unheard` if it is one whose answer cannot be seen. */
  state: 'waiting' | 'succeeded' | 'failed' | 'void' | 'unheard';
  /** The innermost set of hooks first. */
  hearers: Hearer[];
  resumers: Resume[];
}

const has = (value: unknown, key: string): boolean => isObject(value) && peek(value, key) !== undefined;

const isError = (value: unknown): boolean => has(value, 'message') && has(value, 'stack');

/** A library's own error need not be an `Error`. */
const mayBeError = (value: unknown): boolean =>
  ['message', 'code', 'status', 'statusCode', 'error', 'errors'].some((key) => has(value, key));

/**
 * Whether the callback is being told how the call ended, and not of an event, an item or a transaction. A name is not
 * enough: a function that is registered under `(err, value)` may be called with any value.
 */
export function isAnswer({ confidence, namesError, isDeclared, hasReturned }: Reply, args: unknown[]): boolean {
  const [first] = args;
  if (isDeclared) return true;
  if (confidence === 'unlikely') return hasReturned && (isError(first) || (first === null && args.length > 1));
  if (args.length === 0) return hasReturned || confidence === 'sure';
  return first === null || first === undefined || isError(first) || (namesError && mayBeError(first));
}

/** Gives the arguments for the caller's callback. What a hook throws becomes the call's error. */
export function tell(reply: Reply, args?: unknown[]): unknown[] | undefined {
  let answer = args;
  for (const hearer of reply.hearers.splice(0)) {
    try {
      hearer(answer);
    } catch (cause) {
      if (answer) answer = [cause];
      else void Promise.reject(cause);
    }
  }
  if (answer) reply.state = answer[0] ? 'failed' : 'succeeded';
  else if (reply.state === 'waiting') reply.state = 'void';
  return answer;
}
