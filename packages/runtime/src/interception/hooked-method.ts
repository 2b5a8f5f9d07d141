// The function that takes a method's place and runs its hooks.
import { unwrapArguments } from '../forwarding/unwrapping.ts';
import type { BoundHook } from '../hooks/bindings.ts';
import { runHooks } from '../hooks/run.ts';
import type { Forward, HookSet } from '../model/hook-sets.ts';
import { LAYER } from '../objects/keys.ts';
import { copies } from '../objects/pool.ts';
import type { Fn, Members } from '../objects/values.ts';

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
  /** Inherits what the object does, for a look-up at each call. V8 reads a prototype itself more slowly. */
  inherited: Members;
  /** What hooks see as the target. None on a class's prototype, where they see each call's `this`. */
  target: object | undefined;
}

/** Serves any call, and so those that the faster forms leave to it. */
type AnyCall = (receiver: unknown, args: ArrayLike<unknown>, Class?: Fn) => unknown;

const methodBelow = ({ below }: Layer, { inherited, key }: Place): Fn => (below ? below.value : inherited[key]);

const anyCallOf =
  (layer: Layer, place: Place): AnyCall =>
  (receiver, given, Class) => {
    const { hooks } = layer;
    // A plain `function` may be a constructor as well as a method. `new` is no method call, so it runs no hook.
    if (Class || !hooks) {
      const method = methodBelow(layer, place);
      if (!Class) return Reflect.apply(method, receiver, given);
      return Reflect.construct(method, given, Object.hasOwn(Class, LAYER) ? method : Class);
    }
    const args = Array.prototype.slice.call(given);
    const call = { method: place.key, path: place.path, args, target: place.target ?? (receiver as Members) };
    return runHooks(hooks, call, (last, passed = last.args) =>
      Reflect.apply(methodBelow(layer, place), receiver, unwrapArguments(hooks, passed)),
    );
  };

/** Plain parameters: a closure checks a destructured one at each read, and so grows too large for V8 to inline. */
type Maker<Runner> = (
  layer: Layer,
  key: PropertyKey,
  path: string,
  inherited: Members,
  target: object | undefined,
  anyCall: AnyCall,
  runner: Runner,
) => Fn;

// The build expands each call of `copies` in this file into as many copies of its literal.
const withAnyHooks = /* @__PURE__ */ copies<Maker<typeof runHooks>>(
  16,
  (layer, key, path, inherited, target, anyCall, run) => {
    const forward: Forward = (call, args = call.args) => {
      const method: Fn = layer.below ? layer.below.value : inherited[key];
      // An engine calls faster when it can count the arguments.
      if (args.length === 1) return method.apply(call.target, [args[0]]);
      if (args.length === 2) return method.apply(call.target, [args[0], args[1]]);
      return method.apply(call.target, args as unknown[]);
    };
    return function (this: Members, ...args: unknown[]): unknown {
      const isUsual = !new.target && (this === target || !target);
      if (!isUsual || !layer.hooks) return anyCall(this, args, new.target);
      return run(layer.hooks, { method: key, path, args, target: this }, forward);
    };
  },
);

/** `before` is called on its `set` while that still has `hook`, and otherwise on `bound`. */
interface Before {
  set: Members;
  hook: Fn;
  bound: { before: Fn };
}

function beforeOf(before: Fn & Partial<BoundHook>): Before {
  const bound = { before };
  return before.set ? { set: before.set, hook: before.hook as Fn, bound } : { set: bound, hook: before, bound };
}

/**
 * With `before` alone, an engine can do without the call record and its array, though the hook may write to it. That
 * takes a function for each number of arguments. V8 needs the literal under `apply`, and JavaScriptCore `new Array`.
 */
const withBeforeAlone = /* @__PURE__ */ copies<Maker<Before>>(
  32,
  (layer, key, path, inherited, target, anyCall, runner) => {
    const { set, hook, bound } = runner;
    function withNone(self: object): unknown {
      const args: unknown[] = [];
      (set.before === hook ? set : bound).before({ method: key, path, args, target: target ?? self });
      const method: Fn = layer.below ? layer.below.value : inherited[key];
      return args.length === 0 ? method.apply(self, []) : method.apply(self, args);
    }
    function withOne(self: object, first: unknown): unknown {
      const args = new Array(1);
      args[0] = first;
      (set.before === hook ? set : bound).before({ method: key, path, args, target: target ?? self });
      const method: Fn = layer.below ? layer.below.value : inherited[key];
      return args.length === 1 ? method.apply(self, [args[0]]) : method.apply(self, args);
    }
    function withTwo(self: object, first: unknown, second: unknown): unknown {
      const args = new Array(2);
      args[0] = first;
      args[1] = second;
      (set.before === hook ? set : bound).before({ method: key, path, args, target: target ?? self });
      const method: Fn = layer.below ? layer.below.value : inherited[key];
      return args.length === 2 ? method.apply(self, [args[0], args[1]]) : method.apply(self, args);
    }
    function withThree(self: object, first: unknown, second: unknown, third: unknown): unknown {
      const args = new Array(3);
      args[0] = first;
      args[1] = second;
      args[2] = third;
      (set.before === hook ? set : bound).before({ method: key, path, args, target: target ?? self });
      const method: Fn = layer.below ? layer.below.value : inherited[key];
      return args.length === 3 ? method.apply(self, [args[0], args[1], args[2]]) : method.apply(self, args);
    }
    return function (this: object, first: unknown, second: unknown, third: unknown): unknown {
      switch (new.target || !layer.hooks ? -1 : arguments.length) {
        case 0:
          return withNone(this);
        case 1:
          return withOne(this, first);
        case 2:
          return withTwo(this, first, second);
        case 3:
          return withThree(this, first, second, third);
        default:
          return anyCall(this, arguments, new.target);
      }
    };
  },
);

const pick = <F>(pool: F[], slot: number): F => pool[slot % pool.length] as F;

/** The function that runs a layer's hooks around `original`. Neighbouring slots get different copies of its code. */
export function hookedMethod(original: Fn, layer: Layer, place: Place, slot: number): Fn {
  const { before, around, after, error, handedOut } = layer.hooks ?? {};
  const anyCall = anyCallOf(layer, place);
  // To an RPC stub, `apply` is one more remote member.
  if (handedOut || original.apply !== Function.prototype.apply) {
    return function (this: unknown): unknown {
      return anyCall(this, arguments, new.target);
    };
  }
  const { key, path, inherited, target } = place;
  const isBeforeAlone = before && !(around || after || error);
  if (isBeforeAlone) return pick(withBeforeAlone, slot)(layer, key, path, inherited, target, anyCall, beforeOf(before));
  return pick(withAnyHooks, slot)(layer, key, path, inherited, target, anyCall, runHooks);
}
