// What is compared with what. A row is its name, the work, the contender, its peer, and the greatest ratio that we
// aim for: one number, or one for each family of engines. A contender's second word names its build in calls.js.

const PLAIN = { V8: 1.15, Bun: 1.4 };
const INLINED = { V8: 1.3, Bun: 1.5 };
const INSTRUMENTED = { V8: 1.5, Bun: 2 };
const IMPORTED = { V8: 2, Bun: 5 };
const UNCHECKED = { V8: 1.1, Bun: 1.2 };
const UNCHECKED_AROUND = { V8: 1.2, Bun: 1.25 };

/** The short tables of docs/performance.md, by the name of their place on that page. */
export const QUESTIONS = {
  calls: {
    title: 'Against a class written by hand',
    rows: [
      ['`forward`', 'call', 'forward', 'hand', 1.05],
      ['`wrap`, no hooks', 'call', 'wrap', 'hand', PLAIN],
      ['`adapt`', 'call', 'adapt', 'hand', PLAIN],
      ['A `Wrapper` subclass', 'call', 'Wrapper', 'hand', INLINED],
      ['Inline `before`', 'call', 'before', 'handCapturing', INLINED],
      ['Inline `around`', 'call', 'around', 'handCapturing', INLINED],
      ['A list of three inline sets', 'call', 'list', 'handThreefold', INLINED],
      ['A `const` of the same module', 'call', 'constant', 'handBefore', INLINED],
      ['A factory of the same module', 'call', 'factory', 'handCapturing', INLINED],
      ['`instrument`, inline `before`', 'call', 'instrumentBefore', 'handCapturing', INSTRUMENTED],
      ['The same, three members deep', 'deep', 'client', 'handClient', INSTRUMENTED],
      ['An imported set', 'call', 'importedBefore', 'handBefore', IMPORTED],
      ['An imported factory', 'call', 'importedFactory', 'handCapturing', { V8: 2.5, Bun: 5 }],
      ['A set that is a parameter', 'call', 'parameter', 'handBefore'],
      ['A `Proxy`', 'call', 'proxy', 'hand'],
      ['Making a wrapper with an inline hook', 'make', 'before', 'handCapturing', 2],
      ['Making one with an imported set', 'make', 'importedBefore', 'handBefore', 5],
    ],
  },
  unchecked: {
    title: 'With `checks: false`, against a class written by hand',
    rows: [
      ['`wrap`, no hooks', 'call', 'wrap unchecked', 'hand', UNCHECKED],
      ['Inline `before`', 'call', 'before unchecked', 'handCapturing', UNCHECKED],
      ['A list of three inline sets', 'call', 'list unchecked', 'handThreefold', UNCHECKED],
      ['Inline `around`', 'call', 'around unchecked', 'handCapturing', UNCHECKED_AROUND],
      ['A `Wrapper` subclass', 'call', 'Wrapper unchecked', 'hand', UNCHECKED_AROUND],
      ['`instrument`, inline `before`', 'call', 'instrumentBefore unchecked', 'handCapturing', INSTRUMENTED],
      ['The same, three members deep', 'deep', 'client unchecked', 'handClient', INSTRUMENTED],
    ],
  },
  shared: {
    title: 'With `defineHooks` in another module, against a class written by hand',
    rows: [
      ['A `before` in a `const`', 'call', 'defined', 'handBefore', 1.6],
      ['An `around` from a factory', 'call', 'definedFactory', 'handCapturing', 1.6],
      ['The same in a spread with `only`', 'call', 'definedSpread', 'handCapturing', 1.6],
      ['Making the wrapper, with the `const`', 'make', 'defined', 'handBefore', 3],
      ['Making it and calling the factory', 'make', 'definedFactory', 'handCapturing', 3],
      ['`checks: false`: the `before`', 'call', 'defined unchecked', 'handBefore', 1.25],
      ['`checks: false`: the `around`', 'call', 'definedFactory unchecked', 'handCapturing', 1.25],
      ['`checks: false`: the spread', 'call', 'definedSpread unchecked', 'handCapturing', 1.25],
      ['`checks: false`: making the wrapper, with the `const`', 'make', 'defined unchecked', 'handBefore', 3],
    ],
  },
  proxies: {
    title: 'Against a `Proxy` that does the same',
    rows: [
      ['A set that is a parameter', 'call', 'parameter', 'recursiveProxy', 1],
      ['The same on a large type', 'call', 'compact', 'recursiveProxy', 0.5],
      ['Not compiled: `wrap`', 'call', 'fallback', 'proxy', { V8: 0.2 }],
      ['Not compiled: `wrap` with `before`', 'call', 'fallbackBefore', 'recursiveProxy'],
      ['Not compiled: `instrument`, three deep', 'deep', 'clientFallback', 'clientProxy'],
      ['`intercept` with `before`, against `shimmer`', 'call', 'intercept', 'shimmer', 1],
    ],
  },
};

