// The methods of a class that is built at run time.
import { checkMethod, detached } from '../forwarding/faults.ts';
import { swap } from '../forwarding/results.ts';
import { type CallRecord, isPending, settle } from '../hooks/run.ts';
import type { Fn } from '../hooks/types.ts';
import { HOOKS, nameOf, TARGET } from '../objects/keys.ts';
import { copies, warming } from '../objects/pool.ts';
import { type Members, standIn } from '../objects/values.ts';
import { callMember } from '../wrappers/live-members.ts';

/** Under CommonJS each read of an import is a getter call, which the copies must not make. */
const imports = () => [TARGET, HOOKS, swap, checkMethod, isPending, settle] as const;
type Imports = ReturnType<typeof imports>;

/** Each copy leaves all that is out of the ordinary to `shared`. */
type Maker = (key: PropertyKey, shared: Fn, imported: Imports, path: string) => Fn;

const plain = /* @__PURE__ */ copies<Maker>(
  64,
  (key, shared, [TARGET, , swap, checkMethod]) =>
    function (this: Members): unknown {
      const target = this?.[TARGET];
      if (!target) return shared.call(this);
      return swap(Reflect.apply(checkMethod(target[key], key), target, arguments), target, this);
    },
);

const hooked = /* @__PURE__ */ copies<Maker>(
  32,
  (key, shared, [TARGET, HOOKS, swap, checkMethod, isPending, settle], path) => {
    const forward = ({ target, args }: CallRecord, passed = args): unknown =>
      Reflect.apply(checkMethod(target[key], key), target, passed);
    return function (this: Members, ...args: unknown[]): unknown {
      const level = this?.[HOOKS];
      if (!level || level.handedOut) return shared.apply(this, args);
      const target = this[TARGET];
      const hooks = level.methods?.[key] ?? level;
      const { before, around, after, error } = hooks;
      const call = { method: key, path, args, target };
      before?.(call);
      let result: unknown;
      try {
        result = around ? around(call, forward.bind(undefined, call)) : forward(call);
      } catch (cause) {
        error?.(call, cause);
        throw cause;
      }
      if ((after || error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else after?.(call, result);
      return swap(result, target, this);
    };
  },
);

export function forwarder(key: PropertyKey, length: number, isHooked: boolean): Fn {
  function shared(this: Members, ...args: unknown[]): unknown {
    const target = this?.[TARGET] ?? detached(key);
    if (isHooked) return callMember(this, target, key, args);
    return swap(Reflect.apply(checkMethod(target[key], key), target, args), target, this);
  }
  const specialise = (): Fn | undefined => (isHooked ? hooked : plain).pop()?.(key, shared, imports(), nameOf(key));
  return standIn(warming(shared, specialise), key, length);
}
