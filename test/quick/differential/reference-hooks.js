// The rules for hooks, written for plainness. Shares no code with the runtime.
import { isPromise } from 'node:util/types';

export const isPlainPromise = (value) => isPromise(value) && Object.getPrototypeOf(value) === Promise.prototype;

function runSet(set, call, inner, waitsForThenables) {
  set.before?.(call);
  let result;
  try {
    result = set.around ? set.around(call, (args = call.args) => inner(args)) : inner(call.args);
  } catch (cause) {
    set.error?.(call, cause);
    throw cause;
  }
  if (!set.after && !set.error) return result;
  if (isPlainPromise(result)) {
    return result.then(
      (value) => {
        set.after?.(call, value);
        return value;
      },
      (cause) => {
        set.error?.(call, cause);
        throw cause;
      },
    );
  }
  if (waitsForThenables && typeof result?.then === 'function') {
    result.then(
      (value) => set.after?.(call, value),
      (cause) => set.error?.(call, cause),
    );
  } else set.after?.(call, result);
  return result;
}

/** Runs the set for all methods, inside it the method's own, and inside that `invoke(args)`. */
export function runHooks(options, method, target, given, invoke) {
  const own = Object.hasOwn(options.methods ?? {}, method) ? options.methods[method] : {};
  const path = typeof method === 'symbol' ? `[${method.description}]` : method;
  const waits = options.settle === 'thenables';
  const inner = (args) => runSet(own, { method, path, target, args }, invoke, waits);
  return runSet(options, { method, path, target, args: given }, inner, waits);
}
