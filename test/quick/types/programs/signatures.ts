// What hooks know of a method's arguments and result.
import { type Call, delegate, type Hooks, instrument, intercept, qualifiedName, Wrapper, wrap } from 'wrapless';
import { typeOf } from './expect.js';
import { type Client, client, type Query } from './subjects.js';

// The arguments can be passed on as they are, and an `around` for all methods can pass others.
wrap(client, { methods: { get: { around: (call, next) => next(call.args) } } });
wrap(client, { around: ({ args: [key] }, next) => next([`p:${key}`]) });
wrap(client, { around: (call, next) => next(call.args) });
export const same: Hooks = { around: (call, next) => next(call.args) };
qualifiedName({ target: client, method: 'get', args: [] });

// Hooks see every overload.
declare const row: { first(column: string): number; first(): number[] };
wrap(row, {
  methods: {
    first: {
      before: ({ args }) => typeOf(args[0]).is<string | undefined>(),
      around: (_call, next) => next(['id']),
      after: (_call, result) => typeOf(result).is<number | number[]>(),
    },
  },
});
wrap(row, { before: (call) => typeOf(call.args[0]).is<string | undefined>() });
// @ts-expect-error no overload takes a number
wrap(row, { methods: { first: { around: (_call, next) => next([1]) } } });

type Each<N> = N extends unknown ? (give: (value: N) => N) => void : never;
type Many = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20;
declare const many: { echo: Each<Many> extends (give: infer All) => void ? All : never };
wrap(many, { methods: { echo: { after: (_call, result) => typeOf(result).is<Many>() } } });

// `after` has the type that `settle` gives it.
wrap(client, { methods: { select: { after: (_call, result) => typeOf(result).is<Query>() } } });
wrap(client, { settle: 'thenables', methods: { select: { after: (_call, rows) => typeOf(rows).is<string[]>() } } });
wrap<Client>(client, [
  { settle: 'awaited' },
  { methods: { select: { after: (_call, rows) => typeOf(rows).is<string[]>() } } },
]);
wrap<Client>(client, {
  settle: 'awaited',
  deep: true,
  methods: { select: { after: (_call, rows) => typeOf(rows).is<string[]>() } },
});
instrument(client, { methods: { select: { after: (_call, rows) => typeOf(rows).is<string[]>() } } });
instrument<Client>(client, {
  settle: 'promises',
  methods: { select: { after: (_call, result) => typeOf(result).is<Query>() } },
});
intercept(client, { settle: 'awaited', methods: { select: { after: (_call, rows) => typeOf(rows).is<string[]>() } } });
delegate(() => client, {
  settle: 'awaited',
  methods: { select: { after: (_call, rows) => typeOf(rows).is<string[]>() } },
});
export class Awaiting extends Wrapper<Client> {
  constructor() {
    super(client, { settle: 'awaited', methods: { select: { after: (_call, rows) => typeOf(rows).is<string[]>() } } });
  }
}

// `aroundAsync` may be async whatever the other methods are, and the hooks for streams know their items.
wrap(client, {
  aroundAsync: async (_call, next) => await next(),
  methods: {
    load: { aroundAsync: async ({ args: [id] }, next) => (await next([id + 1])).trim() },
    pages: { eachItem: (_call, item) => typeOf(item).is<number>(), afterItems: (call) => call.path },
  },
});
// @ts-expect-error `get` returns no promise
wrap(client, { methods: { get: { aroundAsync: async () => 'a' } } });

// An `around` may be async where every method is, but not where it also sees other objects.
declare const remote: { read(): Promise<string>; cache: { size(): number; clear(): void } };
wrap(remote, { around: (_call, next) => next().catch(() => next()) });
// @ts-expect-error `cache.size` would become async
wrap(remote, { deep: true, around: async (_call, next) => next() });
// @ts-expect-error the same
instrument(remote, { around: async (_call, next) => next() });

// For the same reason, `call` is not narrowed to the methods of T there.
instrument(client, { before: (call) => typeOf(call).is<Call>() });
wrap<Client>(client, { deep: true, before: (call) => typeOf(call).is<Call>() });
wrap(client, { follow: ['connect'], before: (call) => typeOf(call).is<Call>() });
delegate(() => client, [{ before: (call) => typeOf(call).is<Call>() }, { deep: true }]);
wrap(client, [{ deep: false, before: (call) => call.method === 'load' && typeOf(call.args[0]).is<number>() }]);
