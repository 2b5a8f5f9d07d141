// The callback of one call, which may turn out to be how that call ends.
import { isObject } from '../objects/values.ts';

/** How much speaks for a function's being an error-first callback, before it has been called. */
export type Odds = 'sure' | 'likely' | 'unlikely';

/** Gets the callback's arguments, or nothing once it has proved to be some other function. */
export type Hearer = (answer?: unknown[]) => void;

export interface Reply {
  odds: Odds;
  /** It takes any first argument for an error. */
  namesError: boolean;
  hasReturned: boolean;
  state: 'waiting' | 'succeeded' | 'failed' | 'void';
  /** The innermost set of hooks first. */
  hearers: Hearer[];
}

const isError = (value: unknown): boolean =>
  value instanceof Error || (isObject(value) && typeof value.message === 'string' && typeof value.stack === 'string');

/** Whether the callback is being told how the call ended, and not of an event, an item or a transaction. */
export function isAnswer({ odds, namesError, hasReturned }: Reply, args: unknown[]): boolean {
  const [first] = args;
  if (odds === 'sure') return true;
  if (odds === 'unlikely') return hasReturned && (isError(first) || (first === null && args.length > 1));
  if (args.length === 0) return hasReturned;
  return first === null || first === undefined || namesError || isError(first);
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
