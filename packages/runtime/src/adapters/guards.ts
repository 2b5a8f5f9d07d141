import { swap } from '../forwarding/results.ts';
import type { CallbackPositions } from '../model/listing.ts';
import { cached, type Fn } from '../objects/values.ts';

const guardsByAdapter = /* @__PURE__ */ new WeakMap<object, WeakMap<Fn, Fn>>();
const callbacks = /* @__PURE__ */ new WeakMap<object, Fn>();

/** A callback that sees the adapter in place of the source. Always the same one, so that `off` works. */
export function guard(callback: unknown, source: object, adapter: object): unknown {
  if (typeof callback !== 'function') return callback;
  const guards = cached(guardsByAdapter, adapter, () => new WeakMap());
  return cached(guards, callback as Fn, () => {
    const { guarded } = {
      guarded(this: unknown, ...args: unknown[]): unknown {
        const hidden = args.map((argument) => swap(argument, source, adapter));
        return Reflect.apply(callback as Fn, swap(this, source, adapter), hidden);
      },
    };
    guards.set(guarded, guarded);
    callbacks.set(guarded, callback as Fn);
    // Besides its name and length, a callback may carry a mark for the source, as Comlink's does.
    return Object.defineProperties(guarded, Object.getOwnPropertyDescriptors(callback));
  });
}

/** The callback behind a guard, for a source that hands back what it was given. */
export const unguard = (value: unknown): unknown => callbacks.get(value as object) ?? value;

export const guardArguments = (
  args: ArrayLike<unknown>,
  positions: CallbackPositions,
  source: object,
  adapter: object,
): unknown[] =>
  Array.from(args, (argument, index) =>
    positions.some((at) => (at < 0 ? index >= -at - 1 : index === at)) ? guard(argument, source, adapter) : argument,
  );
