import { allInward } from '../forwarding/inward.ts';
import { type Forward, type HookSet, runHooks } from '../hooks/run.ts';
import type { Fn } from '../hooks/types.ts';
import { LAYER } from '../objects/keys.ts';
import { copies } from '../objects/pool.ts';
import type { Members } from '../objects/values.ts';

/** One interception of one method. The stack lives on the functions, so copies of the runtime share it. */
export interface Layer {
  /** The own property that this one replaced; none if the method is inherited. */
  below: PropertyDescriptor | undefined;
  /** Cleared on removal, since someone may still hold the function. */
  hooks: HookSet | undefined;
}

/** Where a layer is. */
export interface Place {
  key: PropertyKey;
  path: string;
  /** The prototype in which an inherited method is looked up, at each call. */
  parent: Members;
  /** What hooks see as the target. None on a class's prototype, where they see each call's `this`. */
  target: object | undefined;
}

const methodBelow = ({ below }: Layer, { parent, key }: Place): Fn => (below ? below.value : parent[key]);

/** A plain `function` may be a constructor as well as a method. `new` is no method call, so it runs no hook. */
function construct(layer: Layer, place: Place, args: unknown[], Class: Members): object {
  const original = methodBelow(layer, place);
  return Reflect.construct(original, args, Object.hasOwn(Class, LAYER) ? original : (Class as Fn));
}

function withAnyHooks(layer: Layer, place: Place): Fn {
  const { key, path, target } = place;
  const forwardOn =
    (receiver: unknown): Forward =>
    (call, args = call.args) =>
      Reflect.apply(methodBelow(layer, place), receiver, allInward(layer.hooks ?? {}, args));
  const forward = forwardOn(target);
  return function (this: object, ...args: unknown[]): unknown {
    if (new.target) return construct(layer, place, args, new.target);
    const call = { method: key, path, args, target: target ?? this };
    return runHooks(layer.hooks ?? {}, call, this === target ? forward : forwardOn(this));
  };
}

/** With `before` alone there is no result to watch. Neighbouring methods get different copies of this. */
const withBeforeAlone = /* @__PURE__ */ copies(
  32,
  (layer: Layer, place: Place, before: Fn, { key, path, parent, target } = place): Fn =>
    function (this: object, ...args: unknown[]): unknown {
      if (new.target) return construct(layer, place, args, new.target);
      if (layer.hooks) before({ method: key, path, args, target: target ?? this });
      const method: Fn = layer.below ? layer.below.value : parent[key];
      // V8 inlines only `apply` with `arguments`, which will do unless the hook has written to `args`.
      const count = arguments.length;
      const isAsPassed =
        args.length === count &&
        count < 4 &&
        (count < 1 || args[0] === arguments[0]) &&
        (count < 2 || args[1] === arguments[1]) &&
        (count < 3 || args[2] === arguments[2]);
      return isAsPassed ? method.apply(this, arguments as never) : Reflect.apply(method, this, args);
    },
);

/** The function that runs a layer's hooks around `original`. `slot` chooses among the copies of the fast form. */
export function hookedMethod(original: Fn, layer: Layer, place: Place, slot: number): Fn {
  const { before, around, after, error, handedOut } = layer.hooks ?? {};
  // To an RPC stub, `apply` is one more remote member.
  const isFast = before && !(around || after || error || handedOut) && original.apply === Function.prototype.apply;
  const make = withBeforeAlone[slot % withBeforeAlone.length];
  return isFast && make ? make(layer, place, before) : withAnyHooks(layer, place);
}
