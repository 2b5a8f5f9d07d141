// What the methods of an object show of themselves, without being called.
import { isHiddenName } from '../rules.ts';
import { isGlobal } from './built-ins.ts';
import { chainOf } from './reflection.ts';
import { cached, type Fn, type Members } from './values.ts';

export interface Methods {
  /** There is a public one, besides those by which the language prints, awaits or iterates an object. */
  any: boolean;
  /** One is an `async` function. */
  declaresAsync: boolean;
  /** The text of one speaks of promises or takes a callback. */
  looksAsync: boolean;
  /** One makes an object of another class, or passes the call on to something private. */
  looksOnward: boolean;
}

const PROTOCOL = /^(constructor|to(JSON|String|LocaleString)|valueOf|inspect|then|catch|finally|next|return|throw)$/;
const ASYNC = /\bawait\b|Promise|\.then\(|__awaiter|^[^{]*\b(callback|cb|done)\s*\)/;
const ONWARD = /return (?:new ([A-Z]\w*)|this\.#\w+\.\w+\()/;

const NONE: Methods = { any: false, declaresAsync: false, looksAsync: false, looksOnward: false };
const ofPrototypes = /* @__PURE__ */ new WeakMap<object, Methods>();

export const textOf = (method: Fn): string => Function.prototype.toString.call(method);

/** The value of an own property, with no getter run. A Proxy may list a key and give its value only when it is read. */
export function dataIn(owner: Members, key: PropertyKey): any {
  const member = Object.getOwnPropertyDescriptor(owner, key);
  return member && 'value' in member ? (member.value ?? owner[key]) : undefined;
}

const isAsyncFunction = (method: Members): boolean => /^Async/.test(method[Symbol.toStringTag]);
export const looksAsync = (method: Fn): boolean => isAsyncFunction(method) || ASYNC.test(textOf(method));

function withOwn(owner: Members, inherited: Methods): Methods {
  let found = inherited;
  for (const key of Object.getOwnPropertyNames(owner)) {
    if (found.declaresAsync) break;
    const method = !isHiddenName(key) && dataIn(owner, key);
    if (typeof method !== 'function' || PROTOCOL.test(key)) continue;
    const text = found.looksAsync ? '' : textOf(method);
    if (text.startsWith('class')) continue;
    const [onward, made] = ONWARD.exec(text) ?? [];
    const isOwnKind = !!made && (made in globalThis || made === owner.constructor?.name);
    const declaresAsync = isAsyncFunction(method);
    found = {
      any: true,
      declaresAsync,
      looksAsync: found.looksAsync || declaresAsync || ASYNC.test(text),
      looksOnward: found.looksOnward || (!!onward && !isOwnKind),
    };
  }
  return found;
}

/** Generators, streams and global classes have many methods, none of them a library's. */
const isPlatform = (prototype: Members): boolean =>
  isGlobal(prototype) ||
  Object.hasOwn(prototype, 'unpipe') ||
  Object.hasOwn(prototype, 'uncork') ||
  (Object.hasOwn(prototype, Symbol.toStringTag) &&
    /Generator|Iterator/.test(Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value));

function inheritedFrom(prototype: Members | null): Methods {
  if (!prototype || prototype === Object.prototype) return NONE;
  return cached(ofPrototypes, prototype, () =>
    chainOf(prototype).length === 0 || isPlatform(prototype)
      ? NONE
      : withOwn(prototype, inheritedFrom(Object.getPrototypeOf(prototype))),
  );
}

/** An object with more keys than this is a dictionary, unless it starts with a method. */
const MOST_KEYS = 200;

export function methodsOf(value: Members): Methods {
  const inherited = inheritedFrom(Object.getPrototypeOf(value));
  if (inherited.declaresAsync) return inherited;
  const keys = Object.keys(value);
  const isDictionary =
    keys.length > MOST_KEYS && !keys.slice(0, MOST_KEYS).some((key) => typeof dataIn(value, key) === 'function');
  return isDictionary ? inherited : withOwn(value, inherited);
}

const sealedClasses = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether its class has `#private` state, so that its methods run on nothing but the object itself. */
export const hasPrivateFields = (value: Members): boolean =>
  chainOf(Object.getPrototypeOf(value)).some((prototype) =>
    cached(sealedClasses, prototype, () => /\bthis\.#/.test(String(prototype.constructor))),
  );
