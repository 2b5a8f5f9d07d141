// Clones for the busy methods of classes whose hooked methods all come from one literal.
import { checkMethod } from '../forwarding/errors.ts';
import { swap } from '../forwarding/results.ts';
import { callOwnTarget } from '../hooks/invoke.ts';
import { clonedRunners, type runHooks } from '../hooks/run.ts';
import type { Declared } from '../model/declared.ts';
import type { CallRecord } from '../model/hook-sets.ts';
import { HOOKS, nameOf, TARGET } from '../objects/keys.ts';
import { copies, warming } from '../objects/pool.ts';
import type { Fn, Members } from '../objects/values.ts';

/** Under CommonJS each read of an import is a getter call, which the copies must not make. */
const imports = () => [TARGET, HOOKS, swap, checkMethod] as const;

/** Each copy leaves all that is out of the ordinary to `shared`. */
type Maker = (
  key: PropertyKey,
  shared: Fn,
  imported: ReturnType<typeof imports>,
  path: string,
  run: typeof runHooks,
) => Fn;

// The build expands this call into as many copies of the literal.
const pool = /* @__PURE__ */ copies<Maker>(32, (key, shared, [TARGET, HOOKS, swap, checkMethod], path, run) => {
  // An engine can only drop the array where it sees how many arguments a call has.
  const forward = ({ target, args }: CallRecord, others: readonly unknown[] | undefined = undefined): unknown => {
    const count = others ? -1 : args.length;
    if (count === 0) return target[key]();
    if (count === 1) return target[key](args[0]);
    if (count === 2) return target[key](args[0], args[1]);
    return Reflect.apply(checkMethod(target[key], key), target, others || args);
  };
  return function (this: Members, ...args: unknown[]): unknown {
    const level = this?.[HOOKS];
    if (!level || level.handedOut || level.cover) return shared.apply(this, args);
    const target = this[TARGET];
    return swap(run(level.methods?.[key] ?? level, { method: key, path, args, target }, forward), target, this);
  };
});

/** Has each method that `make` gives move to a function of its own, once it has proved busy. */
export const pooling =
  (make: (key: any) => Fn) =>
  (key: PropertyKey): Fn => {
    const shared = make(key);
    return warming(shared, () =>
      pool.pop()?.(key, shared, imports(), nameOf(key), clonedRunners.pop() as typeof runHooks),
    );
  };

/** A method that leaves its call to the runtime. The clones know nothing of promised results, or of `aroundAsync`. */
export function hookedMethod(key: PropertyKey, declared?: Declared): Fn {
  const { method } = {
    method(this: Members, ...args: unknown[]): unknown {
      return callOwnTarget(this, key, args, declared);
    },
  };
  return declared?.promising || declared?.promisesTarget ? method : pooling(() => method)(key);
}
