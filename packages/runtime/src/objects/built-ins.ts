// Objects of the platform. Native code checks their internal state, so no wrapper can stand for one.
import { dataIn, peek } from './probes.ts';
import { chainOf } from './reflection.ts';
import type { Members } from './values.ts';

const STREAM_CLASS = /Stream$|Socket$|^(Readable|Writable|Duplex|Transform|IncomingMessage|Server|Client)/;

export const classOf = (prototype: Members): Members | undefined => dataIn(prototype, 'constructor');

/** The state of a Node stream. */
export const streamStateOf = (value: Members): Members | undefined =>
  peek(value, '_readableState') ?? peek(value, '_writableState');

/** A web stream, or one of Node's. A library's object that merely extends a stream, as a logger may, is not. */
export function isPlatformStream(value: Members): boolean {
  if (/^(Readable|Writable|Transform)Stream$/.test(peek(value, Symbol.toStringTag))) return true;
  if (!streamStateOf(value)) return false;
  const prototype = chainOf(value).find(classOf) ?? {};
  const addsMethods = Object.getOwnPropertyNames(prototype).some((key) => !/^(_|constructor$)/.test(key));
  return !addsMethods || STREAM_CLASS.test(classOf(prototype)?.name);
}

export const isNative = (Class: object): boolean => /{\s*\[native code]\s*}$/.test(Object.toString.call(Class));

/** Whether a prototype is that of a global class, in this realm or another. */
export function isGlobal(prototype: Members): boolean {
  const Class = classOf(prototype);
  if (typeof Class !== 'function' || !(Class.name in globalThis)) return false;
  // A class that a script has put on the global object is enumerable there. So are Bun's own, but those are native.
  const isHidden = !{}.propertyIsEnumerable.call(globalThis, Class.name);
  return isNative(Class) || (isHidden && (globalThis as Members)[Class.name] === Class);
}

/** An array, a `Map`, a promise, an error, a buffer, a stream, a generator, or any other object of a global class. */
export function isBuiltIn(value: Members): boolean {
  if (Array.isArray(value) || isPlatformStream(value)) return true;
  if (/Generator$|Iterator|^Intl\./.test(peek(value, Symbol.toStringTag))) return true;
  // Many clients extend `EventTarget`, and are no built-ins for that.
  return chainOf(Object.getPrototypeOf(value)).some(
    (prototype, depth) => isGlobal(prototype) && (depth === 0 || classOf(prototype)?.name !== 'EventTarget'),
  );
}
