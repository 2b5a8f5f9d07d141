// The functions that a caller passes in. Each goes to the client as a proxy, which hands the caller wrappers and
// tells the hooks when it is called with the call's outcome.
import { resultOfCallback } from '../branches/callbacks.ts';
import type { CallRecord, HookSet } from '../model/hook-sets.ts';
import { type CallerContext, callerContext } from '../objects/async-context.ts';
import type { Fn } from '../objects/values.ts';
import { isAnswer, type Reply, tell } from '../outcomes/replies.ts';
import type { Guess } from './callback-guess.ts';

/** What becomes of a value that a callback is handed. Its `this` has the position -1. */
export type Receive = (value: unknown, position: number, isAnswer: boolean) => unknown;

export interface Waiting extends Reply {
  call: CallRecord;
  context: CallerContext | undefined;
  receive: Receive;
}

export interface Callback {
  original: Fn;
  proxy: Fn;
  receive: Receive;
  /** The call that it may yet answer. */
  waiting: Waiting | undefined;
  /** That of the call to which it was last passed. */
  latest: Waiting | undefined;
  /** It has been called in a way that no error-first callback is. */
  isListener: boolean;
  /** How many calls that overlapped it has yet to answer. No one can tell which answer is for which. */
  shared: number;
}

/** What a proxy needs of its root. */
export interface Passing {
  hooks: HookSet;
  /** Some hook may make a call again. Otherwise a call is let go as soon as it is answered. */
  mayRetry: boolean;
}

function run(root: Passing, callback: Callback, self: unknown, given: unknown[]): unknown {
  const { original, waiting, latest } = callback;
  // A retry passes the same function again, for a call that has had one answer.
  const reply = waiting ?? (latest?.hearers.length ? latest : undefined);
  callback.waiting = undefined;
  if (callback.shared > 0) callback.shared--;
  if (latest?.confidence !== 'sure' || !root.mayRetry) callback.latest = undefined;
  const invoke = (args: unknown[], receive: Receive, answers: boolean): unknown => {
    const received = args.map((arg, position) => receive(arg, position, answers));
    return resultOfCallback(root.hooks, Reflect.apply(original, receive(self, -1, answers), received));
  };
  if (!reply || !isAnswer(reply, given)) {
    if (reply) giveUp(callback, reply);
    return invoke(given, callback.receive, false);
  }
  let answer = (): unknown => invoke(tell(reply, given) ?? given, reply.receive, true);
  if (reply.context?.isLost()) return reply.context.resume(answer);
  // The outermost set of hooks has the caller's span, so it comes last.
  for (const resume of reply.resumers.splice(0)) answer = resume.bind(undefined, answer);
  return answer();
}

function giveUp(callback: Callback, reply: Waiting): void {
  callback.isListener = true;
  withdraw(callback, reply);
  tell(reply);
}

/** The proxy keeps the function's members, and its text, which a client may send elsewhere to be run. */
export function callbackFor(root: Passing, original: Fn, receive: Receive): Callback {
  const proxy = new Proxy(original, {
    apply: (_, self, args) => run(root, callback, self, args),
    get: (_, key) => (key === 'toString' ? () => original.toString() : Reflect.get(original, key)),
  });
  const callback: Callback = {
    original,
    proxy,
    receive,
    waiting: undefined,
    latest: undefined,
    isListener: false,
    shared: 0,
  };
  return callback;
}

/** The function is passed again before it has answered a call. */
function share(callback: Callback, earlier: Waiting): void {
  callback.shared++;
  earlier.state = 'unheard';
  withdraw(callback, earlier);
  tell(earlier);
}

/** The reply is not heard if the function has no proxy, or still waits for another call. */
export function expectReply(callback: Callback | null, call: CallRecord, guess: Guess, receive: Receive): Waiting {
  if (callback?.waiting && callback.waiting.confidence !== 'unlikely') share(callback, callback.waiting);
  const { confidence, namesError, isDeclared } = guess;
  const isHeard = callback?.shared === 0;
  const reply: Waiting = {
    confidence,
    namesError,
    isDeclared,
    hasReturned: false,
    state: isHeard ? 'waiting' : 'unheard',
    hearers: [],
    resumers: [],
    call,
    context: isHeard && confidence !== 'unlikely' ? callerContext() : undefined,
    receive,
  };
  if (isHeard) callback.waiting = callback.latest = reply;
  else if (callback && confidence !== 'unlikely') callback.shared++;
  return reply;
}

/** The call has ended in another way. */
export function withdraw(callback: Callback | null, reply: Waiting): void {
  if (callback?.waiting === reply) callback.waiting = undefined;
  if (callback?.latest === reply) callback.latest = undefined;
}
