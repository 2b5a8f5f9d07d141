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
interface AsyncHooks {
  AsyncLocalStorage?: StorageClass;
  AsyncResource?: new (type: string) => { runInAsyncScope: Resume };
}
interface Platform extends AsyncHooks {
  process?: { getBuiltinModule?(name: string): AsyncHooks | undefined };
}

/** Asked for at run time, so that the module still loads in a browser. */
function findStorage(): { capture(): Resume; asker: Storage } | false {
  const platform = globalThis as Platform;
  const { AsyncLocalStorage, AsyncResource } = platform.process?.getBuiltinModule?.('node:async_hooks') ?? platform;
  if (typeof AsyncLocalStorage?.snapshot !== 'function') return false;
  function capture(): Resume {
    // On Node, a snapshot is such a resource too, and takes several times as long to make.
    const resource = AsyncResource && new AsyncResource('wrapless');
    return resource ? (work) => resource.runInAsyncScope(work) : (AsyncLocalStorage as StorageClass).snapshot();
  }
  return { capture, asker: new AsyncLocalStorage() };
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
  const { capture, asker } = storage;
  const [outerMark, mark, restore] = [asker.getStore(), Symbol(), capture()];
  return asker.run(mark, () =>
    start((work) => (asker.getStore() === mark ? asker.run(outerMark, work) : restore(work))),
  );
}
