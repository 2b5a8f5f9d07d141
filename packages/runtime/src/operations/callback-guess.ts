// Whether a function that is passed to a method is its error-first callback, as far as that shows before the call.
import type { CallRecord } from '../model/hook-sets.ts';
import { parametersOf } from '../objects/methods.ts';
import { textOf } from '../objects/platform.ts';
import { hasMethod, peek } from '../objects/probes.ts';
import { cached, type Fn } from '../objects/values.ts';
import type { Confidence } from '../outcomes/replies.ts';
import { CALL, SUBSCRIBING_NAMES } from '../rules.ts';

/** The methods of the platform's `EventEmitter` and `EventTarget` that take a listener. */
const LISTENING = /^(on|once|off|(add|remove|prepend|prependOnce)Listener|listenerCount|(add|remove)EventListener)$/;

/** Whether the call puts a listener on an emitter or takes one off, or subscribes to a thenable. */
export function takesListeners({ target, method }: CallRecord): boolean {
  if (typeof method !== 'string') return false;
  return LISTENING.test(method) || (SUBSCRIBING_NAMES.includes(method) && hasMethod(target, 'then'));
}

type CallbackKind = 'callback' | 'listener' | 'unsaid';
const callbackKinds = /* @__PURE__ */ new WeakMap<Fn, CallbackKind>();

/** A method that does nothing first but give its function to an emitter. */
const PUTS_ON = /^[^{]*{\s*(?:return )?[\w$#.]+\.(?:on|add(?:Event)?Listener)\([^(),]+,\s*([\w$]+)\)/;

/** What a method calls the function that it takes, or plainly does with it. */
const callbackKindOf = (method: Fn): CallbackKind =>
  cached(callbackKinds, method, () => {
    const parameters = parametersOf(method);
    const [, heard] = PUTS_ON.exec(textOf(method)) ?? [];
    if (heard && parameters.endsWith(heard) && !textOf(method).includes(`${heard}(`)) return 'listener';
    if (/\b(callback|cb|done)\b/i.test(parameters)) return 'callback';
    if (/listener|handler|observer|subscriber/i.test(parameters)) return 'listener';
    return /\b(callback|cb)\b/i.test(textOf(method)) ? 'callback' : 'unsaid';
  });

export interface Guess {
  confidence: Confidence;
  namesError: boolean;
  /** The types say so. */
  isDeclared?: boolean;
}

/** With no types to tell, the names that both sides give their parameters do. Gives nothing for a listener. */
export function guess({ target, method }: CallRecord, callback: Fn): Guess | undefined {
  const called = method === CALL ? target : peek(target, method);
  const callbackKind = typeof called === 'function' ? callbackKindOf(called) : 'unsaid';
  const [first = '', second] = parametersOf(callback).split(/\s*,\s*/);
  const namesError = /^_*err(or)?\d*$|[a-z]Err(or)?$/.test(first);
  if (callbackKind === 'listener' && !(namesError && second)) return undefined;
  const isSure = namesError && !!second && callbackKind !== 'listener';
  if (namesError) return { confidence: isSure ? 'sure' : 'likely', namesError };
  // A minifier leaves a letter, and a function that ignores the error may not name it at all.
  const isUnsaid = /^(_*[\w$]?\d*|\.\.\..*)$/.test(first);
  const isLikely = isUnsaid && (callbackKind === 'callback' || (!!second && /^_*e?$/.test(first)));
  // An `e` may be an error or an event.
  return { confidence: isLikely ? 'likely' : 'unlikely', namesError: !isLikely && first === 'e' };
}
