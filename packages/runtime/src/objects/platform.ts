// The platform's classes that are not global, such as `KeyObject` and `FileHandle`, or a binding in workerd.
import { classOf, isBuiltIn, isGlobal, isNative } from './built-ins.ts';
import { dataIn, safely } from './probes.ts';
import { chainOf } from './reflection.ts';
import { cached, type Fn, isPlainObject, type Members } from './values.ts';

export const textOf = (method: Fn): string => Function.prototype.toString.call(method);

/** Node and Deno write their own classes with primordials, such as `ArrayPrototypePush`, and with coded errors. */
const INTERNAL_CODE = /\b[A-Z]\w+Prototype[A-Z]\w+\(|\bnew ERR_[A-Z_]+\(/;

/** Where the classes of these names are exported. A module is only asked for once a class of such a name is met. */
const MODULES: Record<string, string[]> = {
  Agent: ['http', 'https'],
  ChildProcess: ['child_process'],
  Dir: ['fs'],
  EventEmitter: ['events'],
  Interface: ['readline', 'readline/promises'],
  KeyObject: ['crypto'],
  Resolver: ['dns', 'dns/promises'],
  Server: ['net', 'http', 'https', 'tls'],
  Socket: ['dgram'],
  Worker: ['worker_threads'],
  X509Certificate: ['crypto'],
};

function isExported(Class: Members): boolean {
  const exportedBy = (module: string): unknown =>
    (globalThis as Members).process.getBuiltinModule(`node:${module}`)[Class.name];
  return (
    Object.hasOwn(MODULES, Class.name) && !!MODULES[Class.name]?.some((module) => safely(exportedBy, module) === Class)
  );
}

function isPlatformCode(prototype: Members): boolean {
  const Class = classOf(prototype);
  if (typeof Class !== 'function') return false;
  if (isNative(Class) || INTERNAL_CODE.test(textOf(Class as Fn)) || isExported(Class)) return true;
  // No module exports these.
  if (/KeyObject$/.test(Class.name))
    return chainOf(prototype)
      .map(classOf)
      .some((base) => base && isExported(base));
  return Class.name === 'FileHandle' && 'fd' in prototype && 'readFile' in prototype;
}

const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether the methods of a prototype are the platform's, and so none of a library's. */
export const isPlatformPrototype = (prototype: Members): boolean =>
  cached(
    verdicts,
    prototype,
    () =>
      isGlobal(prototype) ||
      Object.hasOwn(prototype, 'unpipe') ||
      Object.hasOwn(prototype, 'uncork') ||
      /Generator|Iterator/.test(dataIn(prototype, Symbol.toStringTag)) ||
      isPlatformCode(prototype),
  );

export const isPlatformObject = (value: Members): boolean =>
  (!isPlainObject(value) && isPlatformPrototype(Object.getPrototypeOf(value))) || isBuiltIn(value);
