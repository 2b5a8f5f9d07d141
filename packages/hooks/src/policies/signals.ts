// Links signals by hand. On Node 20, `AbortSignal.any` leaks, and loses a timeout once that is collected.
import { cached, defineHidden, hasMethod, isObject, peek } from '@wrapless/runtime/internal';

/** By its members, since it may be of another realm. */
export const isSignal = (value: unknown): value is AbortSignal =>
  isObject(value) && hasMethod(value, 'addEventListener') && typeof peek(value, 'aborted') === 'boolean';

/** What a policy hands to its work: `{ signal }`, or a signal. A plain retry may hand it the last error. */
export const signalIn = (context: unknown): AbortSignal | undefined =>
  [context, isObject(context) && !(context instanceof Error) && context.signal].find(isSignal);

/** How a source reaches the controller of an attempt. */
interface Link {
  weak: { deref(): AbortController | undefined };
  /** Set while the attempt runs or someone listens, as the caller's own signal would keep that listener alive. */
  strong: AbortController | undefined;
}

const linksOf = /* @__PURE__ */ new WeakMap<AbortSignal, Set<Link>>();
/** An attempt's signal keeps its controller alive, and also its sources, or a timeout could be collected unfired. */
const kept = /* @__PURE__ */ new WeakMap<AbortSignal, unknown>();
let cleaner: FinalizationRegistry<[WeakRef<Set<Link>>, WeakRef<Link>]> | undefined;

/** A signal may serve many calls, so it gets one listener for all of them. */
const linksFrom = (source: AbortSignal): Set<Link> =>
  cached(linksOf, source, () => {
    const links = new Set<Link>();
    const abort = (): void => {
      for (const { weak } of links) weak.deref()?.abort(source.reason);
      links.clear();
    };
    source.addEventListener('abort', abort, { once: true });
    return links;
  });

function unlinkWhenCollected(controller: AbortController, links: Set<Link>, link: Link): void {
  cleaner ??= new FinalizationRegistry(([all, one]) => all.deref()?.delete(one.deref() as Link));
  cleaner.register(controller, [new WeakRef(links), new WeakRef(link)]);
}

/** Keeps the set of a signal's listeners, and calls `onChange` when that changes. */
function trackListeners(signal: AbortSignal, listeners: Set<unknown>, onChange: () => void): void {
  for (const [key, verb] of [
    ['addEventListener', 'add'],
    ['removeEventListener', 'delete'],
  ] as const) {
    defineHidden(signal, key, function (this: AbortSignal, ...args: [string, () => void]) {
      if (args[0] === 'abort') listeners[verb](args[1]);
      onChange();
      return AbortSignal.prototype[key].apply(this, args);
    });
  }
}

/** The signal of one attempt. */
export interface AbortLink {
  signal: AbortSignal;
  abort(reason: unknown): void;
  /** From now on, only the caller can abort it. */
  letGo(): void;
}

/** cockatiel's timeout also aborts when the work has succeeded, which would cut off the body of a response. */
export function linkSignals(ofPolicy: AbortSignal | undefined, ofCaller: readonly AbortSignal[]): AbortLink {
  const controller = new AbortController();
  const { signal } = controller;
  const canCollect = typeof FinalizationRegistry === 'function';
  const link: Link = { weak: canCollect ? new WeakRef(controller) : { deref: () => controller }, strong: controller };
  for (const source of ofPolicy ? [ofPolicy, ...ofCaller] : ofCaller) {
    if (source.aborted) controller.abort(source.reason);
    else linksFrom(source).add(link);
  }
  kept.set(signal, [controller, ofCaller]);
  const listeners = new Set<unknown>();
  let isRunning = true;
  const hold = (): void => {
    link.strong = isRunning || (listeners.size > 0 && !signal.aborted) ? controller : undefined;
  };
  if (ofCaller.length > 0) trackListeners(signal, listeners, hold);
  return {
    signal,
    abort: (reason) => controller.abort(reason),
    letGo() {
      isRunning = false;
      hold();
      if (ofPolicy && !ofCaller.includes(ofPolicy)) linksOf.get(ofPolicy)?.delete(link);
      for (const links of canCollect ? ofCaller.map((source) => linksOf.get(source)) : [])
        if (links) unlinkWhenCollected(controller, links, link);
    },
  };
}
