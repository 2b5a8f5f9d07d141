// Whether a function that is passed to a method is its error-first callback, as far as that shows before the call.
import type { CallRecord } from '../model/hook-sets.ts';
import { parametersOf } from '../objects/methods.ts';
import { textOf } from '../objects/platform.ts';
import { hasMethod, peek } from '../objects/probes.ts';
import { cached, type Fn } from '../objects/values.ts';
import type { Odds } from '../outcomes/replies.ts';
import { CALL, SUBSCRIBING_NAMES } from '../rules.ts';

/** The methods of the platform's `EventEmitter` and `EventTarget` that take a listener. */
const LISTENING = /^(on|once|off|(add|remove|prepend|prependOnce)Listener|listenerCount|(add|remove)EventListener)$/;

/** Whether the call puts a listener on an emitter or takes one off, or subscribes to a thenable. */
export function takesListeners({ target, method }: CallRecord): boolean {
  if (typeof method !== 'string') return false;
  return LISTENING.test(method) || (SUBSCRIBING_NAMES.includes(method) && hasMethod(target, 'then'));
}

type Wish = 'callback' | 'listener' | 'unsaid';
const wishes = /* @__PURE__ */ new WeakMap<Fn, Wish>();

/** A method that does nothing first but give its function to an emitter. */
const PUTS_ON = /^[^{]*{\s*(?:return )?[\w$#.]+\.(?:on|add(?:Event)?Listener)\([^(),]+,\s*([\w$]+)\)/;

/** What a method calls the function that it takes, or plainly does with it. */
const wishOf = (method: Fn): Wish =>
  cached(wishes, method, () => {
    const parameters = parametersOf(method);
    const [, heard] = PUTS_ON.exec(textOf(method)) ?? [];
    if (heard && parameters.endsWith(heard) && !textOf(method).includes(`${heard}(`)) return 'listener';
    if (/\b(callback|cb|done)\b/i.test(parameters)) return 'callback';
    if (/listener|handler|observer|subscriber/i.test(parameters)) return 'listener';
    return /\b(callback|cb)\b/i.test(textOf(method)) ? 'callback' : 'unsaid';
  });

export interface Guess {
  odds: Odds;
  namesError: boolean;
  /** The types say so. */
  isDeclared?: boolean;
}

/** With no types to tell, the names that both sides give their parameters do. Gives nothing for a listener. */
export function guess({ target, method }: CallRecord, callback: Fn): Guess | undefined {
  const called = method === CALL ? target : peek(target, method);
  const wish = typeof called === 'function' ? wishOf(called) : 'unsaid';
  const [first = '', second] = parametersOf(callback).split(/\s*,\s*/);
  const namesError = /^_*err(or)?\d*$|[a-z]Err(or)?$/.test(first);
  if (wish === 'listener' && !(namesError && second)) return undefined;
  const isSure = namesError && !!second && wish !== 'listener';
  if (namesError) return { odds: isSure ? 'sure' : 'likely', namesError };
  // A minifier leaves a letter, and a function that ignores the error may not name it at all.
  const isUnsaid = /^(_*[\w$]?\d*|\.\.\..*)$/.test(first);
  const isLikely = isUnsaid && (wish === 'callback' || (!!second && /^_*e?$/.test(first)));
  // An `e` may be an error or an event.
  return { odds: isLikely ? 'likely' : 'unlikely', namesError: !isLikely && first === 'e' };
}
