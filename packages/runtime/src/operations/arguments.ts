// Decides, for each function among a call's arguments, what the client gets in its place.
import type { CallRecord } from '../model/hook-sets.ts';
import type { TableMember } from '../model/table.ts';
import { holdsFunction } from '../objects/contents.ts';
import { exchangesNothing } from '../objects/methods.ts';
import { dataIn, safely } from '../objects/probes.ts';
import { cached, type Fn } from '../objects/values.ts';
import { type Guess, guess, takesListeners } from './callback-guess.ts';
import { type Callback, callbackFor, expectReply, type Receive, type Waiting } from './callbacks.ts';
import type { Root } from './root.ts';

export interface Passed {
  args: unknown[];
  /** The function by which the call may end. */
  awaited: { callback: Callback | null; reply: Waiting } | undefined;
}

const SURE: Guess = { confidence: 'sure', namesError: true, isDeclared: true };

function guessFor(call: CallRecord, position: number, member: TableMember | undefined): Guess | undefined {
  const later = call.args.slice(position + 1);
  if (member?.callback !== undefined)
    return member.callback && !later.some((arg) => typeof arg === 'function') ? SURE : undefined;
  return later.every((arg) => arg === undefined) ? guess(call, call.args[position] as Fn) : undefined;
}

const REMOVING = /^(remove|delete|detach|eject|off|has|un(?:subscribe|register|hook|use|listen|bind|watch)|deregister)/;

/**
 * Whether the client may have been given a function before it was watched. A caller that passes one twice has a name for
 * it, which spares the search for a callback that is written in the call.
 */
const mayBeKnown = ({ method, target }: CallRecord, original: Fn): boolean =>
  !!dataIn(original, 'name') && (REMOVING.test(String(method)) || holdsFunction(target, original));

/**
 * A client must get the same function each time, or it could not take a listener off again. So what is first decided for
 * a function holds. `functions` are the arguments that are plain ones, and `isFollowed`
 * says that the options name the method under `follow`.
 */
export function passFunctions(
  root: Root,
  call: CallRecord,
  functions: unknown[],
  member: TableMember | undefined,
  receive: Receive,
  isFollowed: boolean,
): Passed {
  const { hooks, passedAs, callbacks, evidence } = root;
  const passed: Passed = { args: [...call.args], awaited: undefined };
  const isListening = takesListeners(call);
  const handsAny = isFollowed || (!isListening && (member?.hands?.some((lead) => lead !== false) ?? true));
  for (let position = 0; position < call.args.length; position++) {
    const original = call.args[position];
    if (typeof original !== 'function' || !functions.includes(original) || hooks.handedOut?.get(original) === true)
      continue;
    const guessed = isListening ? undefined : guessFor(call, position, member);
    const callback = cached(passedAs, original, () => {
      // The client may already have the function itself, from inside an argument.
      if (!(handsAny || guessed) || evidence.given.has(original)) return null;
      const isReply = guessed?.confidence === 'sure' || guessed?.confidence === 'likely';
      if (!isReply && (safely(exchangesNothing, original as Fn) || safely(mayBeKnown, call, original as Fn)))
        return null;
      const made = callbackFor(root, original as Fn, receive);
      callbacks.set(made.proxy, made);
      return made;
    });
    if (callback) {
      if (handsAny) callback.receive = receive;
      callback.latest = undefined;
      passed.args[position] = callback.proxy;
    }
    if (guessed && (guessed.confidence === 'sure' || !callback?.isListener))
      passed.awaited = { callback, reply: expectReply(callback, call, guessed, receive) };
  }
  return passed;
}

/** For a set of hooks, further in than the proxies. An `around` may have put a function of its own in between. */
export function replyTo({ callbacks, calling }: Root, { target, method, args }: CallRecord): Waiting | undefined {
  if (calling?.call.target === target && calling.call.method === method) return calling;
  for (const arg of args)
    if (typeof arg === 'function' && callbacks.get(arg)?.latest) return callbacks.get(arg)?.latest;
  return undefined;
}
