// The methods of a class that is built at run time.
import { checkMethod, detached } from '../forwarding/faults.ts';
import { swap } from '../forwarding/results.ts';
import type { Fn } from '../hooks/types.ts';
import { TARGET } from '../objects/keys.ts';
import { copies, warming } from '../objects/pool.ts';
import { type Members, standIn } from '../objects/values.ts';
import { pooling } from '../wrappers/hooked-pool.ts';
import { callMember } from '../wrappers/live-members.ts';

/** Under CommonJS each read of an import is a getter call, which the copies must not make. */
const imports = () => [TARGET, swap, checkMethod, detached] as const;

/** The first copy serves all methods that have none of their own. */
const plain = /* @__PURE__ */ copies<(key: PropertyKey, imported: ReturnType<typeof imports>) => Fn>(
  65,
  (key, [TARGET, swap, checkMethod, detached]) =>
    function (this: Members): unknown {
      const target = (this ?? detached(key))[TARGET] ?? detached(key);
      return swap(Reflect.apply(checkMethod(target[key], key), target, arguments), target, this);
    },
);

function unhooked(key: PropertyKey): Fn {
  const specialise = (): Fn | undefined => (plain.length > 1 ? plain.pop()?.(key, imports()) : undefined);
  return warming(plain[0]?.(key, imports()) as Fn, specialise);
}

const hooked = /* @__PURE__ */ pooling(
  (key) =>
    function (this: Members, ...args: unknown[]): unknown {
      return callMember(this, this?.[TARGET] ?? detached(key), key, args);
    },
);

export const forwarder = (key: PropertyKey, length: number, isHooked: boolean): Fn =>
  standIn(isHooked ? hooked(key) : unhooked(key), key, length);
