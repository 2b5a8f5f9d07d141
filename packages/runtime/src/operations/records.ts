// A record, such as a document of a model, is data and has to stay one object. So it is watched in place, by those
// hooks alone that only report.
import { levelAt } from '../branches/ways.ts';
import { invoke } from '../hooks/invoke.ts';
import type { Level, Way } from '../model/levels.ts';
import { looksAsync } from '../objects/methods.ts';
import { isPlatformPrototype } from '../objects/platform.ts';
import { dataIn } from '../objects/probes.ts';
import { chainOf } from '../objects/reflection.ts';
import { cached, defineHidden, type Fn, type Members, namedAs } from '../objects/values.ts';
import { isPromise } from '../outcomes/operation.ts';
import type { Root } from './root.ts';

interface Watched {
  level: Level;
  path: string;
  /** One of its methods is at work. What that calls on the record is part of the same operation. */
  isBusy: boolean;
}

const records = /* @__PURE__ */ new WeakMap<object, Watched>();
const watchedMethods = /* @__PURE__ */ new WeakMap<object, [key: string, method: Fn][]>();

function watchedMethod(prototype: Members, key: string): Fn {
  function method(this: Members, ...args: unknown[]): unknown {
    const watched = records.get(this);
    if (!watched || watched.isBusy) return prototype[key].apply(this, args);
    let result: unknown;
    const release = (): void => void (watched.isBusy = false);
    watched.isBusy = true;
    try {
      const call = { method: key, path: watched.path + key, args, target: this };
      result = invoke(watched.level, call, () => prototype[key].apply(this, args));
    } finally {
      if (!isPromise(result)) release();
    }
    return isPromise(result) ? result.finally(release) : result;
  }
  return namedAs(method, key, prototype[key].length);
}

/** The public methods that look as if they start work. */
function methodsFor(prototype: Members): [string, Fn][] {
  const owners = chainOf(prototype).filter((owner) => !isPlatformPrototype(owner));
  const keys = new Set(owners.flatMap((owner) => Object.getOwnPropertyNames(owner)));
  return [...keys].flatMap((key): [string, Fn][] => {
    const method = dataIn(owners.find((owner) => Object.hasOwn(owner, key)) as Members, key);
    const isWork = typeof method === 'function' && !/^([_$]|constructor$|then$)/.test(key) && looksAsync(method);
    return isWork ? [[key, watchedMethod(prototype, key)]] : [];
  });
}

/** Gives the record hidden methods of its own, and returns it. */
export function watchRecord({ observers }: Root, way: Way, record: Members): Members {
  const rules = way.rules.filter(({ hooks }) => observers.has(hooks));
  if (rules.length === 0 || records.has(record) || !Object.isExtensible(record)) return record;
  records.set(record, { level: levelAt({ ...way, rules }, false), path: way.path, isBusy: false });
  const prototype = Object.getPrototypeOf(record);
  for (const [key, method] of cached(watchedMethods, prototype, () => methodsFor(prototype)))
    if (!Object.hasOwn(record, key)) defineHidden(record, key, method);
  return record;
}
