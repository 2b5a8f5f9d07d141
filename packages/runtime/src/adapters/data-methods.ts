import { swapPromised } from '../forwarding/results.ts';
import { isCallable, isMethod } from '../objects/reflection.ts';
import { cached, type Fn, namedAs } from '../objects/values.ts';
import { unguard } from './guards.ts';

const methodsByAdapter = /* @__PURE__ */ new WeakMap<object, WeakMap<Fn, Fn>>();

/** An arrow function, a bound one and one that never says `this` work anywhere, and so keep their identity. */
function mayUseThis(method: Fn): boolean {
  const text = Function.prototype.toString.call(method);
  if (/^(async\s*)?(\(|[\w$]+\s*=>)/.test(text) || /^bound /.test(method.name)) return false;
  return /\b(this|super)\b|\[(native |byte)code\]/.test(text);
}

/** As a memoised or a debounced function has. One whose prototype has methods is a constructor. */
const hasOwnMembers = (value: Fn): boolean =>
  isCallable(value) && Object.keys(value).length > 0 && Object.getOwnPropertyNames(value.prototype ?? {}).length < 2;

/** The value of data such as `flush: (() => void) | null` or `get: any`, which may be a method of the source. */
export function bindData(value: unknown, source: object, adapter: object): unknown {
  if (typeof value !== 'function' || value === source || unguard(value) !== value) return value;
  const methods = cached(methodsByAdapter, adapter, () => new WeakMap());
  return cached(methods, value as Fn, () => {
    const hasMembers = hasOwnMembers(value as Fn);
    if (!(hasMembers || isMethod(value)) || !mayUseThis(value as Fn)) return value as Fn;
    const call = (...args: unknown[]) => swapPromised(unguard(Reflect.apply(value, source, args)), source, adapter);
    return hasMembers
      ? new Proxy(value as Fn, { apply: (_, __, args) => call(...args) })
      : namedAs(call, value.name, value.length);
  });
}
