// The members that `forward` adds to a class without the compiler.
import { checkMethod } from '../forwarding/errors.ts';
import { holdsMethod, memberOf } from '../objects/reflection.ts';
import { defineHidden, type Fn, fail, type Members, namedAs } from '../objects/values.ts';
import type { Route } from './routes.ts';

/** A prototype has no target. Spies and mixins read its members, and mean the methods. */
const isInstance = (self: Members | undefined): self is Members => !!self && self.constructor?.prototype !== self;

/** An arrow function or a bound one, which a caller may detach or compare. */
const ignoresThis = (value: Fn): boolean =>
  /^bound /.test(value.name) || /^(async\s*)?(\(|[\w$]+\s*=>)/.test(Function.prototype.toString.call(value));

/** No target exists yet that could tell a method from data, so an accessor looks at each use. */
export function defineForwarder(prototype: object, key: PropertyKey, find: Fn, route: Route): void {
  const { to = key, prepend = [], append = [] } = route;
  const targetOf = (self: unknown): Members => find(self) ?? fail(`${String(key)} has no target to forward to`);
  const { method } = {
    method(this: unknown, ...args: unknown[]): unknown {
      const target = targetOf(this);
      return Reflect.apply(checkMethod(target[to], to), target, [...prepend, ...args, ...append]);
    },
  };
  namedAs(method, key, 0);
  if (route.prepend) return void defineHidden(prototype, key, method);

  function get(this: Members | undefined): unknown {
    if (!isInstance(this)) return method;
    const target = Object(targetOf(this));
    const value = target[to];
    const member = memberOf(target, to);
    const isField = Object.hasOwn(target, to) && typeof value === 'function' && ignoresThis(value);
    return holdsMethod(target, to, { value }) && !member?.get && !isField ? method : value;
  }
  function set(this: Members, value: unknown): void {
    const target = isInstance(this) && targetOf(this);
    // As for any method of a class, an assignment stays on the instance.
    if (!target || typeof memberOf(Object.getPrototypeOf(target), to)?.value === 'function')
      Object.defineProperty(this, key, { value, writable: true, enumerable: !!target, configurable: true });
    else target[to] = value;
  }
  Object.defineProperty(prototype, key, { get, set, configurable: true });
}
