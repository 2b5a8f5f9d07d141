import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));

/**
 * Each row: its name, the work, the contender, its peer, and the greatest ratio that we aim for, on all
 * engines or by engine.
 */
export const ROWS = {
  'No hooks': [
    ['`wrap`, call', 'call', 'wrap', 'hand', 1.1],
    ['`adapt`, call', 'call', 'adapt', 'hand', 1.2],
    ['`Wrapper`, call', 'call', 'Wrapper', 'hand', 1.1],
    ['`combine`, call', 'call', 'combine', 'hand', 1.2],
    ['`wrap`, property', 'property', 'wrap', 'hand', 1.1],
    ['`adapt`, property', 'property', 'adapt', 'hand', 1.2],
    ['`Wrapper`, property', 'property', 'Wrapper', 'hand', 1.1],
    ['`combine`, property', 'property', 'combine', 'hand', 1.2],
    ['`transparent`', 'call', 'transparent', 'hand', 1.5],
    ['`delegate`', 'call', 'delegate', 'handDelegate', 1.5],
    ['Function-typed property', 'detached', 'wrap', 'handDetached', 1.5],
    ['Optional argument left out', 'optional', 'wrap', 'hand', 1.5],
    ['Built for ES2017, against ES2022', 'call', 'wrap es2017', 'wrap', 1.5],
  ],
  Hooks: [
    ['Inline `before`', 'call', 'before', 'handBefore', 1.5],
    ['Inline `after`', 'call', 'after', 'handAfter', 1.5],
    ['Inline `around`', 'call', 'around', 'handBefore', 1.2],
    ['Inline `before` that captures a local', 'call', 'capturing', 'handCapturing', 1.5],
    ['Async method, inline `after`', 'async', 'after', 'hand', 1.1],
    ['`before` from a variable', 'call', 'variableBefore', 'handBefore', { V8: 2, Bun: 5 }],
    ['`after` from a variable', 'call', 'variableAfter', 'handAfter', { V8: 2, Bun: 5 }],
    ['`around` from a variable', 'call', 'variableAround', 'handBefore', { V8: 2, Bun: 5 }],
    ['`before` from a variable, against a Proxy with the same hook', 'call', 'variableBefore', 'recursiveProxy', 1],
    ['The same on 104 methods, in compact form', 'call', 'compact', 'recursiveProxy', 0.5],
    ['Through a helper with a shape, against `before` from a variable', 'call', 'shaped', 'variableBefore', 1.1],
    ['Inline `before` with `transparent`, against without', 'call', 'transparentBefore', 'before', 1.1],
    ['Inline `before` with `instrument`, against `wrap`', 'call', 'instrumentBefore', 'before', 1.1],
    ['A list of three inline sets', 'call', 'list', 'handThreefold', 1.2],
    ['LRU cache behind three decorators', 'cache', 'wrap', 'hand'],
  ],
  'Three members deep': [
    ['`instrument`, inline `before`', 'deep', 'client', 'handClient', { V8: 3 }],
    ['The same, against a recursive Proxy', 'deep', 'client', 'clientProxy', { V8: 0.2 }],
    ['`instrument`, `before` from a variable', 'deep', 'clientVariable', 'handClient'],
    ['`instrument` not compiled, against a recursive Proxy', 'deep', 'clientFallback', 'clientProxy'],
  ],
  'Making a wrapper': [
    ['`wrap`, time', 'make', 'wrap', 'hand', 1.2],
    ['`wrap` of 306 members, time', 'make', 'wide', 'hand', 1.2],
    ['`adapt`, time', 'make', 'adapt', 'hand', 1.2],
    ['`Wrapper` subclass, time', 'make', 'Wrapper', 'handSubclass', 1.2],
    ['`wrap`, bytes', 'bytes', 'wrap', 'hand', 1.2],
    ['`wrap` of 306 members, bytes', 'bytes', 'wide', 'hand', 1.2],
    ['`wrap` with an inline hook, time', 'make', 'before', 'handBefore'],
    ['`wrap` with an inline hook, bytes', 'bytes', 'before', 'handBefore'],
    ['The first thousand calls, no hooks', 'cold', 'wrap', 'hand'],
    ['The first thousand calls, inline `before`', 'cold', 'before', 'handBefore'],
  ],
  'At run time': [
    ['Fallback call, against a Proxy', 'call', 'fallback', 'proxy', { V8: 0.2 }],
    ['The same once the pool is used up', 'call', 'latecomer', 'proxy'],
    ['Fallback call with a hook, against a Proxy with it', 'call', 'fallbackBefore', 'recursiveProxy'],
    ['`intercept` call, against `shimmer`', 'call', 'intercept', 'shimmer', 1],
    ['Making a fallback wrapper, against a Proxy', 'make', 'fallback', 'proxy', 10],
    ['The same with a hook', 'make', 'fallbackBefore', 'proxy'],
  ],
  'The alternatives': [
    ['Direct call', 'call', 'direct', 'hand'],
    ['Proxy', 'call', 'proxy', 'hand'],
    ['Proxy that caches its functions', 'call', 'cachingProxy', 'hand'],
    ['`delegates`', 'call', 'delegates', 'hand'],
    ['`shimmer`, with a hook', 'call', 'shimmer', 'handBefore'],
    ['`@feathersjs/hooks`, async with a hook', 'async', 'feathers', 'hand'],
    ['Proxy, LRU cache behind three decorators', 'cache', 'proxy', 'hand'],
    ['Proxy, the first thousand calls', 'cold', 'proxy', 'hand'],
  ],
};

export function compileContenders() {
  const tspc = join(folder, '..', 'node_modules', 'ts-patch', 'bin', 'tspc.js');
  for (const target of ['es2022', 'es2017']) {
    execFileSync(process.execPath, [tspc, '-p', folder, '--target', target, '--outDir', join(folder, 'out', target)], {
      stdio: 'inherit',
    });
  }
}

function measureOnce(engine, work, contender) {
  const [name, target = 'es2022'] = contender.split(' ');
  const flags = engine.isV8 ? ['--expose-gc'] : [];
  return Number(
    execFileSync(engine.path, [...flags, join(folder, 'out', target, 'measure.js'), work, name], { encoding: 'utf8' }),
  );
}

/**
 * Measures each contender in a process of its own, `rounds` times in turn, and keeps its best figure,
 * since noise only ever adds time. Returns a function from the work and the contender to that figure.
 */
export function measureCalls(engine, rows, rounds) {
  const pairs = new Set(rows.flatMap(([, work, ours, peer]) => [`${work}/${ours}`, `${work}/${peer}`]));
  const best = new Map();
  for (let round = 0; round < rounds; round++) {
    for (const pair of pairs)
      best.set(pair, Math.min(best.get(pair) ?? Number.POSITIVE_INFINITY, measureOnce(engine, ...pair.split('/'))));
  }
  return (work, contender) => best.get(`${work}/${contender}`);
}
