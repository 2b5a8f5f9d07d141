// A queue starts a job from the one that has just ended, and so in the async context of another request.

type Work = () => Promise<unknown>;
/** Runs a piece of work on behalf of the call that asked for it. */
export type Resume = (work: Work) => Promise<unknown>;

interface Storage {
  getStore(): unknown;
  run<R>(store: unknown, work: () => R): R;
}
interface StorageClass {
  new (): Storage;
  snapshot(): Resume;
}
interface Platform {
  process?: { getBuiltinModule?(name: string): { AsyncLocalStorage?: StorageClass } | undefined };
  AsyncLocalStorage?: StorageClass;
}

/** Asked for at run time, so that the module still loads in a browser. */
function findStorage(): { Class: StorageClass; asker: Storage } | false {
  const platform = globalThis as Platform;
  const Class =
    platform.process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage ?? platform.AsyncLocalStorage;
  return typeof Class?.snapshot === 'function' && { Class, asker: new Class() };
}
let storage: ReturnType<typeof findStorage> | undefined;

/** Any platform that has async contexts runs a promise's callback in the context where it was attached. */
function byPromises<R>(start: (resume: Resume) => R): R {
  const waiting: (() => void)[] = [];
  let wake = (): void => {};
  function sleep(): void {
    void new Promise<void>((resolve) => (wake = resolve)).then(() => {
      sleep();
      for (const job of waiting.splice(0)) job();
    });
  }
  const later: Resume = (work) =>
    new Promise((resolve) => {
      waiting.push(() => resolve(work()));
      wake();
    });
  sleep();
  let isStarting = true;
  try {
    return start((work) => (isStarting ? work() : later(work)));
  } finally {
    isStarting = false;
  }
}

/**
 * Starts a policy under a mark. Work that still finds the mark descends from this call, and keeps what the policy has
 * added to the context. Any other work has come through a queue, and is put back in the context of the call.
 */
export function keepingContext<R>(start: (resume: Resume) => R): R {
  storage ??= findStorage();
  if (!storage) return byPromises(start);
  const { Class, asker } = storage;
  const [outerMark, mark, restore] = [asker.getStore(), Symbol(), Class.snapshot()];
  return asker.run(mark, () =>
    start((work) => (asker.getStore() === mark ? asker.run(outerMark, work) : restore(work))),
  );
}
