// What the methods of an object show of themselves, without being called.
import { isHiddenName } from '../rules.ts';
import { classOf, isNative } from './built-ins.ts';
import { isPlatformPrototype, textOf } from './platform.ts';
import { dataIn, peek } from './probes.ts';
import { chainOf } from './reflection.ts';
import { cached, type Fn, type Members } from './values.ts';

export interface Methods {
  /** There is a public one, besides those by which the language prints, awaits or iterates an object. */
  any: boolean;
  /** One is an `async` function. */
  declaresAsync: boolean;
  /** The text of one mentions promises or takes a callback. */
  looksAsync: boolean;
  /** One returns what other code gives it: an object of another class, or the result of a call. */
  delegates: boolean;
  /** One that delegates is an own property, so its closure may hold the client. */
  hasClosure: boolean;
  /** One takes a function, which the client may call with its handles. */
  takesFunction: boolean;
}

const PROTOCOL = /^(constructor|to(JSON|String|LocaleString)|valueOf|inspect|then|catch|finally|next|return|throw)$/;
const PROMISES = /\bawait\b|Promise|\.then\(|__awaiter/;
const TAKES_CALLBACK = /^[^{]*\b(callback|cb|done)\s*\)/;
const TAKES_FUNCTION = /^[^{]*\b(fn|listener|handler|hook|middleware)\s*\)/;
/** Matches `return a.b.c(`, `=> new A(`, `return (0, a.b)(`, and `this.#a.b(` anywhere. */
const ONWARD_CALL = /(?:(?:\breturn\b|=>)\s*(?:new |\(0, ?)?|(?=this\.#\w+\.))([\w$]+)((?:\.[#\w$]+)*)\)?\(/g;

const NONE: Methods = {
  any: false,
  declaresAsync: false,
  looksAsync: false,
  delegates: false,
  hasClosure: false,
  takesFunction: false,
};
const ofPrototypes = /* @__PURE__ */ new WeakMap<object, Methods>();

export function parametersOf(method: Fn): string {
  const [, bare, listed] = /^(?:async\s+)?([\w$]+)\s*=>|^[^(]*\(([^)]*)/.exec(textOf(method).slice(0, 400)) ?? [];
  return (bare ?? listed ?? '').trim();
}

const isAsyncFunction = (method: Fn): boolean => /^Async/.test(peek(method, Symbol.toStringTag));
export const promises = (method: Fn): boolean => isAsyncFunction(method) || PROMISES.test(textOf(method));
export const looksAsync = (method: Fn): boolean => promises(method) || TAKES_CALLBACK.test(textOf(method));

/** Whether a function, such as a task, can neither be handed an object nor return one at once. */
export function exchangesNothing(method: Fn): boolean {
  if (isNative(method)) return false;
  const text = textOf(method);
  const [head, isArrow] = /^(?:async\s*)?(?:function[\s\w$]*)?\(\s*\)\s*(=>)?\s*{?/.exec(text) ?? [];
  if (!head || (!isArrow && /\b(this|arguments)\b/.test(text))) return false;
  return isAsyncFunction(method) || (head.endsWith('{') && !/\breturn\b/.test(text));
}

const READS = /^(get|peek|read|load|find|fetch|snapshot|state|current|value)/;
const NAMES_HANDLE = /(Connection|Client|Database|Db|Table|Collection|Channel|Transaction)$/;
const RETURNS_MADE =
  /(?:\breturn\b|=>)\s*(?:\(|{\s*(?:\.\.\.|async\b|[\w$]+\s*[:,}])|new |[\w$#.]+\()|\breturn\s*{|=\s*new /;

/** Whether a method's name says that it gives data. */
export const readsData = (key: PropertyKey): boolean =>
  typeof key === 'string' && READS.test(key) && !NAMES_HANDLE.test(key);

/** Whether a method only returns a variable or a member, and nothing that it has just made. */
export const returnsKept = (method: Fn): boolean => !isNative(method) && !RETURNS_MADE.test(textOf(method));

/** A helper only calls the platform, its arguments, its own public methods, or those of strings and arrays. */
function delegates(method: Fn, ownClass: unknown): boolean {
  if (isNative(method)) return /^bound /.test(dataIn(method, 'name'));
  const parameters = parametersOf(method).split(/[^\w$]+/);
  return [...textOf(method).matchAll(ONWARD_CALL)].some(([, head = '', rest = '']) => {
    const steps = rest.split('.').slice(1);
    const last = steps.at(-1) ?? '';
    if (last in String.prototype || last in Array.prototype) return false;
    // Private data is often kept in a collection, or a date.
    if (steps[0]?.startsWith('#') && [Map, Set, Date, Number].some(({ prototype }) => last in prototype)) return false;
    if (head === 'this') return steps.length > 1 || last.startsWith('_');
    return head !== ownClass && !parameters.includes(head) && (head === 'fetch' || !(head in globalThis));
  });
}

function withOwn(owner: Members, keys: readonly string[], inherited: Methods, isInstance: boolean): Methods {
  let found = inherited;
  for (const key of keys) {
    if (found.declaresAsync) break;
    const method = !isHiddenName(key) && dataIn(owner, key);
    if (typeof method !== 'function' || PROTOCOL.test(key)) continue;
    const text = found.looksAsync ? '' : textOf(method);
    if (text.startsWith('class')) continue;
    const declaresAsync = isAsyncFunction(method);
    const isDelegating = !!text && !declaresAsync && !found.hasClosure && delegates(method, classOf(owner)?.name);
    found = {
      any: true,
      declaresAsync,
      looksAsync: found.looksAsync || looksAsync(method),
      delegates: found.delegates || isDelegating,
      takesFunction: found.takesFunction || TAKES_FUNCTION.test(text),
      hasClosure: found.hasClosure || (isDelegating && isInstance),
    };
  }
  return found;
}

export function inheritedFrom(prototype: Members | null): Methods {
  if (!prototype || prototype === Object.prototype) return NONE;
  return cached(ofPrototypes, prototype, () =>
    chainOf(prototype).length === 0 || isPlatformPrototype(prototype)
      ? NONE
      : withOwn(
          prototype,
          Object.getOwnPropertyNames(prototype),
          inheritedFrom(Object.getPrototypeOf(prototype)),
          false,
        ),
  );
}

/** An object with more keys than this is a dictionary, and its first keys stand for the rest. */
const MOST_KEYS = 200;

export function methodsOf(value: Members): Methods {
  const inherited = inheritedFrom(Object.getPrototypeOf(value));
  if (inherited.declaresAsync) return inherited;
  const keys = Object.getOwnPropertyNames(value);
  return withOwn(value, keys.length > MOST_KEYS ? keys.slice(0, MOST_KEYS) : keys, inherited, true);
}

/** `#private` state, as it is written, and as TypeScript, Babel, SWC and esbuild lower it. */
const PRIVATE_FIELD = /\bthis\.#|private_?(field|get|add)/i;
const sealedClasses = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether its class has state that no reflection shows. */
export const hasPrivateFields = (value: Members): boolean =>
  chainOf(Object.getPrototypeOf(value)).some((prototype) =>
    cached(sealedClasses, prototype, () => {
      const Class = classOf(prototype);
      return typeof Class === 'function' && PRIVATE_FIELD.test(textOf(Class as Fn));
    }),
  );
