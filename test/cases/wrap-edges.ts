// Where a wrapper could easily differ from its target.
import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { type Call, delegate, type Hooks, isWrapper, unwrap, type WrapOptions, Wrapper, wrap } from 'wrapless';

interface Socket {
  onmessage: (text: string) => string;
}
const socket: Socket = { onmessage: (text) => `got ${text}` };
const original = socket.onmessage;
const wrapped = wrap<Socket>(socket, { around: (_call, next) => next() });
const previous = wrapped.onmessage;
wrapped.onmessage = (text) => `${previous(text)}!`;
assert.equal(socket.onmessage('a'), 'got a!', 'chaining a handler does not recurse');
wrapped.onmessage = previous;
assert.equal(socket.onmessage, original, 'putting it back restores the target');
assert.equal(Object.freeze(wrap<Socket>(socket)).onmessage('b'), 'got b');

class Tally implements Hooks {
  calls = 0;
  before(): void {
    this.calls++;
  }
}
const tally = new Tally();
wrap<Socket>(socket, tally).onmessage('a');
assert.equal(tally.calls, 1, 'a hook runs on its own object');

const changing: Hooks = { before: () => void tally.calls++ };
const once = wrap<Socket>(socket, changing);
changing.before = () => assert.fail('options are read once');
once.onmessage('a');
assert.equal(tally.calls, 2);

class Sum {
  total = 0;
  add(a: number, b = 10, ...more: number[]): number {
    return [a, b, ...more].reduce((x, y) => x + y);
  }
  self(): this {
    return this;
  }
}
const kept: Call[] = [];
const keeping = wrap<Sum>(new Sum(), { before: (call) => void kept.push(call) });
assert.deepEqual([keeping.add(1), keeping.add(1, 2), keeping.add(1, 2, 3), keeping.add.length], [11, 3, 6, 1]);
assert.deepEqual(
  kept.map((call) => call.args),
  [[1], [1, 2], [1, 2, 3]],
);

const counts: number[] = [];
const reading = wrap<Sum>(new Sum(), {
  before: (call) => void counts.push(call.args.length),
  around: (_call, next) => {
    next();
    return next();
  },
  methods: { add: { around: (call, next) => (call.args[1] === 0 ? next([call.args[0], 1, 1]) : next()) } },
});
assert.deepEqual([reading.add(1), reading.add(1, 0), reading.add(1, 2, 3, 4), counts], [11, 3, 10, [1, 2, 4]]);
assert.equal(reading.self(), reading);

const names: string[] = [];
wrap<Sum>(new Sum(), {
  before(call) {
    wrap<Socket>(socket, { before: (inner) => void names.push(`${call.method} ${inner.method}`) }).onmessage('a');
  },
}).add(1);
assert.deepEqual(names, ['add onmessage'], 'a hook inside a hook reads its own call');

const options: WrapOptions<Sum> = { bind: true, transparent: true };
const late = wrap<Sum>(new Sum(), options);
const { add } = late;
assert.deepEqual([add(1), late instanceof Sum, { ...late }], [11, true, { total: 0 }]);

assert.equal(late.constructor, Sum);

class Doubled extends Wrapper<Sum> {
  own = 1;
  constructor(sum: Sum) {
    super(sum, { transparent: true, bind: true, after: (call) => void names.push(call.method) });
  }
  override add(a: number): number {
    return super.add(a) * 2;
  }
}
class Again extends Doubled {
  override add(a: number): number {
    return super.add(a) + this.own;
  }
}
const again = new Again(new Sum());
const detached = again.add;
assert.deepEqual([detached(1), names.at(-1), 'own' in unwrap(again)], [23, 'add', false]);
assert.deepEqual(
  [Again, Doubled, Sum].map((Class) => again instanceof Class),
  [true, true, true],
);
assert.equal(isWrapper({ ...wrap<Sum>(new Sum()) }), false);

let resolved = 0;
const live = delegate<Sum>(() => {
  resolved++;
  return new Sum();
});
assert.deepEqual([live.add(1), resolved, live.total, resolved], [11, 1, 0, 2], 'one resolution for each access');
assert.equal(live.self(), live);

const announced: Sum[] = [];
const only = new Sum();
const lazy = delegate<Sum>(() => only, { onWrap: (target) => void announced.push(target) });
assert.deepEqual([announced.length, lazy.add(1), lazy.add(2), announced], [0, 11, 12, [only]]);

for (const [bad, message] of [
  [{ before: 1 }, /before/],
  [{ befor() {} }, /befor/],
  [{ settle: 'never' }, /settle/],
  [{ methods: { add: { after: 1 } } }, /methods\.add\.after/],
  [null, /options/],
] as const) {
  assert.throws(
    () => wrap<Sum>(new Sum(), bad as unknown as Hooks),
    (error: Error) => error.name === 'TypeError' && message.test(error.message),
  );
}

async function promises(): Promise<void> {
  const settled: unknown[] = [];
  const decorated = Object.assign(Promise.resolve(2), { cancel() {} });
  const source = { foreign: (): Promise<number> => runInNewContext('Promise.resolve(1)'), decorated: () => decorated };
  const watching = wrap(source, { after: (_call, result) => void settled.push(result) });
  await watching.foreign();
  assert.equal(watching.decorated(), decorated);
  assert.deepEqual(settled, [1, decorated]);
}
void promises();
