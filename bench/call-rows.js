// What is compared with what. A row is its name, the work, the contender, its peer, and the greatest ratio that we
// aim for: one number, or one for each family of engines.

const FROM_A_VARIABLE = { V8: 2, Bun: 5 };

/** The short tables of docs/performance.md, by the name of their place on that page. */
export const QUESTIONS = {
  calls: {
    title: 'Against a class written by hand',
    rows: [
      ['`wrap`', 'call', 'wrap', 'hand', 1.1],
      ['`adapt`', 'call', 'adapt', 'hand', 1.2],
      ['Inline `before`', 'call', 'before', 'handBefore', 1.5],
      ['Inline `around`', 'call', 'around', 'handBefore', { V8: 1.5, Bun: 1.2 }],
      ['A list of three inline sets', 'call', 'list', 'handThreefold', 1.2],
      ['`instrument`, three members deep', 'deep', 'client', 'handClient', { V8: 3 }],
      ['`before` from a variable', 'call', 'variableBefore', 'handBefore', FROM_A_VARIABLE],
      ['The same through a shape', 'call', 'shaped', 'handBefore', FROM_A_VARIABLE],
      ['A `Proxy`', 'call', 'proxy', 'hand'],
    ],
  },
  proxies: {
    title: 'Against a `Proxy` that does the same',
    rows: [
      ['`instrument`, three members deep', 'deep', 'client', 'clientProxy', { V8: 0.2 }],
      ['`before` from a variable', 'call', 'variableBefore', 'recursiveProxy', 1],
      ['The same on a large type', 'call', 'compact', 'recursiveProxy', 0.5],
      ['Not compiled: `wrap`', 'call', 'fallback', 'proxy', { V8: 0.2 }],
      ['The same with no spare function left', 'call', 'latecomer', 'proxy'],
      ['Not compiled: `wrap` with `before`', 'call', 'fallbackBefore', 'recursiveProxy'],
      ['Not compiled: `instrument`, three deep', 'deep', 'clientFallback', 'clientProxy'],
    ],
  },
  interception: {
    title: 'Against `shimmer`',
    rows: [['`intercept` with `before`', 'call', 'intercept', 'shimmer', 1]],
  },
  making: {
    title: 'Making one wrapper',
    rows: [
      ['`wrap`, against by hand', 'make', 'wrap', 'hand', 1.2],
      ['With hooks from a variable', 'make', 'variableBefore', 'handBefore'],
      ['Not compiled, against a `Proxy`', 'make', 'fallback', 'proxy', 10],
      ['The same with a hook', 'make', 'fallbackBefore', 'proxy'],
    ],
  },
};

/** The rest of the grid, which is only printed. */
export const DETAILS = [
  {
    title: 'No hooks',
    rows: [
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
  },
  {
    title: 'Hooks',
    rows: [
      ['Inline `after`', 'call', 'after', 'handAfter', 1.5],
      ['Inline `before` that captures a local', 'call', 'capturing', 'handCapturing', 1.5],
      ['Inline `before` with `transparent`, against without', 'call', 'transparentBefore', 'before', 1.1],
      ['Inline `before` with `instrument`, against `wrap`', 'call', 'instrumentBefore', 'before', 1.1],
      ['Async method, inline `after`', 'async', 'after', 'hand', 1.1],
      ['`after` from a variable', 'call', 'variableAfter', 'handAfter', FROM_A_VARIABLE],
      ['`around` from a variable', 'call', 'variableAround', 'handBefore', FROM_A_VARIABLE],
      ['A shape, against `before` from a variable', 'call', 'shaped', 'variableBefore', 1.1],
      ['`instrument` three deep, `before` from a variable', 'deep', 'clientVariable', 'handClient'],
      ['LRU cache behind three decorators', 'cache', 'wrap', 'hand'],
    ],
  },
  {
    title: 'One method alone',
    rows: [
      ['`wrap`', 'one', 'wrap', 'hand', 1.1],
      ['A list of three inline sets', 'one', 'list', 'handThreefold', 1.2],
      ['`instrument`, three members deep', 'oneDeep', 'client', 'handClient', { V8: 3 }],
      ['`before` from a variable', 'one', 'variableBefore', 'handBefore', FROM_A_VARIABLE],
    ],
  },
  {
    title: 'Making a wrapper',
    rows: [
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
  },
  {
    title: 'The alternatives',
    rows: [
      ['Direct call', 'call', 'direct', 'hand'],
      ['Proxy that caches its functions', 'call', 'cachingProxy', 'hand'],
      ['`delegates`', 'call', 'delegates', 'hand'],
      ['`shimmer`, with a hook', 'call', 'shimmer', 'handBefore'],
      ['`@feathersjs/hooks`, async with a hook', 'async', 'feathers', 'hand'],
      ['Proxy, LRU cache behind three decorators', 'cache', 'proxy', 'hand'],
      ['Proxy, the first thousand calls', 'cold', 'proxy', 'hand'],
    ],
  },
];
