// Measures one contender at one kind of work, and prints the figure: `measure.js WORK CONTENDER`.
import { do_not_optimize as consume, measure } from 'mitata';
import { contenders } from './contenders.js';
import { keys, stacks } from './layered-cache.js';
import { exerciseOtherShapes } from './other-shapes.js';
import { type Client, type Counter, RealCounter, type Seen, seen } from './subjects.js';

const [work = '', name = ''] = process.argv.slice(2);
const BATCH = 20_000;

const make = contenders[name] as (target: Counter, own: Seen) => Counter;
/** Four instances, so that no engine can treat the wrapper as a constant. */
const instances = (): Counter[] => [0, 1, 2, 3].map(() => make(new RealCounter(), seen));

/** Nanoseconds for one of the BATCH operations that `batch` makes. */
async function time(batch: () => unknown): Promise<number> {
  const { p25 } = await measure(batch, { min_cpu_time: 150e6, min_samples: 30, batch_threshold: 0 });
  consume(seen);
  return p25 / BATCH;
}

/** `operate` makes `count` operations. */
async function timeEach(operate: (counter: Counter, index: number) => number, count = 1): Promise<number> {
  const counters = instances();
  const nanoseconds = await time(() => {
    let sum = 0;
    for (let index = 0; index < BATCH; index++) sum = (sum + operate(counters[index & 3] as Counter, index & 7)) | 0;
    consume(sum);
  });
  return nanoseconds / count;
}

function heapUsed(): number {
  const { Bun, gc } = globalThis as { Bun?: { gc(isFull: boolean): number }; gc?: () => void };
  if (Bun) return Bun.gc(true);
  gc?.();
  return process.memoryUsage().heapUsed;
}

const works: Record<string, () => number | Promise<number>> = {
  // Several methods, since code that they share is flattered by one alone.
  call: () =>
    timeEach((counter, index) => counter.add(index, 1) + counter.subtract(index) + counter.scale(index, 2), 3),
  deep: () =>
    timeEach((instance, index) => {
      const client = instance as unknown as Client;
      return (
        client.shop.counter.add(index, 1) + client.shop.counter.subtract(index) + client.shop.counter.scale(index, 2)
      );
    }, 3),
  one: () => timeEach((counter, index) => counter.add(index, 1)),
  oneDeep: () => timeEach((client, index) => (client as unknown as Client).shop.counter.add(index, 1)),
  property: () => timeEach((counter) => counter.total),
  optional: () => timeEach((counter, index) => counter.scale(index)),
  detached: () => timeEach((counter, index) => counter.step(index)),
  async() {
    const counters = instances();
    return time(async () => {
      for (let index = 0; index < BATCH; index++) consume(await counters[index & 3]?.load(index));
    });
  },
  make() {
    const target = new RealCounter();
    const kept = new Array<object>(64).fill(target);
    return time(() => {
      for (let index = 0; index < BATCH; index++) kept[index & 63] = make(target, seen);
      consume(kept);
    });
  },
  bytes() {
    const target = new RealCounter();
    const kept = Array.from({ length: 500_000 }, (): object => target);
    const start = heapUsed();
    for (let index = 0; index < kept.length; index++) kept[index] = make(target, seen);
    const used = heapUsed() - start;
    consume(kept);
    return used / kept.length;
  },
  /** Making the first wrapper of a call site, and its first thousand calls. */
  cold() {
    const target = new RealCounter();
    const start = performance.now();
    const counter = make(target, seen);
    let sum = 0;
    for (let index = 0; index < 1000; index++) sum += counter.add(index, 1);
    const nanoseconds = (performance.now() - start) * 1e6;
    consume(sum);
    return nanoseconds / 1000;
  },
  cache() {
    const cache = (stacks[name] as (typeof stacks)[string])();
    return time(() => {
      for (let index = 0; index < BATCH; index++) {
        const key = keys[index & 2047] as string;
        if (cache.get(key) === undefined) cache.set(key, index);
      }
    });
  },
};

await exerciseOtherShapes();
// The compiler threads finish their work on the other shapes first.
await new Promise((resolve) => setTimeout(resolve, 30));
console.log(await works[work]?.());
