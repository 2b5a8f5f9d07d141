import { expect, test, vi } from 'vitest';
import { fromData, stub } from 'wrapless/data';

const Till = {
  constructors: ['open'],
  statics: { rate: [{ args: [{ of: 'EUR' }], returns: { value: 2 } }, { rejects: 'No rate' }] },
  functions: { count: [{ returns: 3 }] },
  methods: { total: [{ returns: 0 }] },
  variables: { version: 1 },
};
const calling = (call, more) => ({ Shop: { methods: { m: [{ call }] } }, Till, Drawer: { extends: 'Till' }, ...more });
const answerOf = (call, more, classes) => new (fromData(calling(call, more), { classes }).Shop)().m('ignored');

test('a row calls a named constructor, on the class that it names', () => {
  const { Shop, Drawer } = fromData(calling(['Drawer', 'open']));
  const open = vi.spyOn(Drawer, 'open');
  const [first, second] = [new Shop().m(), new Shop().m(1)];
  expect([first instanceof Drawer, first === second, open.mock.calls]).toEqual([true, false, [[], []]]);
});

test('a row calls a static or a function, with the arguments that it lists', async () => {
  expect(answerOf(['Till', 'count'])).toBe(3);
  expect(answerOf(['Till', 'rate', { of: 'EUR' }])).toEqual({ value: 2 });
  await expect(answerOf(['Drawer', 'rate'])).rejects.toThrow('No rate');
});

test('a row calls a static of a real class, with fresh arguments each time', () => {
  class Basket extends Array {
    static grown = (list) => list.push(0);
  }
  expect(answerOf(['Mine', 'of', 1, 2], { Mine: { extends: 'Basket' } }, { Basket })).toHaveLength(2);
  const shop = new (fromData(calling(['Basket', 'grown', []]), { classes: { Basket } }).Shop)();
  expect([shop.m(), shop.m()]).toEqual([1, 1]);
});

test('a method may call itself with other arguments', () => {
  const { A } = fromData({ A: { functions: { f: [{ args: [1], returns: 'one' }, { call: ['A', 'f', 1] }] } } });
  expect(A.f(5)).toBe('one');
});

test.each([
  ['Till', 'Shop.methods.m[0].call must be the names of a class and its method'],
  [['Till'], 'must be the names of a class and its method'],
  [['Til', 'open'], "call[0] names the unknown class 'Til'"],
  [['Till', 1], 'call[1] must be a string'],
  [['Drawer', 'opne'], "call[1] names 'opne', which is no static method of Drawer. Use open, rate, count"],
  [['Till', 'total'], 'no static method of Till'],
  [['Till', 'version'], 'names the variable Till.version'],
  [['Till', 'open', () => {}], 'call[2] must be JSON'],
  [['Map', 'constructor', 'return 1'], 'no static method of Map'],
  [['Till', 'call'], 'no static method of Till'],
  [['Loop', 'a'], 'Loop.functions.a[0].call leads back to itself'],
])('the call %j is refused', (call, message) => {
  const Loop = { functions: { a: [{ call: ['Loop', 'b'] }], b: [{ call: ['Loop', 'a'] }] } };
  expect(() => fromData(calling(call, call[0] === 'Loop' && { Loop }), { classes: { Map } })).toThrow(message);
});

test('a stub has no such row', () =>
  expect(() => stub({ m: [{ call: ['Till', 'open'] }] })).toThrow('stub.m[0].call is only for fromData()'));
