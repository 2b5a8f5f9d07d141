// Each marked line is a mistake that an editor must show. Every other line must type-check.
import { adapt, adapter, combine, delegate, type Hooks, intercept, unwrap, Wrapper, wrap } from 'wrapless';
import { through } from 'wrapless/hooks';

interface Store {
  size: number;
  get(key: string): string;
  load(id: number): Promise<string>;
}
declare const store: Store;
declare const hooks: Hooks;
declare const is: <T>(value: T) => void;

// @ts-expect-error the target is no Store
wrap<Store>({ size: 1 });
// @ts-expect-error a primitive cannot be wrapped
wrap('text');
// @ts-expect-error no such hook
wrap(store, { befor() {} });
// @ts-expect-error no such method
wrap(store, { methods: { gett: {} } });
// @ts-expect-error no such path
wrap(store, [through((work) => work(), { only: ['laod'] })]);
wrap(store, { only: ['flush?', '*'], methods: { get: {}, 'flush?': { before: (call) => is<string>(call.path) } } });
// @ts-expect-error data has no hooks
wrap(store, { methods: { size: {} } });
// @ts-expect-error an async `around` would make `get` async
wrap(store, { around: async (_call, next) => next() });
// @ts-expect-error `get` returns a string
wrap(store, { methods: { get: { around: () => 1 } } });
// @ts-expect-error `get` takes a string
wrap(store, { methods: { get: { around: (_call, next) => next([1]) } } });
// @ts-expect-error the arguments are read-only
wrap(store, { methods: { get: { before: (call) => void (call.args[0] = '') } } });
// @ts-expect-error no such way to settle
wrap(store, { settle: 'always' });

wrap(store, {
  before: (call) => (call.method === 'load' ? is<number>(call.args[0]) : is<string>(call.args[0])),
  methods: { load: { after: (_call, result) => is<string>(result) } },
});
const kept = new Map<string, unknown>();
const cached: Hooks = { around: ({ path }, next) => (kept.has(path) ? kept.get(path) : next()) };
wrap(store, [cached, { methods: { get: cached } }]);
is<Store>(unwrap(wrap(store, hooks)));
export const generic = <T extends object>(target: T): T[] => [
  wrap(target, hooks),
  delegate(() => target, hooks),
  new Wrapper(target, hooks),
];
intercept(store, hooks)[Symbol.dispose]();

export class Loud extends Wrapper<Store> {
  constructor() {
    super(store, { methods: { get: { before: (call) => is<string>(call.args[0]) } } });
  }
  // @ts-expect-error an override keeps the signature
  override get(key: number): string {
    return super.get(`${key}`);
  }
  // @ts-expect-error there is nothing to override
  override put(): void {}
}
export class Wrong extends Wrapper<Store> {
  constructor() {
    // @ts-expect-error the target is no Store
    super(new Set());
  }
}

// @ts-expect-error the function must return a Store
delegate<Store>(() => undefined);
// @ts-expect-error a delegate has no `bind`
delegate(() => store, { bind: true });
// @ts-expect-error no such method
intercept(store, { methods: { put: {} } });

interface Reader {
  read(key: string): string;
  readonly length: number;
}
adapt<Reader, Store>(store, { map: { read: 'get', length: 'size' } });
adapt<Reader, Store>(store, {
  map: { read: (source, key) => source.get(key), length: { get: (source) => source.size } },
});
// @ts-expect-error Store has no `read`
adapt<Reader, Store>(store);
// @ts-expect-error a misspelt route
adapt<Reader, Store>(store, { map: { read: 'gett' } });
// @ts-expect-error data cannot serve a method
adapt<Reader, Store>(store, { map: { read: { to: 'size' } } });
// @ts-expect-error Reader has no `write`
adapt<Reader, Store>(store, { map: { write: 'get' } });
// @ts-expect-error `read` returns a string
adapt<Reader, Store>(store, { map: { read: (source) => source.size } });
// @ts-expect-error `length` is data
adapt<Reader, Store>(store, { map: { length: (source: Store) => source.size } });
// @ts-expect-error a listed view is read-only
adapt(store, { forward: ['size'] }).size = 1;
// @ts-expect-error and has only what is listed
adapt(store, { forward: ['size'] }).get;

const Keys = adapter<Pick<URLSearchParams, 'has'>, typeof URLSearchParams>({ create: URLSearchParams });
is<boolean>(new Keys('a=1').has('a'));
// @ts-expect-error the constructor is the source's
new Keys(1);
// @ts-expect-error the source is no Store
new (adapter<Pick<Store, 'get'>, Store>())(new Set());

// @ts-expect-error Reader has no `close`
combine<Reader>({ store }, { from: { close: 'store' } });
// @ts-expect-error no such source
combine<Reader, { store: Store }>({ store }, { from: { read: 'shop' } });
