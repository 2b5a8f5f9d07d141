import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import { test } from 'node:test';
import { adapt, combine, forward } from 'wrapless';
import { audit, LEVEL, QUEUE_NAMES, Sink, shared, sinkOf } from './modules/forward-parts.js';
import * as _symbols from "./modules/forward-parts.js";
const names = (Class) => Object.getOwnPropertyNames(Class.prototype).sort();
export class Exported {
    sink = new Sink();
    write(...args) {
        return this.sink.write(...args);
    }
    ['computed']() { }
    forward() { }
}
export default class Default {
    items = [1, 2];
    [Symbol.iterator](...args) {
        return this.items[Symbol.iterator](...args);
    }
}
class Shape {
    static made = 0;
    write(...args) {
        return this.sink.write(...args);
    }
    static {
        Shape.made++;
        Shape.made++;
    }
    static count() {
        return Shape.made;
    }
}
test('exported, default and abstract classes, with or without semicolons', () => {
    assert.deepEqual([new Exported().write('a', 'b'), names(Exported)], [1, ['computed', 'constructor', 'forward', 'write']]);
    assert.deepEqual([...new Default()], [1, 2]);
    class Square extends Shape {
        sink = new Sink();
        lines = [];
    }
    assert.deepEqual([new Square().write('a', 'b'), Shape.count(), names(Shape)], [1, 2, ['constructor', 'write']]);
});
test('a nested class sees the variables around it, anew each time that it is defined', () => {
    function define(args, target) {
        class Nested {
            write(...args_) {
                return args.write(target, ...args_, "!");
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
    const Counted = (Base) => {
        class Mixed extends Base {
            #items = new Set([1]);
            has(...args) {
                return this.#items.has(...args);
            }
            get size() {
                return this.#items.size;
            }
        }
        return Mixed;
    };
    class Both extends Counted(EventEmitter) {
    }
    const Anonymous = class {
        items = [1, 2];
        get length() {
            return this.items.length;
        }
        set length(value) {
            this.items.length = value;
        }
    };
    assert.deepEqual([new Both().size, new Both().has(1), new Anonymous().length], [1, true, 2]);
});
test('a target may be lazy, imported, destructured, or found by a function', () => {
    class Finders {
        #lazy;
        holder;
        sink = new Sink();
        lazy(...args) {
            return (this.#lazy ??= new Sink()).write(...args);
        }
        imported(...args) {
            return shared.write(...args);
        }
        taken(...args) {
            return (({ sink }) => sink)(this).write(...args);
        }
        found(...args) {
            return sinkOf(this).write(...args);
        }
        long(...args) {
            return (function (self) {
                const sink = self.holder?.sink;
                if (!sink)
                    throw new Error(`no\nholder`);
                return sink;
            })(this).write(...args);
        }
    }
    const finders = new Finders();
    assert.deepEqual([finders.lazy('', ''), finders.lazy('', ''), finders.taken('', ''), finders.found('', '')], [1, 2, 1, 2]);
    assert.deepEqual([finders.imported('', ''), shared.lines.length], [1, 1]);
    assert.throws(() => finders.long('', ''), /no\nholder/);
    finders.holder = { sink: finders.sink };
    assert.equal(finders.long('', ''), 3);
    class Chained {
        holder;
        get lines() {
            return (this.holder?.sink).lines;
        }
    }
    assert.throws(() => new Chained().lines, TypeError);
});
const local = Symbol('local');
test('symbols, constants and shared lists of names', () => {
    class Log {
        #sink = new Sink();
        #state = { [local]: 1 };
        info(...args) {
            return this.#sink.write(LEVEL, ...args);
        }
        [_symbols.audit](...args) {
            return this.#sink[_symbols.audit](...args);
        }
        get length() {
            return this.#sink.lines.length;
        }
        set length(value) {
            this.#sink.lines.length = value;
        }
        "odd name"(...args) {
            return this.#sink.lines.shift(...args);
        }
        push(...args) {
            return this.#sink.lines.push(...args);
        }
        get [local]() {
            return this.#state[local];
        }
        set [local](value) {
            this.#state[local] = value;
        }
    }
    const log = new Log();
    log.info('a');
    log.push('b');
    log[local]++;
    assert.deepEqual([log[audit](), log.length, log['odd name'](), log[local]], [2, 2, 'info a', 2]);
});
test('optional members follow the target, and a function in a property keeps its this', () => {
    class Real {
        #text = 'real';
        flush() {
            return this.#text;
        }
        read() {
            return this.#text;
        }
    }
    class Facade {
        parts;
        constructor(parts) {
            this.parts = parts;
        }
        get flush() {
            const target = this.parts;
            const value = target.flush;
            return typeof value === "function" ? value.bind(target) : value;
        }
        set flush(value) {
            this.parts.flush = value;
        }
        get label() {
            return this.parts.label;
        }
        set label(value) {
            this.parts.label = value;
        }
        get missing() {
            const target = this.parts;
            const value = target.missing;
            return typeof value === "function" ? value.bind(target) : value;
        }
        set missing(value) {
            this.parts.missing = value;
        }
        get read() {
            const target = this.parts;
            const value = target.read;
            return typeof value === "function" ? value.bind(target) : value;
        }
        set read(value) {
            this.parts.read = value;
        }
    }
    const facade = new Facade(new Real());
    const { read } = facade;
    assert.deepEqual([facade.flush?.(), facade.missing, facade.label, read(), 'absent' in facade], ['real', undefined, undefined, 'real', false]);
    facade.read = () => `${read()} again`;
    assert.equal(facade.parts.read(), 'real again');
    facade.parts = { read: () => '' };
    assert.equal(facade.flush, undefined);
});
test('a method that is declared as data keeps its this', () => {
    class Loose {
        get has() {
            const target = new Set([1]);
            const value = target.has;
            return typeof value === "function" ? value.bind(target) : value;
        }
        set has(value) {
            new Set([1]).has = value;
        }
    }
    assert.equal(new Loose().has(1), true);
});
test('a function in a field is passed on as it is', () => {
    class Button {
        onClick;
        press = () => this.onClick?.();
    }
    class Panel {
        button = new Button();
        get onClick() {
            return this.button.onClick;
        }
        set onClick(value) {
            this.button.onClick = value;
        }
        get press() {
            return this.button.press;
        }
    }
    const [panel, handler] = [new Panel(), () => { }];
    panel.onClick = handler;
    assert.deepEqual([panel.onClick === handler, panel.button.onClick === handler, panel.press === panel.button.press], [true, true, true]);
});
test('only a result that is declared as this, and is the target, becomes the instance', async () => {
    class Query {
        where() {
            return this;
        }
        clone() {
            return new Query();
        }
        async ready() {
            return this;
        }
    }
    class Whole {
        query = new Query();
        clone(...args) {
            const target = this.query;
            const result = target.clone(...args);
            return result === target ? this : result;
        }
        ready(...args) {
            const target = this.query;
            const result = target.ready(...args);
            return result.then(settled => settled === target ? this : settled);
        }
        where(...args) {
            const target = this.query;
            const result = target.where(...args);
            return result === target ? this : result;
        }
    }
    class Part {
        query = new Query();
        where(...args) {
            return this.query.where(...args);
        }
    }
    class Bus {
        #events = new EventEmitter();
        addListener(...args) {
            const target = this.#events;
            const result = target.addListener(...args);
            return result === target ? this : result;
        }
        emit(...args) {
            return this.#events.emit(...args);
        }
        eventNames(...args) {
            return this.#events.eventNames(...args);
        }
        getMaxListeners(...args) {
            return this.#events.getMaxListeners(...args);
        }
        listenerCount(...args) {
            return this.#events.listenerCount(...args);
        }
        listeners(...args) {
            return this.#events.listeners(...args);
        }
        off(...args) {
            const target = this.#events;
            const result = target.off(...args);
            return result === target ? this : result;
        }
        on(...args) {
            const target = this.#events;
            const result = target.on(...args);
            return result === target ? this : result;
        }
        once(...args) {
            const target = this.#events;
            const result = target.once(...args);
            return result === target ? this : result;
        }
        prependListener(...args) {
            const target = this.#events;
            const result = target.prependListener(...args);
            return result === target ? this : result;
        }
        prependOnceListener(...args) {
            const target = this.#events;
            const result = target.prependOnceListener(...args);
            return result === target ? this : result;
        }
        rawListeners(...args) {
            return this.#events.rawListeners(...args);
        }
        removeAllListeners(...args) {
            const target = this.#events;
            const result = target.removeAllListeners(...args);
            return result === target ? this : result;
        }
        removeListener(...args) {
            const target = this.#events;
            const result = target.removeListener(...args);
            return result === target ? this : result;
        }
        setMaxListeners(...args) {
            const target = this.#events;
            const result = target.setMaxListeners(...args);
            return result === target ? this : result;
        }
        get [Symbol.for("nodejs.rejection")]() {
            const target = this.#events;
            const value = target[Symbol.for("nodejs.rejection")];
            return typeof value === "function" ? value.bind(target) : value;
        }
        set [Symbol.for("nodejs.rejection")](value) {
            this.#events[Symbol.for("nodejs.rejection")] = value;
        }
    }
    const [whole, part, bus] = [new Whole(), new Part(), new Bus()];
    assert.deepEqual([whole.where() === whole, whole.clone() instanceof Query, (await whole.ready()) === whole], [true, true, true]);
    assert.equal(part.where(), part.query);
    assert.deepEqual([bus.on('a', () => { }) === bus, bus.emit('a')], [true, true]);
});
test('the options choose between two targets and the base class', () => {
    const named = (text) => ({ name: () => text, id: () => text });
    class Base {
        name() {
            return 'base';
        }
        id() {
            return 'base';
        }
    }
    class Inherits extends Base {
        id(...args) {
            return named("a").id(...args);
        }
    }
    class Splits {
        a;
        b;
        constructor(a, b) {
            this.a = a;
            this.b = b;
        }
        name(...args) {
            return this.a.name(...args);
        }
        id(...args) {
            return this.b.id(...args);
        }
    }
    const [inherits, splits] = [new Inherits(), new Splits(named('a'), named('b'))];
    assert.deepEqual([inherits.name(), inherits.id(), splits.name(), splits.id()], ['base', 'a', 'a', 'b']);
});
test('async only changes the methods that need it', async () => {
    const loaded = Promise.resolve(1);
    class Source extends Map {
        load() {
            return loaded;
        }
    }
    class Stored {
        #source = new Source();
        async get(...args) {
            return this.#source.get(...args);
        }
        load(...args) {
            return this.#source.load(...args);
        }
        async set(...args) {
            const target = this.#source;
            const result = await target.set(...args);
            return result === target ? this : result;
        }
        get size() {
            return this.#source.size;
        }
    }
    const options = { async: true };
    for (const cache of [
        new Stored(),
        adaptCache(new Source(), { async: true }),
        combineCache({ one: new Source() }, { async: true }),
        adapt(new Source(), options, listCache()),
    ]) {
        assert.equal(await cache.set('a', 1), cache);
        assert.ok(cache.get('a') instanceof Promise);
        assert.deepEqual([await cache.get('a'), cache.size, await cache.load()], [1, 1, 1]);
    }
    assert.equal(new Stored().load(), loaded);
});
test('a plain adapter is the same whether it is compiled or left to the runtime', () => {
    const options = { plain: true };
    for (const view of [adaptView(new Set(), { plain: true }), adapt(new Set(), options, listView())]) {
        const { add, has } = view;
        assert.deepEqual([add(1) === view, has(1), JSON.stringify(view), add.length], [true, true, '{"size":1}', 1]);
        assert.deepEqual(Reflect.ownKeys(view).map((key) => [key, 'value' in Object(Object.getOwnPropertyDescriptor(view, key))]), [
            ['add', true],
            ['has', true],
            ['size', false],
        ]);
    }
});
test('an optional member is forwarded though the default target lacks it', () => {
    class NullControl {
        run() {
            return 'none';
        }
    }
    const NO_CONTROL = { run: () => 'none' };
    class Literal {
        control;
        constructor(control) {
            this.control = control;
        }
        get dispose() {
            const target = this.control ?? NO_CONTROL;
            const value = target.dispose;
            return typeof value === "function" ? value.bind(target) : value;
        }
        set dispose(value) {
            (this.control ?? NO_CONTROL).dispose = value;
        }
        get label() {
            return (this.control ?? NO_CONTROL).label;
        }
        set label(value) {
            (this.control ?? NO_CONTROL).label = value;
        }
        run(...args) {
            return (this.control ?? NO_CONTROL).run(...args);
        }
    }
    class Behind {
        control;
        constructor(control) {
            this.control = control;
        }
        get current() {
            return this.control ? this.control : new NullControl();
        }
        get dispose() {
            const target = this.current;
            const value = target.dispose;
            return typeof value === "function" ? value.bind(target) : value;
        }
        set dispose(value) {
            this.current.dispose = value;
        }
        get label() {
            return this.current.label;
        }
        set label(value) {
            this.current.label = value;
        }
        run(...args) {
            return this.current.run(...args);
        }
    }
    for (const Host of [Literal, Behind]) {
        const [real, idle] = [new Host({ run: () => 'real', dispose: () => 'disposed', label: 'L' }), new Host()];
        assert.deepEqual([real.dispose?.(), real.label, idle.dispose, idle.run()], ['disposed', 'L', undefined, 'none']);
    }
});
test('what TypeScript finds assignable is forwarded', () => {
    class Output {
        stream = new PassThrough();
        addListener(...args) {
            const target = this.stream;
            const result = target.addListener(...args);
            return result === target ? this : result;
        }
        emit(...args) {
            return this.stream.emit(...args);
        }
        end(...args) {
            const target = this.stream;
            const result = target.end(...args);
            return result === target ? this : result;
        }
        eventNames(...args) {
            return this.stream.eventNames(...args);
        }
        getMaxListeners(...args) {
            return this.stream.getMaxListeners(...args);
        }
        listenerCount(...args) {
            return this.stream.listenerCount(...args);
        }
        listeners(...args) {
            return this.stream.listeners(...args);
        }
        off(...args) {
            const target = this.stream;
            const result = target.off(...args);
            return result === target ? this : result;
        }
        on(...args) {
            const target = this.stream;
            const result = target.on(...args);
            return result === target ? this : result;
        }
        once(...args) {
            const target = this.stream;
            const result = target.once(...args);
            return result === target ? this : result;
        }
        prependListener(...args) {
            const target = this.stream;
            const result = target.prependListener(...args);
            return result === target ? this : result;
        }
        prependOnceListener(...args) {
            const target = this.stream;
            const result = target.prependOnceListener(...args);
            return result === target ? this : result;
        }
        rawListeners(...args) {
            return this.stream.rawListeners(...args);
        }
        removeAllListeners(...args) {
            const target = this.stream;
            const result = target.removeAllListeners(...args);
            return result === target ? this : result;
        }
        removeListener(...args) {
            const target = this.stream;
            const result = target.removeListener(...args);
            return result === target ? this : result;
        }
        setMaxListeners(...args) {
            const target = this.stream;
            const result = target.setMaxListeners(...args);
            return result === target ? this : result;
        }
        get writable() {
            return this.stream.writable;
        }
        set writable(value) {
            this.stream.writable = value;
        }
        write(...args) {
            return this.stream.write(...args);
        }
        get [Symbol.for("nodejs.rejection")]() {
            const target = this.stream;
            const value = target[Symbol.for("nodejs.rejection")];
            return typeof value === "function" ? value.bind(target) : value;
        }
        set [Symbol.for("nodejs.rejection")](value) {
            this.stream[Symbol.for("nodejs.rejection")] = value;
        }
    }
    const output = new Output();
    assert.deepEqual([output.end('a') === output, String(output.stream.read())], [true, 'a']);
});
test('a method that promises this only at times gives its other results as they are', async () => {
    class Connection {
        reconnect(isOpen) {
            return isOpen ? undefined : Promise.resolve(this);
        }
        load(key) {
            return typeof key === 'number' ? this : (key ?? Promise.resolve(this));
        }
        fail() {
            throw new Error('at once');
        }
    }
    class Db {
        #connection = new Connection();
        fail(...args) {
            const target = this.#connection;
            const result = target.fail(...args);
            return result.then(settled => settled === target ? this : settled);
        }
        load(...args) {
            const target = this.#connection;
            const result = target.load(...args);
            return result instanceof Promise ? result.then(settled => settled === target ? this : settled) : result === target ? this : result;
        }
        reconnect(...args) {
            const target = this.#connection;
            const result = target.reconnect(...args);
            return result instanceof Promise ? result.then(settled => settled === target ? this : settled) : result === target ? this : result;
        }
    }
    const db = new Db();
    assert.deepEqual([db.reconnect(true), db.load('key')], [undefined, 'key']);
    for (const result of [await db.reconnect(false), await db.load(), db.load(1)])
        assert.equal(result, db);
    assert.throws(() => db.fail(), /at once/);
});
test('with async, a function in map may give a plain value', async () => {
    const sized = adaptSized(new Set([1]), { async: true, map: { count: (set) => set.size } });
    assert.equal(await sized.count().then(String), '1');
    adaptSized2(new Set([1]), { map: { count: (set) => set.size } });
});
test('a function in a field gets the target as its this, and keeps its members', () => {
    const memoise = (compute, _key) => Object.assign(function (...args) {
        return compute.apply(this, args);
    }, { clear: () => 'cleared' });
    class Prices {
        rate = 2;
        price = memoise(this.compute);
        keyed = memoise(this.compute, () => 'key');
        mixedIn;
        constructor() {
            Object.assign(this, { mixedIn: Prices.prototype.currentRate });
        }
        compute(count) {
            return count * this.rate;
        }
        currentRate() {
            return this.rate;
        }
    }
    class Shop {
        #prices = new Prices();
        currentRate(...args) {
            return this.#prices.currentRate(...args);
        }
        get keyed() {
            const target = this.#prices;
            const value = target.keyed;
            return typeof value === "function" ? value.bind(target) : value;
        }
        set keyed(value) {
            this.#prices.keyed = value;
        }
        get mixedIn() {
            const target = this.#prices;
            const value = target.mixedIn;
            return typeof value === "function" ? value.bind(target) : value;
        }
        set mixedIn(value) {
            this.#prices.mixedIn = value;
        }
        get price() {
            const target = this.#prices;
            const value = target.price;
            return typeof value === "function" ? new Proxy(value, { apply: (callee, self_, args) => Reflect.apply(callee, target, args) }) : value;
        }
        set price(value) {
            this.#prices.price = value;
        }
    }
    for (const view of [new Shop(), adaptView2(new Prices()), adaptView3(new Prices(), { plain: true })])
        assert.deepEqual([view.price(3), view.price.clear(), view.keyed(3), view.mixedIn()], [6, 'cleared', 6, 2]);
    assert.equal(new Shop().currentRate?.(), 2);
});
var cacheAdapterClass;
function adaptCache(source) {
    return new (cacheAdapterClass ??= defineCacheAdapter())(source);
}
function defineCacheAdapter() {
    const checkObject = _wrapless.checkObject;
    const detached = _wrapless.detached;
    const swapPromised = _wrapless.swapPromised;
    const swap = _wrapless.swap;
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() {
            return this.#a;
        }
    });
    class CacheAdapter {
        #source;
        constructor(source) {
            this.#source = checkObject(source, "source");
            return _wrapless.sealed(this, fieldsOf);
        }
        async get(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("get");
            }
            return swapPromised(source.get(...args), source, this);
        }
        load(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("load");
            }
            return swap(source.load(...args), source, this);
        }
        async set(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("set");
            }
            return swapPromised(source.set(...args), source, this);
        }
        get size() {
            return fieldsOf(this).#source.size;
        }
    }
    return _wrapless.adapterClass(_wrapless.withLengths(CacheAdapter, { get: 1, set: 2 }), _wrapless.keysOf({ size: 0 }));
}
var cacheCombinationClass;
function combineCache(sources) {
    return new (cacheCombinationClass ??= defineCacheCombination())(sources);
}
function defineCacheCombination() {
    const checkObject = _wrapless.checkObject;
    const detached = _wrapless.detached;
    const swapPromised = _wrapless.swapPromised;
    const swap = _wrapless.swap;
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() {
            return this.#a;
        }
    });
    class CacheCombination {
        #one;
        constructor(sources) {
            this.#one = checkObject(sources.one, "one");
            return _wrapless.sealed(this, fieldsOf);
        }
        async get(...args) {
            let source;
            try {
                source = fieldsOf(this).#one;
            }
            catch {
                detached("get");
            }
            return swapPromised(source.get(...args), source, this);
        }
        load(...args) {
            let source;
            try {
                source = fieldsOf(this).#one;
            }
            catch {
                detached("load");
            }
            return swap(source.load(...args), source, this);
        }
        async set(...args) {
            let source;
            try {
                source = fieldsOf(this).#one;
            }
            catch {
                detached("set");
            }
            return swapPromised(source.set(...args), source, this);
        }
        get size() {
            return fieldsOf(this).#one.size;
        }
    }
    return _wrapless.adapterClass(_wrapless.withLengths(CacheCombination, { get: 1, set: 2 }), _wrapless.keysOf({ size: 0 }));
}
var cacheListing;
function listCache() {
    return cacheListing ??= {
        members: [
            {
                key: _wrapless.keysOf({ get: 0 })[0],
                length: 1,
                promised: true,
                async: true,
            },
            {
                key: _wrapless.keysOf({ load: 0 })[0],
                length: 0,
                promised: true,
                async: true,
            },
            {
                key: _wrapless.keysOf({ set: 0 })[0],
                length: 2,
                promised: true,
                async: true,
            },
            { key: _wrapless.keysOf({ size: 0 })[0], writable: false },
        ],
    };
}
var viewAdapterClass;
function adaptView(source) {
    return _wrapless.plain(new (viewAdapterClass ??= defineViewAdapter())(source));
}
function defineViewAdapter() {
    const checkObject = _wrapless.checkObject;
    const detached = _wrapless.detached;
    const swap = _wrapless.swap;
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() {
            return this.#a;
        }
    });
    class ViewAdapter {
        #source;
        constructor(source) {
            this.#source = checkObject(source, "source");
            return _wrapless.sealed(this, fieldsOf);
        }
        add(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("add");
            }
            return swap(source.add(...args), source, this);
        }
        has(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("has");
            }
            return source.has(...args);
        }
        get size() {
            return fieldsOf(this).#source.size;
        }
    }
    return _wrapless.adapterClass(_wrapless.withLengths(ViewAdapter, { add: 1, has: 1 }), _wrapless.keysOf({ size: 0 }));
}
var viewListing;
function listView() {
    return viewListing ??= {
        members: [
            { key: _wrapless.keysOf({ add: 0 })[0], length: 1 },
            { key: _wrapless.keysOf({ has: 0 })[0], length: 1, writable: true },
            { key: _wrapless.keysOf({ size: 0 })[0], writable: false },
        ],
    };
}
var sizedAdapterClass;
function adaptSized(source, options) {
    return new (sizedAdapterClass ??= defineSizedAdapter())(source, options);
}
function defineSizedAdapter() {
    const checkObject = _wrapless.checkObject;
    const checkFunction = _wrapless.checkFunction;
    const detached = _wrapless.detached;
    const swapPromised = _wrapless.swapPromised;
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() {
            return this.#a;
        }
    });
    class SizedAdapter {
        #source;
        #countRoute;
        constructor(source, options) {
            this.#source = checkObject(source, "source");
            this.#countRoute = checkFunction(options.map.count, "map.count");
            return _wrapless.sealed(this, fieldsOf);
        }
        async count(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("count");
            }
            const route = fieldsOf(this).#countRoute;
            return swapPromised(route(source, ...args), source, this);
        }
    }
    return _wrapless.adapterClass(SizedAdapter, []);
}
var sizedAdapterClass2;
function adaptSized2(source, options) {
    return new (sizedAdapterClass2 ??= defineSizedAdapter2())(source, options);
}
function defineSizedAdapter2() {
    const checkObject = _wrapless.checkObject;
    const checkFunction = _wrapless.checkFunction;
    const detached = _wrapless.detached;
    const swapPromised = _wrapless.swapPromised;
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() {
            return this.#a;
        }
    });
    class SizedAdapter {
        #source;
        #countRoute;
        constructor(source, options) {
            this.#source = checkObject(source, "source");
            this.#countRoute = checkFunction(options.map.count, "map.count");
            return _wrapless.sealed(this, fieldsOf);
        }
        count(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("count");
            }
            const route = fieldsOf(this).#countRoute;
            return swapPromised(route(source, ...args), source, this);
        }
    }
    return _wrapless.adapterClass(SizedAdapter, []);
}
var viewAdapterClass2;
function adaptView2(source) {
    return new (viewAdapterClass2 ??= defineViewAdapter2())(source);
}
function defineViewAdapter2() {
    const checkObject = _wrapless.checkObject;
    const applyTo = _wrapless.applyTo;
    const bindData = _wrapless.bindData;
    const unguard = _wrapless.unguard;
    const swap = _wrapless.swap;
    const [keyedKey] = _wrapless.keysOf({ keyed: 0 });
    const [mixedInKey] = _wrapless.keysOf({ mixedIn: 0 });
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() {
            return this.#a;
        }
    });
    class ViewAdapter {
        #source;
        #bound;
        constructor(source) {
            this.#source = checkObject(source, "source");
            return _wrapless.sealed(this, fieldsOf);
        }
        get keyed() {
            if (!this)
                return _wrapless.unbound(ViewAdapter.prototype, keyedKey);
            const known = fieldsOf(this).#bound?.keyed;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const source = fieldsOf(self).#source;
                return pin.method ? applyTo(pin.method, source, args) : source.keyed(...args);
            };
            return _wrapless.detach(this, keyedKey, 1, make, fieldsOf(this).#bound ??= _wrapless.table());
        }
        set keyed(value) {
            const source = fieldsOf(this).#source;
            source.keyed = _wrapless.release(this, keyedKey, source.keyed, _wrapless.guard(value, source, this), fieldsOf(this).#bound ??= _wrapless.table());
        }
        get mixedIn() {
            if (!this)
                return _wrapless.unbound(ViewAdapter.prototype, mixedInKey);
            const known = fieldsOf(this).#bound?.mixedIn;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const source = fieldsOf(self).#source;
                return pin.method ? applyTo(pin.method, source, args) : source.mixedIn(...args);
            };
            return _wrapless.detach(this, mixedInKey, 0, make, fieldsOf(this).#bound ??= _wrapless.table());
        }
        set mixedIn(value) {
            const source = fieldsOf(this).#source;
            source.mixedIn = _wrapless.release(this, mixedInKey, source.mixedIn, _wrapless.guard(value, source, this), fieldsOf(this).#bound ??= _wrapless.table());
        }
        get price() {
            const source = fieldsOf(this).#source;
            return swap(unguard(bindData(source.price, source, this)), source, this);
        }
        set price(value) {
            fieldsOf(this).#source.price = value;
        }
    }
    return _wrapless.adapterClass(ViewAdapter, _wrapless.keysOf({ price: 0 }));
}
var viewAdapterClass3;
function adaptView3(source) {
    return _wrapless.plain(new (viewAdapterClass3 ??= defineViewAdapter3())(source));
}
function defineViewAdapter3() {
    const checkObject = _wrapless.checkObject;
    const detached = _wrapless.detached;
    const bindData = _wrapless.bindData;
    const unguard = _wrapless.unguard;
    const swap = _wrapless.swap;
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() {
            return this.#a;
        }
    });
    class ViewAdapter {
        #source;
        constructor(source) {
            this.#source = checkObject(source, "source");
            return _wrapless.sealed(this, fieldsOf);
        }
        keyed(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("keyed");
            }
            return source.keyed(...args);
        }
        mixedIn(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("mixedIn");
            }
            return source.mixedIn(...args);
        }
        get price() {
            const source = fieldsOf(this).#source;
            return swap(unguard(bindData(source.price, source, this)), source, this);
        }
        set price(value) {
            fieldsOf(this).#source.price = value;
        }
    }
    return _wrapless.adapterClass(_wrapless.withLengths(ViewAdapter, { keyed: 1 }), _wrapless.keysOf({ price: 0 }));
}
