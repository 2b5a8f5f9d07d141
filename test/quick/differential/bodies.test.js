// A hook must do the same in a method as it does as a function, which is how the fallback runs it.
import { beforeAll, describe, expect, test } from 'vitest';
import { MEMBERS, randomSites } from './bodies.js';
import { compile, load, outputOf, PRELUDE, seeds } from './program.js';
import { World } from './world.js';

const CALLS = [['plain'], ['plain', 1, 'b'], ['fails', 0], ['load', 'key'], ['load'], ['plain', 0, 1, 2, 3]];

async function traceOf(make) {
  const world = new World({ members: [], targetKind: 'literal' });
  const { log, later, drop, targets } = world;
  const subject = Object.assign(targets[0], {
    plain: (...args) => log('plain', args) ?? args.length,
    fails(...args) {
      log('fails', args);
      throw new Error('from the target');
    },
    load: (...args) => log('load', args) ?? (args[0] ? Promise.resolve(7) : Promise.reject(new Error('rejected'))),
  });
  const passing = (action) => (value) => action(value) ?? value;
  const wrapper = make({ subject, log, later, note: passing(log), seen: passing(drop) });
  for (const [name, ...args] of CALLS) {
    world.attempt(() => wrapper[name](...args));
    await world.settle();
  }
  return world.trace;
}

/** A hook is free to drop a promise that rejects. Each is one more line of the trace. */
async function withRejections(make) {
  const [listeners, unhandled] = [process.listeners('unhandledRejection'), []];
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', ({ message }) => unhandled.push(message));
  try {
    return [...(await traceOf(make)), ...unhandled];
  } finally {
    process.removeAllListeners('unhandledRejection');
    for (const listener of listeners) process.on('unhandledRejection', listener);
  }
}

describe.each(seeds)('random hook bodies, seed %i', (seed) => {
  let sites, text, result;
  beforeAll(() => {
    sites = randomSites(seed, 150);
    text = `${PRELUDE}${MEMBERS}\nlet moduleCount = 0;\nexport const makers = [\n${sites.join(',\n')}\n];\n`;
    [result] = compile(text, [{}], 7);
  });

  test('most are inlined, and some take each other way', () => {
    const outcomes = result.sites.flatMap(({ hooks }) => hooks.map(({ outcome }) => outcome));
    expect(new Set(outcomes)).toEqual(new Set(['inlined', 'closure', 'specialised', 'general']));
    expect(outcomes.filter((each) => each === 'inlined').length).toBeGreaterThan(outcomes.length / 2);
  });

  test('each does what it does with no compiler', async () => {
    const [compiled, fallback] = [load(outputOf(text, result)), load(text)];
    // The shortest that fails is the one to read.
    for (const [index, site] of [...sites.entries()].sort(([, a], [, b]) => a.length - b.length)) {
      const [actual, expected] = [await withRejections(compiled[index]), await withRejections(fallback[index])];
      expect(actual, `${site}\n\n${result.sites[index].code}\n`).toEqual(expected);
    }
  });
});
