// Sees how a web stream ends. It has no events, and native code takes no proxy, so each method that starts to read it
// gets a version of its own on the stream.

import type { Observation } from '../model/hook-sets.ts';
import { peek } from '../objects/probes.ts';
import { cached, defineHidden, type Fn, type Members, override } from '../objects/values.ts';
import { watchIterator } from './iterators.ts';
import { endAside, iterationOf } from './observation.ts';
import { resultProxyFor } from './result-proxy.ts';

type Begin = () => Observation;

const watchers = /* @__PURE__ */ new WeakMap<object, Map<unknown, Begin>>();

export const isWebStream = (value: Members): boolean => peek(value, Symbol.toStringTag) === 'ReadableStream';

/** `begin` is asked at each way in, and gives the same observation each time. */
function takeReading(stream: Members, begin: Begin): void {
  const replace = (
    key: PropertyKey,
    read: (invoke: () => any, observation: Observation, options: any) => unknown,
  ): void => {
    const method: Fn | undefined = stream[key];
    if (!method) return;
    override(stream, key, function (this: unknown, ...args: unknown[]) {
      // A locked stream refuses a second reader, which says nothing of the first.
      return stream.locked ? method.apply(this, args) : read(() => method.apply(this, args), begin(), args[0]);
    });
  };
  const untilSettled = (invoke: () => Promise<unknown>, observation: Observation): Promise<unknown> =>
    invoke().then(
      () => observation.end(false, stream),
      (cause) => {
        observation.end(true, cause);
        throw cause;
      },
    );
  // What a stream feeds ends when it does, and fails when it does.
  const onward = (further: Members, observation: Observation): void => {
    if (isWebStream(further)) watchWebStream(further, observation, () => observation);
  };
  replace('pipeTo', untilSettled);
  replace('cancel', untilSettled);
  replace('getReader', (invoke, observation) => {
    const reader = invoke();
    let isReleased = false;
    const { releaseLock } = reader;
    let hasClosed = false;
    reader.closed.then(
      () => endAside(observation, false, stream),
      (cause: unknown) => {
        hasClosed = true;
        // Letting go of the lock rejects `closed` too, with a TypeError, and another reader may go on.
        if (!isReleased || !(cause instanceof TypeError)) endAside(observation, true, cause);
      },
    );
    return defineHidden(reader, 'releaseLock', function (this: unknown) {
      isReleased = !hasClosed;
      return releaseLock.call(this);
    });
  });
  replace('pipeThrough', (invoke, observation) => {
    const readable = invoke();
    onward(readable, observation);
    return readable;
  });
  replace('tee', (invoke, observation) => {
    const halves: Members[] = invoke();
    // One half may be cancelled while the other reads on, and fails.
    let open = halves.length;
    const end: Observation['end'] = (hasFailed, outcome) => {
      if (hasFailed || --open === 0) observation.end(hasFailed, outcome);
    };
    for (const half of halves) onward(half, { end });
    return halves;
  });
  for (const key of ['values', Symbol.asyncIterator])
    replace(key, (invoke, observation, options) => {
      const iteration = iterationOf(() => observation, stream);
      const iterator = invoke();
      const watched = watchIterator({}, iterator, iteration);
      if (!options?.preventCancel) return watched;
      // To leave such a loop ends nothing: the stream stays open for another reader.
      return resultProxyFor({}, watched, (step, go, args) => (step === 'return' ? iterator.return(...args) : go()));
    });
}

function joined(all: Map<unknown, Begin>): Observation {
  const begun = [...all.values()].map((begin) => begin());
  return {
    end(hasFailed, outcome) {
      for (const observation of begun.splice(0)) observation.end(hasFailed, outcome);
    },
  };
}

export const canWatchWebStream = (stream: Members, watcher: unknown): boolean =>
  !stream.locked && Object.isExtensible(stream) && !watchers.get(stream)?.has(watcher);

/** `begin` is asked once, when the stream is first read. */
export function watchWebStream(stream: Members, watcher: unknown, begin: Begin): void {
  const all = cached(watchers, stream, () => {
    let observation: Observation | undefined;
    takeReading(stream, () => (observation ??= joined(all)));
    return new Map();
  });
  all.set(watcher, begin);
}
