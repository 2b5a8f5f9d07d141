// Walks all that reflection can reach from an adapter, and from what it returns and hands to callbacks.
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { inspect } from 'node:util';
import { type AdaptOptions, adapt, adapter, combine, wrap } from 'wrapless';

/** Follows prototypes, values and accessors, running each getter on each object that inherits it. */
function reachableFrom(roots: unknown[]): Set<unknown> {
  const found = new Set<unknown>(roots);
  for (const value of found) {
    if (Object(value) !== value) continue;
    found.add(Object.getPrototypeOf(value));
    for (let owner = value; owner; owner = Object.getPrototypeOf(owner)) {
      for (const key of Reflect.ownKeys(owner)) {
        for (const part of Object.values(Object.getOwnPropertyDescriptor(owner, key) ?? {})) found.add(part);
        try {
          found.add(Reflect.get(owner, key, value));
        } catch {}
      }
    }
    assert.ok(found.size < 100_000, 'the walk ends');
  }
  return found;
}

/** Calls every method with a callback in each place, and collects all that comes out. */
async function leaks(view: object, source: object, provoke = (): unknown => undefined): Promise<boolean> {
  const seen: unknown[] = [view];
  function spy(this: unknown, ...args: unknown[]): void {
    seen.push(this, ...args);
  }
  const keys = [view, Object.getPrototypeOf(view)].flatMap(Reflect.ownKeys).filter((key) => key !== 'constructor');
  for (const key of keys) {
    for (const args of [[], [spy], ['tick', spy], ['tick']]) {
      try {
        const result: any = await Reflect.apply(Reflect.get(view, key), view, args);
        seen.push(result, ...(typeof result?.next === 'function' ? result : []));
        provoke();
      } catch (error) {
        seen.push(error);
      }
    }
  }
  return reachableFrom(seen).has(source) || inspect(view, { showHidden: true, depth: 9 }).includes('hunter2');
}

const secret = <T extends object>(source: T): T => Object.assign(source, { password: 'hunter2' });
const newMap = () => secret(new Map([['a', 1]]));
const [map, set, emitter] = [newMap(), secret(new Set([1])), secret(new EventEmitter())];
const tick = () => emitter.emit('tick', emitter);

assert.equal(
  await leaks(wrap<ReadonlyMap<string, number>>(map), map),
  true,
  'the walk does find the target of a wrapper',
);
assert.equal(
  await leaks(adapt(map, { forward: 'all' }) as object, map),
  true,
  'and a source passed to an unguarded callback',
);

const hidden: AdaptOptions<ReadonlyMap<string, number>, Map<string, number>> = {};
const SetView = adapter<ReadonlySet<number>, Set<number>>({ isa: 'source' });
const writable = newMap();
for (const [name, view, source] of [
  ['Map', adapt<ReadonlyMap<string, number>>(map), map],
  ['writable Map', adapt<Map<string, number>>(writable), writable],
  ['bound Map', adapt<ReadonlyMap<string, number>>(map, { bind: true, isa: Map }), map],
  ['Map at run time', adapt<ReadonlyMap<string, number>>(map, hidden), map],
  ['Set', adapt<ReadonlySet<number>>(set), set],
  ['Set as a class', new SetView(set), set],
  ['Set, combined', combine<ReadonlySet<number>>({ set }), set],
] as const) {
  assert.equal(await leaks(view, source), false, name);
}
assert.equal(await leaks(adapt<EventEmitter>(emitter.setMaxListeners(0)), emitter, tick), false, 'EventEmitter');
