// The functions that a caller passes in. Each goes to the client as a stand-in, which hands the caller wrappers and
// tells the hooks when it is called with the call's outcome.
import { resultOfCallback } from '../branches/callbacks.ts';
import type { CallRecord, HookSet } from '../model/hook-sets.ts';
import { currentContext, type InContext } from '../objects/async-context.ts';
import type { Fn } from '../objects/values.ts';
import { isAnswer, type Reply, tell } from '../outcomes/replies.ts';
import type { Guess } from './odds.ts';

/** What becomes of a value that a callback is handed. Its `this` has the position -1. */
export type Receive = (value: unknown, position: number) => unknown;

export interface Waiting extends Reply {
  call: CallRecord;
  inContext: InContext;
  receive: Receive;
}

export interface Callback {
  original: Fn;
  standIn: Fn;
  receive: Receive;
  /** The calls that it may yet answer, oldest first. */
  waiting: Waiting[];
  /** That of the call to which it was last passed. */
  latest: Waiting | undefined;
  /** It has been called in a way that no error-first callback is. */
  isListener: boolean;
}

/** A listener that is never called would gather one for each time that it is put on and taken off. */
const MOST_WAITING = 1000;

function run(hooks: HookSet, callback: Callback, self: unknown, given: unknown[]): unknown {
  const { original, waiting, latest } = callback;
  // A retry passes the same function again, for a call that has had one answer.
  const reply = waiting.shift() ?? (latest?.hearers.length ? latest : undefined);
  callback.latest = waiting.at(-1) ?? (latest?.odds === 'sure' ? latest : undefined);
  const invoke = (args: unknown[], receive: Receive): unknown =>
    resultOfCallback(hooks, Reflect.apply(original, receive(self, -1), args.map(receive)));
  if (reply && isAnswer(reply, given)) return reply.inContext(() => invoke(tell(reply, given) ?? given, reply.receive));
  if (reply) {
    callback.isListener = true;
    for (const each of [reply, ...waiting.splice(0)]) tell(each);
  }
  return invoke(given, callback.receive);
}

/** The stand-in keeps the function's members, and its text, which a client may send elsewhere to be run. */
export function callbackFor(hooks: HookSet, original: Fn, receive: Receive): Callback {
  const standIn = new Proxy(original, {
    apply: (_, self, args) => run(hooks, callback, self, args),
    get: (_, key) => (key === 'toString' ? () => original.toString() : Reflect.get(original, key)),
  });
  const callback: Callback = { original, standIn, receive, waiting: [], latest: undefined, isListener: false };
  return callback;
}

export function expectReply(callback: Callback, call: CallRecord, { odds, namesError }: Guess): Waiting {
  const { waiting, receive } = callback;
  const inContext = currentContext();
  const reply: Waiting = {
    odds,
    namesError,
    hasReturned: false,
    state: 'waiting',
    hearers: [],
    call,
    inContext,
    receive,
  };
  if (waiting.push(reply) > MOST_WAITING) waiting.shift();
  return (callback.latest = reply);
}

/** The call has ended in another way. */
export function withdraw(callback: Callback, reply: Waiting): void {
  const position = callback.waiting.indexOf(reply);
  if (position >= 0) callback.waiting.splice(position, 1);
  if (callback.latest === reply) callback.latest = undefined;
}

/**
 * Whether one stand-in could not tell the answers to two calls apart. A call that repeats the arguments of another
 * method may well undo it, as `unwatch(path, done)` does, and has to pass the very same function.
 */
export function wouldConfuse({ waiting: [earlier] }: Callback, { method, args }: CallRecord): boolean {
  if (!earlier) return false;
  const isRepeat = args.every((arg, index) => typeof arg === 'function' || arg === earlier.call.args[index]);
  return method === earlier.call.method || !isRepeat;
}
