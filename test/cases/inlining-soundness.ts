// Hooks whose meaning depends on what surrounds them, which a copy in another method has to keep.
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { wrap } from 'wrapless';

declare global {
  function trackPage(path: string): void;
}

// An inner `around` keeps its precedence.
{
  const price = wrap({ get: (): number => 10 }, [
    { methods: { get: { around: (_call, next) => next() * 2 } } },
    { methods: { get: { around: (_call, next) => next() + 1 } } },
  ]);
  assert.equal(price.get(), 22);
}
// An object literal stays one when `next` is passed on.
{
  const storage = new AsyncLocalStorage<number>();
  const source = wrap({ get: (): unknown => 10 }, [
    { around: (_call, next) => storage.run(1, next) },
    {
      methods: {
        get: {
          around(_call, next) {
            return { data: next() };
          },
        },
      },
    },
  ]);
  assert.deepEqual(source.get(), { data: 10 });
}
// A comma expression can be returned.
{
  const count = { calls: 0 };
  const source = wrap(
    { get: (): unknown => 10 },
    {
      around(_call, next) {
        // biome-ignore format lint/complexity/noCommaOperator: the comma is what is tested, with no parentheses
        return count.calls++, next();
      },
    },
  );
  assert.deepEqual([source.get(), count.calls], [10, 1]);
}
// A folded operand stays apart from its keyword.
{
  const kinds: string[] = [];
  wrap(
    { get() {} },
    {
      before(call) {
        const isGet = call.method === 'get';
        // biome-ignore format: no space follows the keyword
        kinds.push(typeof(isGet));
      },
    },
  ).get();
  assert.deepEqual(kinds, ['boolean']);
}
// Removing types does not change how the rest parses.
{
  const seen: unknown[] = [];
  wrap(
    { get() {} },
    {
      before() {
        // biome-ignore format: without its type parameter, this `return` would end at the line break
        const make = () => { return <T,>
        (value: T) => value; };
        const [a, b, c]: any[] = [1, 2, 3];
        // biome-ignore format: without `as`, this would be a call with type arguments
        seen.push(typeof make(), [a < (b as number), c > (a + 1)]);
      },
    },
  ).get();
  assert.deepEqual(seen, ['function', [true, true]]);
}
// A global that this file declares is read at each call.
{
  const seen: string[] = [];
  const page = wrap(
    { open() {} },
    {
      before(call) {
        if (typeof trackPage === 'function') trackPage(call.path);
      },
    },
  );
  page.open();
  globalThis.trackPage = (path) => void seen.push(path);
  page.open();
  assert.deepEqual(seen, ['open']);
}
// The hooks of one call share its record.
{
  const started = new WeakMap<object, number>();
  const seen: unknown[] = [];
  wrap({ get() {} }, [
    { before: (call) => void started.set(call, 5) },
    { after: (call) => void seen.push(started.get(call)) },
  ]).get();
  assert.deepEqual(seen, [5]);
}
// A tagged template is one object, whichever method runs it.
{
  const seen = new Set<TemplateStringsArray>();
  const sql = (strings: TemplateStringsArray) => seen.add(strings);
  const both = wrap({ a() {}, b() {} }, { before: () => sql`select 1` });
  both.a();
  both.b();
  assert.equal(seen.size, 1);
}

// A hook that names its class runs while the class is still being defined.
const log: string[] = [];
class Service {
  static readonly label = 'Service';
  static readonly instance = new Service();
  cache = wrap(new Map<string, number>(), { before: (call) => log.push(`${Service.label}.${call.path}`) });
  constructor() {
    this.cache.set('a', 1);
  }
}
assert.deepEqual(log, ['Service.set']);

// A function that one hook declares hides nothing from another.
const format = (value: unknown) => `module ${value}`;
{
  const seen: string[] = [];
  const echo = wrap(
    { get: (key: string) => key },
    {
      before(call) {
        function format(value: unknown) {
          return `local ${value}`;
        }
        // esbuild adds a number to a name that shadows another.
        seen.push(format(call.path), format.name.replace(/\d+$/, ''));
      },
      after: (_call, result) => void seen.push(format(result)),
    },
  );
  echo.get('a');
  assert.deepEqual(seen, ['local get', 'format', 'module a']);
}
// A dot in a method's name leads nowhere.
{
  const seen: string[] = [];
  const target = { user() {}, 'user.delete'() {} };
  const rpc = wrap(target, [
    { except: ['user'], before: (call) => void seen.push(`except ${call.path}`) },
    { only: ['user'], before: (call) => void seen.push(`only ${call.path}`) },
  ]);
  rpc.user();
  rpc['user.delete']();
  assert.deepEqual(seen, ['only user', 'except user.delete']);
}
// A computed key is what it evaluates to, whatever TypeScript has narrowed it to.
{
  const seen: string[] = [];
  let name: 'get' | 'remove' = 'get';
  [1].forEach(() => void (name = 'remove'));
  function key<K>(given: K): K {
    seen.push('evaluated');
    return given;
  }
  const target = { get() {}, remove() {} };
  wrap(target, { methods: { [name]: { before: () => void seen.push('variable') } } }).remove();
  wrap(target, { methods: { [key('get' as const)]: { before: () => void seen.push('call') } } }).get();
  assert.deepEqual(seen, ['variable', 'evaluated', 'call']);
}
// A hook gets the very value that it captured, also behind a Proxy that wraps whatever is read through it.
{
  const deep = <T extends object>(object: T): T =>
    new Proxy(object, {
      get(owner, key, receiver) {
        const value = Reflect.get(owner, key, receiver);
        return typeof value === 'object' && value && Object.isExtensible(value) ? deep(value) : value;
      },
    });
  const admin = { id: 1 };
  const users = wrap(
    { remove: (_user: object) => 'removed' },
    { around: ({ args: [user] }, next) => (user === admin ? ('kept' as never) : next()) },
  );
  assert.deepEqual(
    [deep(users).remove(admin), Object.create(deep(users)).remove(admin), deep(users).remove({})],
    ['kept', 'kept', 'removed'],
  );
}

// `aroundAsync` waits for a cache miss.
async function loadThroughCache() {
  class Rows {
    async load(id: string) {
      return `row ${id}`;
    }
  }
  const cache = new Map<string, Promise<string>>();
  const seen: unknown[] = [];
  const rows = wrap(new Rows(), {
    only: ['load'],
    async aroundAsync(_call, next) {
      const row = await next();
      seen.push(row);
      return row;
    },
    methods: { load: { around: (call, next) => cache.get(call.args[0]) ?? next() } },
  });
  await rows.load('1');
  assert.deepEqual(seen, ['row 1']);
}
void loadThroughCache();
