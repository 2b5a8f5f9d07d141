// Adapters whose type, source or options are out of the ordinary.
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { type AdaptOptions, adapt, adapter, combine, wrap } from 'wrapless';

const emitter = new EventEmitter();
const events = adapt<Pick<EventEmitter, 'on' | 'off'>>(emitter);
const receivers: unknown[] = [];
function listener(this: unknown): void {
  receivers.push(this);
}
assert.equal(events.on('tick', listener), events);
emitter.emit('tick');
events.off('tick', listener);
assert.deepEqual([receivers.length, receivers[0] === events, emitter.listenerCount('tick')], [1, true, 0]);

const handlers = new Map<string, () => void>();
const registry = adapt<Pick<Map<string, () => void>, 'get' | 'set'>>(handlers);
registry.set('a', listener);
assert.deepEqual([handlers.get('a'), registry.get('a')], [listener, listener], 'a stored function is not guarded');

function* count(): Generator<number> {
  yield 1;
  yield 2;
}
const generator = count();
const iterable = adapt<Iterable<number>>(generator);
assert.notEqual(iterable[Symbol.iterator](), generator);
assert.deepEqual(
  [[...iterable], [...wrap<Iterable<number>>(count())]],
  [
    [1, 2],
    [1, 2],
  ],
);

class Port {
  onclose: ((port: unknown) => void) | null = null;
  ready: Promise<unknown> = Promise.resolve(this);
  close(): void {
    this.onclose?.(this);
  }
}
const port = adapt<Port>(new Port());
const onclose = (closed: unknown): void => void receivers.push(closed);
port.onclose = onclose;
port.close();
assert.deepEqual([receivers.at(-1) === port, port.onclose === onclose], [true, true]);
assert.equal(port.ready, port.ready);
void port.ready.then((value) => assert.equal(value, port));

const masked = adapt<Pick<Map<string, number>, 'get'>>(new Map(), { isa: 'source' });
assert.deepEqual([masked instanceof Map, 'set' in masked], [true, false]);

class Sink {
  lines: string[] = [];
  write(level: string, text: string): this {
    this.lines.push(`${level} ${text}`);
    return this;
  }
}
const levelled = (level: string, sink: Sink) =>
  adapt<{ log(text: string): unknown }, Sink>(sink, { bind: true, map: { log: { to: 'write', prepend: [level] } } });
const sink = new Sink();
const [{ log: info }, { log: warn }] = [levelled('INFO', sink), levelled('WARN', sink)];
info('a');
warn('b');
assert.deepEqual(sink.lines, ['INFO a', 'WARN b'], 'each evaluation keeps its own arguments');

interface Log {
  log(text: string): unknown;
  readonly count: number;
}
const Logger = adapter<Log, Sink>({
  map: { log: (source, text) => source.write('-', text), count: { get: (source) => source.lines.length } },
});
class Loud extends Logger {
  override log(text: string): unknown {
    return super.log(text.toUpperCase());
  }
}
const loud = new Loud(sink);
assert.deepEqual([loud.log('c') === loud, sink.lines.at(-1), loud.count], [true, '- C', 3]);

// The rest is left to the runtime, which is given the members of T.
const hidden: AdaptOptions<Log, Sink> = {
  map: { log: { to: 'write', prepend: ['?'] }, count: { get: (source) => source.lines.length } },
};
const listed = adapt<Log, Sink>(sink, hidden);
assert.deepEqual(
  [listed.log('d') === listed, listed.count, 'write' in listed, JSON.stringify(listed)],
  [true, 4, false, '{"count":4}'],
);

const numbers = [3, 1];
const view = adapt<readonly number[]>(numbers);
numbers.push(2);
assert.deepEqual(
  [view[2], view.length, [...view], view.map((n) => n * 2), JSON.stringify(view)],
  [2, 3, [3, 1, 2], [6, 2, 4], '[3,1,2]'],
);
assert.deepEqual(
  [Reflect.set(view, 0, 9), Reflect.set(view, 'length', 0), Reflect.get(view, 'push'), numbers],
  [false, false, undefined, [3, 1, 2]],
);
view.forEach((_value, _index, all) => assert.equal(all, view));

const table = adapt<Readonly<Record<string, number>>>({ a: 1 });
assert.deepEqual(
  [{ ...table }, Reflect.set(table, 'b', 2), Reflect.deleteProperty(table, 'a')],
  [{ a: 1 }, false, false],
);

const fetcher = adapt<{ (url: string): string; get(): string }>(
  Object.assign((url: string) => url, { get: () => 'got', secret: 1 }),
);
assert.deepEqual([fetcher('/a'), fetcher.get(), Reflect.get(fetcher, 'secret')], ['/a', 'got', undefined]);

const parts: Record<string, object> = { a: { one: () => 1 }, b: { two: () => 2 } };
const both = combine<{ one(): number; two(): number }>(parts);
assert.deepEqual([both.one(), both.two()], [1, 2]);
assert.throws(() => combine<{ three(): number }>(parts), /three/);