/** The rest of the grid, which is only printed. */
export const DETAILS = [
  {
    title: 'No hooks',
    rows: [
      ['`combine`, call', 'call', 'combine', 'hand', 1.2],
      ['`forward`, property', 'property', 'forward', 'hand', 1.05],
      ['`wrap`, property', 'property', 'wrap', 'hand', 1.1],
      ['`adapt`, property', 'property', 'adapt', 'hand', 1.2],
      ['`Wrapper`, property', 'property', 'Wrapper', 'hand', 1.1],
      ['`combine`, property', 'property', 'combine', 'hand', 1.2],
      ['An exported `Wrapper` subclass, ready for any options', 'call', 'exportedWrapper', 'hand'],
      ['`transparent`', 'call', 'transparent', 'hand', 1.5],
      ['`delegate`', 'call', 'delegate', 'handDelegate', 1.5],
      ['Function-typed property', 'detached', 'wrap', 'handDetached', 1.5],
      ['Optional argument left out', 'optional', 'wrap', 'hand', 1.5],
      ['Built for ES2017, against ES2022', 'call', 'wrap es2017', 'wrap', 1.5],
    ],
  },
  {
    title: 'Hooks',
    rows: [
      ['Inline `after`', 'call', 'after', 'handCapturingAfter', 1.5],
      ['Inline `before` with `transparent`, against without', 'call', 'transparentBefore', 'before', 1.1],
      ['Async method, inline `after`', 'async', 'after', 'handCapturingAfter', 1.1],
      ['An imported `after`', 'call', 'importedAfter', 'handAfter', IMPORTED],
      ['An imported `around`', 'call', 'importedAround', 'handBefore', IMPORTED],
      ['A shape, against a set that is a parameter', 'call', 'shaped', 'parameter', 1.1],
      ['`instrument` three deep, an imported set', 'deep', 'clientImported', 'handClient'],
      ['LRU cache behind three decorators', 'cache', 'wrap', 'hand'],
    ],
  },
  {
    title: 'One method alone',
    rows: [
      ['`wrap`', 'one', 'wrap', 'hand', 1.1],
      ['A list of three inline sets', 'one', 'list', 'handThreefold', INLINED],
      ['`instrument`, three members deep', 'oneDeep', 'client', 'handClient', INSTRUMENTED],
      ['An imported set', 'one', 'importedBefore', 'handBefore', IMPORTED],
    ],
  },
  {
    title: 'Making a wrapper',
    rows: [
      ['A class with `forward`, time', 'make', 'forward', 'hand', 1.05],
      ['`wrap`, time', 'make', 'wrap', 'hand', 1.2],
      ['With a set that is a parameter, time', 'make', 'parameter', 'handBefore'],
      ['Not compiled, against a `Proxy`', 'make', 'fallback', 'proxy', 10],
      ['The same with a hook', 'make', 'fallbackBefore', 'proxy'],
      ['`wrap` of 306 members, time', 'make', 'wide', 'hand', 1.2],
      ['`adapt`, time', 'make', 'adapt', 'hand', 1.2],
      ['`Wrapper` subclass, time', 'make', 'Wrapper', 'handSubclass', 1.2],
      ['`wrap`, bytes', 'bytes', 'wrap', 'hand', 1.2],
      ['`wrap` of 306 members, bytes', 'bytes', 'wide', 'hand', 1.2],
      ['`wrap` with a factory of the same module, time', 'make', 'factory', 'handCapturing'],
      ['`wrap` with an inline hook, bytes', 'bytes', 'before', 'handCapturing'],
      ['The first thousand calls, no hooks', 'cold', 'wrap', 'hand'],
      ['The first thousand calls, inline `before`', 'cold', 'before', 'handCapturing'],
    ],
  },
  {
    title: 'The alternatives',
    rows: [
      ['Not compiled, with no spare function left, against a `Proxy`', 'call', 'latecomer', 'proxy'],
      ['Direct call', 'call', 'direct', 'hand'],
      ['Proxy that caches its functions', 'call', 'cachingProxy', 'hand'],
      ['`delegates`', 'call', 'delegates', 'hand'],
      ['`shimmer`, with a hook', 'call', 'shimmer', 'handBefore'],
      ['`@feathersjs/hooks`, async with a hook', 'async', 'feathers', 'handCapturingAfter'],
      ['Proxy, LRU cache behind three decorators', 'cache', 'proxy', 'hand'],
      ['Proxy, the first thousand calls', 'cold', 'proxy', 'hand'],
    ],
  },
];
