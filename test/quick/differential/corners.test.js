// What the generators do not reach. Each body runs compiled, and again with its options hidden from the compiler.
import assert from 'node:assert/strict';
import { beforeAll, describe, test, vi } from 'vitest';
import { unwrap } from '../../../dist/esm/runtime/src/index.js';
import { compile, load, outputOf, programOf } from './program.js';

const CORNERS = {
  'combine gives toString to the source that defines it': `
    const sources = { a: { one: () => 1 }, b: { toString: () => 'b' } };
    assert.equal(String(combine<{ one(): number; toString(): string }>(sources, OPTIONS({}))), 'b');`,

  'data that may be a function takes fixed arguments': `
    const source = { write(...args: unknown[]) { return [this === source, ...args]; } };
    const view = adapt<{ log: ((text: string) => unknown) | null }>(source, OPTIONS({ map: { log: { to: 'write', prepend: [1] } } }));
    assert.deepEqual(view.log!('a'), [true, 1, 'a']);`,

  'accessors serve methods from data': `
    const source = { colour: 'red', URL: 'u', open: true };
    interface T { getColour(): string; setColour(value: string): void; getURL(): string; isOpen(): boolean }
    const view = adapt<T>(source, OPTIONS({ accessors: true }));
    assert.deepEqual([view.setColour('blue'), view.getColour(), view.getURL(), view.isOpen()], [undefined, 'blue', 'u', true]);`,

  'a promise of the source is hidden behind any type that admits it': `
    const source: any = { a: async () => source, b: async () => source, c: async () => source, d: async () => source };
    const view = adapt<{ a(): {}; b(): Object; c(): object; d(): Promise<any> }>(source, OPTIONS({}));
    for (const result of [view.a(), view.b(), view.c(), view.d()]) assert.equal(await result, view);`,

  'a wrapper hands out a promise of anything as it is': `
    const handled = Promise.reject(new Error('handled by the target'));
    handled.catch(() => {});
    const wrapper = wrap<{ a(): Promise<any>; b(): Promise<unknown> }>({ a: () => handled, b: () => handled }, OPTIONS({ before() {} }));
    assert.ok(wrapper.a() === handled && wrapper.b() === handled);`,

  'hooks for a symbol that no other scope can name': `
    const local = Symbol();
    assert.equal(wrap<{ a(): number }>({ a: () => 1 }, OPTIONS({ methods: { [local]: { before() {} } } } as {})).a(), 1);`,

  'a member of some arms of a union is optional': `
    type T = { kind: 'a'; a(): number } | { kind: 'b'; b(): number };
    for (const subject of [wrap<T>({ kind: 'a', a: () => 1 }, OPTIONS({})), adapt<T>({ kind: 'a', a: () => 1 }, OPTIONS({}))] as any[])
      assert.deepEqual([subject.kind, subject.a(), subject.b], ['a', 1, undefined]);`,

  'a guarded callback is the same each time, in any position': `
    const seen: unknown[] = [];
    const source = { each(...callbacks: any[]) { for (const callback of callbacks) { seen.push(callback); callback(source); } } };
    const view = adapt<{ each(...callbacks: ((from: unknown) => void)[]): void }>(source, OPTIONS({}));
    const callback = (from: unknown) => assert.equal(from, view);
    view.each(callback, callback);
    assert.ok(seen.length === 2 && seen[0] === seen[1]);`,

  'a function of a Node module is a method': `
    const seen: unknown[] = [];
    const target: any = { readFile() {} };
    wrap<Pick<typeof import('node:fs'), 'readFile'>>(target, OPTIONS({ before: (call) => void seen.push(call.method) })).readFile('a', () => {});
    assert.deepEqual(seen, ['readFile']);`,

  'isa and expose': `
    const source = new Map([[1, 2]]);
    const view = adapt<Pick<Map<number, number>, 'get'>>(source, OPTIONS({ isa: Map, expose: true }));
    assert.deepEqual([view instanceof Map, view.get(1), 'set' in view, unwrap(view) === source], [true, 2, false, true]);`,

  'a spy can stand in for the method of an adapter': `
    const view = adapt<{ a: (n: number) => number }>({ a: (n: number) => n + 1 }, OPTIONS({}));
    const spy = vi.spyOn(view, 'a');
    assert.deepEqual([view.a(1), spy.mock.calls], [2, [[1]]]);`,
};

const names = Object.keys(CORNERS);

describe.each([
  ['visible options', '', 6],
  ['visible options on TypeScript 7', '', 7],
  ['hidden options', 'hide', 6],
])('%s', (_, hide, typescript) => {
  let makers;
  beforeAll(() => {
    const sites = names.map((name) => ({
      types: '',
      body: `return async ({ assert, unwrap, vi }: any) => {${CORNERS[name].replaceAll('OPTIONS', hide)}\n};`,
    }));
    const text = programOf(sites);
    makers = load(outputOf(text, compile(text, [{ fallback: hide ? 'allow' : 'error' }], typescript)[0]));
  });
  test.each(names)('%s', (name) => makers[names.indexOf(name)]({})({ assert, unwrap, vi }));
});
