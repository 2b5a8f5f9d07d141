// The shapes of class, target and member that `forward` serves.
// biome-ignore-all lint/complexity: odd shapes are the point
// biome-ignore-all lint/suspicious/noRedeclare: an interface merges with a default export too
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import { test } from 'node:test';
import { adapt, combine, forward } from 'wrapless';
import { audit, LEVEL, QUEUE_NAMES, Sink, shared, sinkOf } from './modules/forward-parts.js';

const names = (Class: { prototype: object }) => Object.getOwnPropertyNames(Class.prototype).sort();

export interface Exported extends Pick<Sink, 'write'> {}
// biome-ignore format: no semicolon ends the field
export class Exported {
  protected sink = new Sink()
  static { forward(this, (self) => self.sink) }
  ['computed']() {}
  forward() {}
}

export default interface Default extends Iterable<number> {}
// biome-ignore format: no semicolon ends the field
export default class Default {
  items = [1, 2]
}
forward(Default, (self) => self.items);

interface Shape extends Pick<Sink, 'write'> {}
abstract class Shape {
  protected abstract readonly sink: Sink;
  abstract readonly lines: string[];
  private static made = 0;
  static {
    Shape.made++;
    forward(this, (self) => self.sink);
    Shape.made++;
  }
  static count() {
    return Shape.made;
  }
}

test('exported, default and abstract classes, with or without semicolons', () => {
  assert.deepEqual(
    [new Exported().write('a', 'b'), names(Exported)],
    [1, ['computed', 'constructor', 'forward', 'write']],
  );
  assert.deepEqual([...new Default()], [1, 2]);
  class Square extends Shape {
    sink = new Sink();
    lines = [];
  }
  assert.deepEqual([new Square().write('a', 'b'), Shape.count(), names(Shape)], [1, 2, ['constructor', 'write']]);
});

test('a nested class sees the variables around it, anew each time that it is defined', () => {
  function define(args: Sink, target: string) {
    interface Nested {
      write(text: string): number;
    }
    class Nested {
      static {
        forward(this, () => args, { map: { write: { to: 'write', prepend: [target], append: ['!'] } } });
      }
    }
    return new Nested();
  }
  const [first, second] = [new Sink(), new Sink()];
  const [one, two] = [define(first, '1'), define(second, '2')];
  one.write('a');
  two.write('b');
  assert.deepEqual([first.lines, second.lines], [['1 a!'], ['2 b!']]);
});

