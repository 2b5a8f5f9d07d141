// A call compiles wherever it stands, and whatever it is called.
'use client';
import assert from 'node:assert/strict';
import * as wrapless from 'wrapless';
import { adapt, isWrapper, wrap as renamed, unwrap, Wrapper, wrap } from 'wrapless';
import { decorate, kit, type Tagged } from './modules/barrel.js';
import './modules/cycle-a.js';
import { seenEarly } from './modules/cycle-b.js';
import { describeTagged, makeTagged } from './modules/make-tagged.js';
import { mine, sealed, traced } from './modules/shadowing.js';
import { Secretive } from './modules/tagged.js';

interface One {
  one(): number;
}
const target = { one: () => 1, extra: 2 };
/** Only a compiled wrapper is cut down to T. */
const isCompiled = (value: One) => isWrapper(value) && value.one() === 1 && !('extra' in value);

for (const each of [
  renamed<One>(target),
  decorate<One>(target),
  kit.wrap<One>(target),
  wrapless.wrap<One>(target),
  new Wrapper<One>(target),
]) {
  assert.ok(isCompiled(each));
}
assert.ok(isCompiled(unwrap(wrap<One>(wrap<One>(target)))), 'nested');
assert.equal(seenEarly, 1, 'called during an import cycle');

const byDefault = (value = wrap<One>(target)) => value;
class Holder {
  static made: One;
  static {
    Holder.made = wrap<One>(target);
  }
  field = wrap<One>(target);
}
assert.ok([byDefault(), Holder.made, new Holder().field].every(isCompiled));
assert.equal(Object.getPrototypeOf(byDefault()), Object.getPrototypeOf(byDefault()), 'one class for a call site');

function someoneElses(wrap: <T>(value: T) => string): string {
  return wrap<One>(target);
}
assert.equal(
  someoneElses(() => 'left alone'),
  'left alone',
);

const order: string[] = [];
const noting = <T>(name: string, value: T): T => {
  order.push(name);
  return value;
};
wrap<One>(noting('target', target), { before: noting('before', () => {}), after: noting('after', () => {}) });
assert.deepEqual(order, ['target', 'before', 'after']);

assert.deepEqual([[...traced(new Set([1]))], [...sealed(new Set([2]))], mine.length], [[1], [2], 5]);

// This file imports none of the symbols that key these members.
assert.equal(describeTagged(wrap<Tagged>(makeTagged())), 'tagged 3');
assert.equal(describeTagged(adapt<Tagged>(makeTagged())), 'tagged 3');

export const local = Symbol('local');
const registered = Symbol.for('registered');
const keyed = wrap<Record<typeof local, number> & { [registered](): number }>({ [local]: 1, [registered]: () => 2 });
assert.deepEqual([keyed[local], keyed[registered]()], [1, 2]);

interface Odd {
  constructor(): string;
  __proto__(): string;
  'it\'s "quoted" \\ \n */ </script> \u2028'(): string;
  'ünï code': number;
  0(target: number, args: number, Reflect_: number, self: number): number;
  get(): string;
  static: () => string;
  toString(): string;
}
const odd: Odd = {
  constructor: () => 'constructor',
  ['__proto__']: () => 'proto',
  'it\'s "quoted" \\ \n */ </script> \u2028': () => 'quoted',
  'ünï code': 1,
  0: (a, b, c, d) => a + b + c + d,
  get: () => 'get',
  static: () => 'static',
  toString: () => 'odd',
};
const seen: PropertyKey[] = [];
const hooks = { before: (call: { method: PropertyKey }) => void seen.push(call.method) };
for (const each of [
  wrap<Odd>(odd),
  wrap<Odd>(odd, hooks),
  wrap<Odd>(odd, { bind: true, around: (_, next) => next() }),
  adapt<Odd>(odd),
]) {
  assert.deepEqual(
    [
      each.constructor(),
      each.__proto__(),
      each['it\'s "quoted" \\ \n */ </script> \u2028'](),
      each['ünï code'],
      each[0](1, 2, 3, 4),
      each.get(),
      each.static(),
      `${each}`,
    ],
    ['constructor', 'proto', 'quoted', 1, 10, 'get', 'static', 'odd'],
  );
}
assert.deepEqual(seen.slice(0, 2), ['constructor', '__proto__']);

type Shape = { area(): number; radius: number } | { area(): number; side(): number };
const circle = wrap<Shape>({ area: () => 3, radius: 1 });
assert.deepEqual([circle.area(), Reflect.get(circle, 'radius'), Reflect.get(circle, 'side')], [3, 1, undefined]);

class Money {
  private cents = 5;
  equals(other: Money): boolean {
    return this.cents === other.cents;
  }
}
assert.ok(new Money().equals(wrap<Money>(new Money())), "the class's own code reads a private member");
assert.equal('cents' in adapt<Money>(new Money()), false);

// No import reaches the symbol of this member.
const secretive = wrap<Secretive>(new Secretive(), { before: (call) => void seen.push(call.method) });
assert.deepEqual([Secretive.open(secretive), String(seen.at(-1))], [7, 'Symbol(hidden)']);

// However a hook comes by a value of its own evaluation, it keeps that one.
class Named {
  field = wrap<One>(target, { before: () => void order.push(this.name) });
  constructor(readonly name: string) {}
}
function viaFunction(name: string): One {
  function note(): void {
    order.push(name);
  }
  return wrap<One>(target, { before: () => note() });
}
function viaArguments(_name: string): One {
  return wrap<One>(target, { before: () => void order.push(arguments[0]) });
}
const viaParameter = (name: string, made = wrap<One>(target, { before: () => void order.push(name) })) => made;
const looped: One[] = [];
for (const name of ['a', 'b'])
  looped.push(wrap<One>(target, { before: () => void order.push(...Object.values({ name })) }));
order.length = 0;
for (const make of [(name: string) => new Named(name).field, viaFunction, viaArguments, viaParameter]) {
  looped.push(make('a'), make('b'));
}
for (const each of looped) each.one();
assert.equal(order.join(''), 'ababababab');
