import { isObject } from '@wrapless/runtime/internal';

/** By its members, since it may be of another realm. */
export const isSignal = (value: unknown): value is AbortSignal =>
  isObject(value) && typeof value.addEventListener === 'function' && typeof value.aborted === 'boolean';

/** What a policy hands to its work: `{ signal }`, or a signal. A plain retry may hand it the last error. */
export const signalIn = (context: unknown): AbortSignal | undefined =>
  [context, isObject(context) && !(context instanceof Error) && context.signal].find(isSignal);

/** The signal of one attempt. */
export interface Leash {
  signal: AbortSignal;
  abort(reason: unknown): void;
  /** From now on, only the caller can abort it. */
  letGo(): void;
}

/** cockatiel's timeout also aborts when the work has succeeded, which would cut off the body of a response. */
export function leashFor(ofPolicy: AbortSignal | undefined, ofCaller: readonly AbortSignal[]): Leash {
  const own = new AbortController();
  // A signal may serve many calls, and Node warns of more than ten listeners.
  const source = ofPolicy instanceof AbortSignal ? AbortSignal.any([ofPolicy]) : (ofPolicy as AbortSignal | undefined);
  const follow = (): void => own.abort(ofPolicy?.reason);
  if (source?.aborted) follow();
  else source?.addEventListener('abort', follow);
  return {
    signal: AbortSignal.any([own.signal, ...ofCaller.filter((each) => each instanceof AbortSignal)]),
    abort: (reason) => own.abort(reason),
    letGo: () => source?.removeEventListener('abort', follow),
  };
}