test('a mixin declares its members in its body', () => {
  const Counted = <B extends new (...args: any[]) => object>(Base: B) => {
    abstract class Mixed extends Base {
      readonly #items = new Set([1]);
      declare readonly size: number;
      abstract has(item: number): boolean;
      static {
        forward(this, (self) => self.#items, { only: ['size', 'has'] });
      }
    }
    return Mixed;
  };
  // @ts-expect-error TypeScript does not know that the abstract method has been given a body.
  class Both extends Counted(EventEmitter) {}
  const Anonymous = class {
    items = [1, 2];
    declare length: number;
  };
  forward(Anonymous, (self) => self.items, { only: ['length'] });
  assert.deepEqual([new Both().size, new Both().has(1), new Anonymous().length], [1, true, 2]);
});

test('a target may be lazy, imported, destructured, or found by a function', () => {
  interface Finders {
    lazy: Sink['write'];
    imported: Sink['write'];
    taken: Sink['write'];
    found: Sink['write'];
    long: Sink['write'];
  }
  class Finders {
    #lazy?: Sink;
    holder?: { sink: Sink };
    sink = new Sink();
    static {
      forward(this, (self) => (self.#lazy ??= new Sink()), { only: [], map: { lazy: 'write' } });
      forward(this, () => shared, { only: [], map: { imported: 'write' } });
      forward(this, ({ sink }) => sink, { only: [], map: { taken: 'write' } });
      forward(this, sinkOf, { only: [], map: { found: 'write' } });
      forward(
        this,
        function (self) {
          // A comment does not swallow the rest.
          const sink = self.holder?.sink;
          if (!sink)
            throw new Error(`no
holder`);
          return sink;
        },
        { only: [], map: { long: 'write' } },
      );
    }
  }
  const finders = new Finders();
  assert.deepEqual(
    [finders.lazy('', ''), finders.lazy('', ''), finders.taken('', ''), finders.found('', '')],
    [1, 2, 1, 2],
  );
  assert.deepEqual([finders.imported('', ''), shared.lines.length], [1, 1]);
  assert.throws(() => finders.long('', ''), /no\nholder/);
  finders.holder = { sink: finders.sink };
  assert.equal(finders.long('', ''), 3);

  interface Chained extends Pick<Sink, 'lines'> {}
  class Chained {
    holder?: { sink: Sink };
    static {
      forward(this, (self) => self.holder?.sink);
    }
  }
  assert.throws(() => new Chained().lines, TypeError);
});

const local = Symbol('local');

test('symbols, constants and shared lists of names', () => {
  interface Log extends Pick<Sink, typeof audit>, Pick<string[], (typeof QUEUE_NAMES)[number]> {
    info(text: string): number;
    [local]: number;
    'odd name'(): string | undefined;
  }
  class Log {
    #sink = new Sink();
    #state = { [local]: 1 };
    static {
      forward(this, (self) => self.#sink, { map: { info: { to: 'write', prepend: [LEVEL] } } });
      forward(this, (self) => self.#sink.lines, { only: [...QUEUE_NAMES], map: { 'odd name': 'shift' } });
      forward(this, (self) => self.#state, { only: [local] });
    }
  }
  const log = new Log();
  log.info('a');
  log.push('b');
  log[local]++;
  assert.deepEqual([log[audit](), log.length, log['odd name'](), log[local]], [2, 2, 'info a', 2]);
});

interface Parts {
  flush?(): string;
  missing?(): void;
  label?: string;
  read: () => string;
}

test('optional members follow the target, and a function in a property keeps its this', () => {
  class Real implements Parts {
    #text = 'real';
    flush() {
      return this.#text;
    }
    read() {
      return this.#text;
    }
  }
  interface Facade extends Parts {
    absent?(): void;
  }
  class Facade {
    constructor(public parts: Parts) {}
    static {
      forward(this, (self) => self.parts);
    }
  }
  const facade = new Facade(new Real());
  const { read } = facade;
  assert.deepEqual(
    [facade.flush?.(), facade.missing, facade.label, read(), 'absent' in facade],
    ['real', undefined, undefined, 'real', false],
  );
  facade.read = () => `${read()} again`;
  assert.equal(facade.parts.read(), 'real again');
  facade.parts = { read: () => '' };
  assert.equal(facade.flush, undefined);
});

test('a method that is declared as data keeps its this', () => {
  interface Loose {
    has: any;
  }
  class Loose {
    static {
      forward(this, () => new Set([1]));
    }
  }
  assert.equal(new Loose().has(1), true);
});

test('a function in a field is passed on as it is', () => {
  class Button {
    onClick?: () => void;
    readonly press = () => this.onClick?.();
  }
  interface Panel extends Pick<Button, 'onClick' | 'press'> {}
  class Panel {
    button = new Button();
    static {
      forward(this, (self) => self.button);
    }
  }
  const [panel, handler] = [new Panel(), () => {}];
  panel.onClick = handler;
  assert.deepEqual(
    [panel.onClick === handler, panel.button.onClick === handler, panel.press === panel.button.press],
    [true, true, true],
  );
});

test('only a result that is declared as this, and is the target, becomes the instance', async () => {
  class Query {
    where(): this {
      return this;
    }
    clone(): this {
      return new Query() as this;
    }
    async ready(): Promise<this> {
      return this;
    }
  }
  interface Whole extends Query {}
  class Whole {
    query = new Query();
    static {
      forward(this, (self) => self.query);
    }
  }
  interface Part extends Pick<Query, 'where'> {}
  class Part {
    query = new Query();
    static {
      forward(this, (self) => self.query);
    }
  }
  interface Bus extends EventEmitter {}
  class Bus {
    #events = new EventEmitter();
    static {
      forward(this, (self) => self.#events);
    }
  }
  const [whole, part, bus] = [new Whole(), new Part(), new Bus()];
  assert.deepEqual(
    [whole.where() === whole, whole.clone() instanceof Query, (await whole.ready()) === whole],
    [true, true, true],
  );
  assert.equal(part.where(), part.query);
  assert.deepEqual([bus.on('a', () => {}) === bus, bus.emit('a')], [true, true]);
});

test('the options choose between two targets and the base class', () => {
  interface Named {
    name(): string;
    id(): string;
  }
  const named = (text: string): Named => ({ name: () => text, id: () => text });
  class Base {
    name() {
      return 'base';
    }
    id() {
      return 'base';
    }
  }
  interface Inherits extends Named {}
  class Inherits extends Base {
    static {
      forward(this, () => named('a'), { except: ['name'], map: { id: 'id' } });
    }
  }
  interface Splits<A, B> extends Named {}
  class Splits<A extends Named, B extends Pick<Named, 'id'>> {
    constructor(
      private a: A,
      private b: B,
    ) {}
    static {
      forward(this, (self) => self.a, { except: ['id'] });
      forward(this, (self) => self.b);
    }
  }
  const [inherits, splits] = [new Inherits(), new Splits(named('a'), named('b'))];
  assert.deepEqual([inherits.name(), inherits.id(), splits.name(), splits.id()], ['base', 'a', 'a', 'b']);
});

interface Cache {
  get(key: string): Promise<number | undefined>;
  set(key: string, value: number): Promise<this>;
  load(): Promise<1>;
  readonly size: number;
}

test('async only changes the methods that need it', async () => {
  const loaded = Promise.resolve(1 as const);
  class Source extends Map<string, number> {
    load() {
      return loaded;
    }
  }
  interface Stored extends Cache {}
  class Stored {
    #source = new Source();
    static {
      forward(this, (self) => self.#source, { async: true });
    }
  }
  const options = { async: true };
  for (const cache of [
    new Stored(),
    adapt<Cache>(new Source(), { async: true }),
    combine<Cache>({ one: new Source() }, { async: true }),
    adapt<Cache>(new Source(), options),
  ] as Cache[]) {
    assert.equal(await cache.set('a', 1), cache);
    assert.ok(cache.get('a') instanceof Promise);
    assert.deepEqual([await cache.get('a'), cache.size, await cache.load()], [1, 1, 1]);
  }
  assert.equal(new Stored().load(), loaded);
});

test('a plain adapter is the same whether it is compiled or left to the runtime', () => {
  interface View {
    add(item: number): View;
    has: (item: number) => boolean;
    readonly size: number;
  }
  const options = { plain: true };
  for (const view of [adapt<View>(new Set<number>(), { plain: true }), adapt<View>(new Set<number>(), options)]) {
    const { add, has } = view;
    assert.deepEqual([add(1) === view, has(1), JSON.stringify(view), add.length], [true, true, '{"size":1}', 1]);
    assert.deepEqual(
      Reflect.ownKeys(view).map((key) => [key, 'value' in Object(Object.getOwnPropertyDescriptor(view, key))]),
      [
        ['add', true],
        ['has', true],
        ['size', false],
      ],
    );
  }
});

test('an optional member is forwarded though the default target lacks it', () => {
  interface Control {
    run(): string;
    dispose?(): string;
    label?: string;
  }
  class NullControl {
    run() {
      return 'none';
    }
  }
  const NO_CONTROL = { run: () => 'none' };
  interface Literal extends Control {}
  class Literal {
    constructor(private control?: Control) {}
    static {
      forward(this, (self) => self.control ?? NO_CONTROL);
    }
  }
  interface Behind extends Control {}
  class Behind {
    constructor(private control?: Control) {}
    get current() {
      return this.control ? this.control : new NullControl();
    }
    static {
      forward(this, (self) => self.current);
    }
  }
  for (const Host of [Literal, Behind]) {
    const [real, idle] = [new Host({ run: () => 'real', dispose: () => 'disposed', label: 'L' }), new Host()];
    assert.deepEqual([real.dispose?.(), real.label, idle.dispose, idle.run()], ['disposed', 'L', undefined, 'none']);
  }
});

test('what TypeScript finds assignable is forwarded', () => {
  interface Output extends NodeJS.WritableStream {}
  class Output {
    stream = new PassThrough();
    static {
      forward(this, (self) => self.stream);
    }
  }
  const output = new Output();
  assert.deepEqual([output.end('a') === output, String(output.stream.read())], [true, 'a']);
});

test('a method that promises this only at times gives its other results as they are', async () => {
  class Connection {
    reconnect(isOpen: boolean): Promise<this> | undefined {
      return isOpen ? undefined : Promise.resolve(this);
    }
    load(): Promise<this>;
    load(key: string): string;
    load(key: number): this;
    load(key?: string | number): Promise<this> | string | this {
      return typeof key === 'number' ? this : (key ?? Promise.resolve(this));
    }
    fail(): Promise<this> {
      throw new Error('at once');
    }
  }
  interface Db extends Connection {}
  class Db {
    #connection = new Connection();
    static {
      forward(this, (self) => self.#connection);
    }
  }
  const db = new Db();
  assert.deepEqual([db.reconnect(true), db.load('key')], [undefined, 'key']);
  for (const result of [await db.reconnect(false), await db.load(), db.load(1)]) assert.equal(result, db);
  assert.throws(() => db.fail(), /at once/);
});

test('with async, a function in map may give a plain value', async () => {
  type Sized = { count(): Promise<number> };
  const sized = adapt<Sized, Set<number>>(new Set([1]), { async: true, map: { count: (set) => set.size } });
  assert.equal(await sized.count().then(String), '1');
  // @ts-expect-error Without `async`, it has to give the promise.
  adapt<Sized, Set<number>>(new Set([1]), { map: { count: (set) => set.size } });
});

test('a function in a field gets the target as its this, and keeps its members', () => {
  const memoise = <Fn extends (...args: never[]) => unknown>(compute: Fn, _key?: () => string) =>
    Object.assign(
      function (this: unknown, ...args: never[]) {
        return compute.apply(this, args);
      } as Fn,
      { clear: () => 'cleared' },
    );
  class Prices {
    rate = 2;
    price = memoise(this.compute);
    keyed: (count: number) => number = memoise(this.compute, () => 'key');
    mixedIn!: () => number;
    constructor() {
      Object.assign(this, { mixedIn: Prices.prototype.currentRate });
    }
    compute(count: number) {
      return count * this.rate;
    }
    currentRate() {
      return this.rate;
    }
  }
  type View = Pick<Prices, 'price' | 'keyed' | 'mixedIn'>;
  interface Shop extends View {}
  class Shop {
    #prices = new Prices();
    currentRate?(): number;
    static {
      forward(this, (self) => self.#prices, { only: ['price', 'keyed', 'mixedIn', 'currentRate'] });
    }
  }
  for (const view of [new Shop(), adapt<View>(new Prices()), adapt<View>(new Prices(), { plain: true })])
    assert.deepEqual([view.price(3), view.price.clear(), view.keyed(3), view.mixedIn()], [6, 'cleared', 6, 2]);
  assert.equal(new Shop().currentRate?.(), 2);
});
