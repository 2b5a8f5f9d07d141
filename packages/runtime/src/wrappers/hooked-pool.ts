// Spare functions for the busy methods of classes whose hooked methods all come from one literal.
import { checkMethod } from '../forwarding/faults.ts';
import { swap } from '../forwarding/results.ts';
import { type CallRecord, isPending, settle } from '../hooks/run.ts';
import type { Fn } from '../hooks/types.ts';
import { HOOKS, nameOf, TARGET } from '../objects/keys.ts';
import { copies, warming } from '../objects/pool.ts';
import type { Members } from '../objects/values.ts';

/** Under CommonJS each read of an import is a getter call, which the copies must not make. */
const imports = () => [TARGET, HOOKS, swap, checkMethod, isPending, settle] as const;

/** Each copy leaves all that is out of the ordinary to `shared`. */
type Maker = (key: PropertyKey, shared: Fn, imported: ReturnType<typeof imports>, path: string) => Fn;

const pool = /* @__PURE__ */ copies<Maker>(
  32,
  (key, shared, [TARGET, HOOKS, swap, checkMethod, isPending, settle], path) => {
    // An engine can only drop the array where it sees how many arguments a call has.
    const forward = ({ target, args }: CallRecord, others?: unknown[]): unknown => {
      const count = others || !(key in target) ? -1 : args.length;
      if (count === 0) return target[key]();
      if (count === 1) return target[key](args[0]);
      if (count === 2) return target[key](args[0], args[1]);
      return Reflect.apply(checkMethod(target[key], key), target, others ?? args);
    };
    return function (this: Members, ...args: unknown[]): unknown {
      if (!this?.[HOOKS] || this[HOOKS].handedOut) return shared.apply(this, args);
      const level = this[HOOKS];
      const hooks = level.methods?.[key] ?? level;
      const target = this[TARGET];
      const call = { method: key, path, args, target };
      hooks.before?.(call);
      let result: unknown;
      try {
        result = hooks.around ? hooks.around(call, forward.bind(undefined, call)) : forward(call);
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return swap(result, target, this);
    };
  },
);

/** Has each method that `make` gives move to a function of its own, once it has proved busy. */
export const pooling =
  (make: (key: any) => Fn) =>
  (key: PropertyKey): Fn => {
    const shared = make(key);
    return warming(shared, () => pool.pop()?.(key, shared, imports(), nameOf(key)));
  };
