// An adapter has exactly the members of T, and never gives up its source.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { adapt, unwrap, wrap } from 'wrapless';

const scores = new Map([['a', 1]]);
const view = adapt<ReadonlyMap<string, number>>(scores);
scores.set('b', 2);
assert.deepEqual([view.size, view.get('b'), [...view].length], [2, 2, 2]);
assert.equal('set' in view, false);
assert.deepEqual(Reflect.ownKeys(view), []);
assert.throws(() => unwrap(view), TypeError);
view.forEach((_value, _key, map) => assert.equal(map, view, 'the callback gets the adapter'));

class Sink {
  secret = 'hunter2';
  lines: string[] = [];
  threshold = 3;
  write(level: string, text: string, end = ''): this {
    this.lines.push(`${level} ${text}${end}`);
    return this;
  }
  drain(): number {
    return this.lines.splice(0).length;
  }
  async ready(): Promise<this> {
    return this;
  }
}

interface Logger {
  info(text: string): void;
  shout(level: string, text: string): void;
  twice(text: string): void;
  flush(): number;
  ready(): Promise<unknown>;
  level: number;
  readonly threshold: number;
  readonly pending: number;
}

const sink = new Sink();
const logger = adapt<Logger, Sink>(sink, {
  map: {
    info: { to: 'write', prepend: ['INFO'] },
    shout: { to: 'write', append: ['!'] },
    twice: (source, text) => {
      source.write('1', text).write('2', text);
    },
    flush: 'drain',
    level: 'threshold',
    pending: { get: (source) => source.lines.length },
  },
});

assert.notEqual(logger.info('a'), sink, 'a void method does not leak the source either');
logger.shout('WARN', 'b');
logger.twice('c');
assert.deepEqual(sink.lines, ['INFO a', 'WARN b!', '1 c', '2 c']);
assert.deepEqual([logger.pending, logger.flush(), logger.pending], [4, 4, 0]);
logger.level = 5;
assert.equal(logger.threshold, 5);
assert.equal(Reflect.set(logger, 'threshold', 9), false);
assert.deepEqual(JSON.parse(JSON.stringify(logger)), { level: 5, threshold: 5, pending: 0 });
assert.doesNotMatch(inspect(logger, { showHidden: true, depth: 9 }), /hunter2/);

const wrappedSink = wrap<Sink>(sink);
void Promise.all([logger.ready(), wrappedSink.ready()]).then(([adapted, wrapped]) => {
  assert.equal(adapted, logger);
  assert.equal(wrapped, wrappedSink);
});

const pen = { colour: 'red' };
const bean = adapt<{ getColour(): string; setColour(colour: string): void }>(pen, { accessors: true });
bean.setColour('blue');
assert.deepEqual([bean.getColour(), pen.colour], ['blue', 'blue']);

function readOnly<V>(values: Set<V>): Pick<Set<V>, 'has' | 'size'> {
  return adapt<Pick<Set<V>, 'has' | 'size'>>(values);
}
assert.deepEqual([readOnly(new Set([1])).has(1), 'add' in readOnly(new Set())], [true, false]);
