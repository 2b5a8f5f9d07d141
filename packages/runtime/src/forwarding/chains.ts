// The promises that `operations` hands out in place of the client's own.
import type { WrappedValues } from '../model/hook-sets.ts';
import { links } from '../objects/links.ts';

interface Pair {
  source: Promise<unknown>;
  chained: Promise<unknown>;
  handedOut: WrappedValues | undefined;
}

const bySource = /* @__PURE__ */ links<Pair>();
const byChained = /* @__PURE__ */ links<Pair>();

/** The promise that the caller has for one of the client's. */
export function chainedFor(handedOut: WrappedValues | undefined, source: object): Promise<unknown> | undefined {
  const pair = bySource.get(source);
  return pair && pair.handedOut === handedOut ? pair.chained : undefined;
}

/** The first promise that was chained to `source`, so that a client which returns one promise twice still does. */
export function firstChained(
  handedOut: WrappedValues | undefined,
  source: Promise<unknown>,
  chained: Promise<unknown>,
): Promise<unknown> {
  const earlier = chainedFor(handedOut, source);
  if (earlier) {
    chained.catch(() => {});
    return earlier;
  }
  const pair = { source, chained, handedOut };
  bySource.set(source, pair);
  byChained.set(chained, pair);
  return chained;
}

/** For an argument. The client may know its promise again, as to cancel it, and then answers for a rejection. */
export function sourceOf(handedOut: WrappedValues, argument: object): object {
  const pair = byChained.get(argument);
  if (pair?.handedOut !== handedOut) return argument;
  pair.chained.catch(() => {});
  return pair.source;
}
