// The methods of a class that is built at run time.
import { checkMethod, detached } from '../forwarding/errors.ts';
import { swap } from '../forwarding/results.ts';
import { TARGET } from '../objects/keys.ts';
import { copies, warming } from '../objects/pool.ts';
import { type Fn, type Members, namedAs } from '../objects/values.ts';
import { hookedMethod } from '../wrappers/hooked-pool.ts';

/** Under CommonJS each read of an import is a getter call, which the copies must not make. */
const imports = () => [TARGET, swap, checkMethod, detached] as const;

/** The build expands this call into as many copies of the literal. The first serves all methods that have no other. */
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

export const forwarder = (key: PropertyKey, length: number, isHooked: boolean): Fn =>
  namedAs(isHooked ? hookedMethod(key) : unhooked(key), key, length);
