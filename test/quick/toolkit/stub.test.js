import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { stub } from 'wrapless/data';

class HttpError extends Error {
  details = { tries: [1] };
}
class Point {
  constructor(x) {
    this.x = x;
  }
}
class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}
const cycle = (n) => {
  const node = { n };
  node.self = node;
  return node;
};
const returning = (returns) => stub({ m: [{ returns }] }).m;

test('answers from rows, detached too, and holds data as given', async () => {
  const config = {};
  const rates = stub({
    rate: [{ args: ['EUR'], returns: 2 }],
    save: [{ resolves: undefined }],
    config: { value: config },
    [Symbol.toPrimitive]: [{ returns: 'rates' }],
  });
  const { rate } = rates;
  expect([rate('EUR'), rates.config === config, `${rates}`]).toEqual([2, true, 'rates']);
  await expect(rates.save()).resolves.toBeUndefined();
  expect(() => rate('GBP')).toThrow('no row matches stub.rate("GBP")');
});

test('an unstubbed method throws with its name and arguments, until it is assigned', () => {
  const rates = stub({});
  expect(() => rates.refresh({ force: true }, 1)).toThrow('stub.refresh({ force: true }, 1) is not stubbed');
  expect(rates.refresh).toBe(rates.refresh);
  expect('refresh' in rates).toBe(false);
  rates.refresh = () => 1;
  expect(rates.refresh()).toBe(1);
});

test('is safe to await, print and compare', async () => {
  const make = (base) => stub({ base: { value: base } });
  const usd = make('USD');
  expect(await usd).toBe(usd);
  expect([inspect(usd), JSON.stringify(usd), `${usd}`]).toEqual([
    "{ base: 'USD' }",
    '{"base":"USD"}',
    '[object Object]',
  ]);
  assert.deepEqual(usd, { base: 'USD' });
  assert.throws(() => assert.deepEqual(usd, make('EUR')), /EUR/);
  expect(usd).toStrictEqual(make('USD'));
  expect(() => expect(usd).toEqual(make('EUR'))).toThrow('to deeply equal');
  expect(usd).toMatchInlineSnapshot(`
    {
      "base": "USD",
    }
  `);
  const spy = vi.fn();
  spy(usd);
  expect(spy).toHaveBeenCalledWith(usd);
});

describe('answers are fresh', () => {
  test.each([
    ['plain data', () => ({ list: [1] }), (value) => value.list.pop()],
    ['a cycle', () => cycle(1), (value) => value.self.n++],
    ['a Date', () => new Date(0), (value) => value.setTime(1)],
    ['a Map', () => new Map([['a', [1]]]), (value) => value.get('a').pop()],
    ['a Set', () => new Set([1]), (value) => value.clear()],
    ['a Buffer', () => Buffer.from('a'), (value) => value.fill(0)],
    ['a URL', () => new URL('https://a.example/'), (value) => value.searchParams.set('a', '1')],
  ])('%s', (_title, make, change) => {
    const original = make();
    const method = returning(original);
    change(original);
    change(method());
    assert.deepEqual(method(), make());
  });

  test('an error, which keeps its class, message, cause and stack', async () => {
    const original = new HttpError('Gone', { cause: 'tea' });
    const { m } = stub({ m: [{ args: [], throws: original }, { rejects: original }] });
    (await m(1).catch((error) => error)).details.tries.pop();
    const { message, cause, stack } = original;
    assert.throws(m, HttpError);
    assert.throws(m, { message, cause, stack, details: { tries: [1] } });
  });

  test('but an object that cannot be copied stays itself', () => {
    for (const value of [new Secret(1), stub({}), new DOMException('x'), Promise.resolve(), () => {}]) {
      expect(returning([value])()[0]).toBe(value);
    }
  });
});

describe('arguments', () => {
  const matches = (wanted, given) => stub({ m: [{ args: [wanted], returns: true }, { returns: false }] }).m(given);

  test.each([
    ['Date', (n) => new Date(n)],
    ['RegExp', (n) => new RegExp(n)],
    ['URL', (n) => new URL(`https://a.example/${n}`)],
    ['Map', (n) => new Map([['a', { n }]])],
    ['Set', (n) => new Set([0, [n]])],
    ['Buffer', (n) => Buffer.from([n])],
    ['Error', (n) => new HttpError(n)],
    ['instance', (n) => new Point(n)],
    ['NaN', (n) => [Number.NaN, n]],
    ['cycle', cycle],
  ])('%s by content', (_title, make) => {
    expect([matches(make(1), make(1)), matches(make(1), make(2))]).toEqual([true, false]);
  });

  test.each([
    ['private state', () => new Secret(1)],
    ['a stub', () => stub({})],
    ['a function', () => () => {}],
  ])('%s by identity', (_title, make) => {
    const value = make();
    expect([matches(value, value), matches(value, make())]).toEqual([true, false]);
  });
});

test.each([
  [undefined, 'must be a plain object'],
  [{ base: 'USD' }, 'stub.base must be an array of rows, or { value }, but is a string'],
  [{ base: { value: 1, returns: 2 } }, 'stub.base.returns is not a known key'],
  [{ m: [{ new: 'A' }] }, 'stub.m[0].new is only for fromData()'],
])('bad input %#', (members, message) => expect(() => stub(members)).toThrow(message));
