import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { adapt, adapter, combine, delegate, forward, isWrapper, unwrap, Wrapper, wrap } from 'wrapless';

test.each([
  ['adapt', () => adapt(new Map())],
  ['adapt', () => adapt(new Map(), { map: { read: 'get' } })],
  ['adapt', () => adapt(new Map(), { forward: ['get'], async: true })],
  ['forward', () => forward(class {}, () => ({}))],
  ['forward', () => forward(class {}, () => ({}), { only: ['get'], async: true })],
  ['adapter', () => adapter()],
  ['combine', () => combine({ map: new Map() })],
])('%s fails closed without the compiler, and says how to set it up', (name, make) => {
  expect(make).toThrow(new RegExp(`${name}\\(\\).*wrapless/transformer.*wrapless/babel`));
});

test.each([
  [/target must be an object, but got null/, () => wrap(null)],
  [/target must be an object, but got number/, () => new Wrapper(1)],
  [/source must be an object, but got undefined/, () => adapt(undefined, { forward: [] })],
  [/first argument must be a function/, () => delegate({})],
  [/result of delegate's function must be an object/, () => delegate(() => undefined).anything],
  [/bind must be true or false, but got 'yes'/, () => wrap({}, { bind: 'yes' })],
  [/options must be an object of hooks, but got function/, () => wrap({}, () => {})],
  [/forward must be a list of names/, () => adapt({}, { forward: 'some' })],
  [/map\.read must be a name/, () => adapt({}, { forward: [], map: { read: {} } })],
  [/map\.read\.prepend must be an array/, () => adapt({}, { forward: [], map: { read: { to: 'get', prepend: 1 } } })],
  [/isa.*must be a function/, () => adapt({}, { forward: [], isa: 1 })],
  [/but got 'exposed'/, () => adapt({}, { forward: [], exposed: true })],
  [/plain must be left out beside/, () => adapt({}, { forward: [], plain: true, expose: true })],
  [/plain must be left out of adapter/, () => adapter({ forward: [], plain: true })],
  [/the class must be a function/, () => forward({}, () => ({}), { only: [] })],
  [/the second argument must be a function/, () => forward(class {}, 'field', { only: [] })],
  [/only must be a list of names/, () => forward(class {}, () => ({}), { only: 'get' })],
  [/map\.get must be a name or/, () => forward(class {}, () => ({}), { map: { get() {} } })],
  [/but got 'olny'/, () => forward(class {}, () => ({}), { olny: [] })],
  [/must be a wrapper, or an adapter with `expose: true`/, () => unwrap({})],
])('a TypeError names the fault: %s', (message, make) => {
  expect(make).toThrow(TypeError);
  expect(make).toThrow(message);
});

test('the ES module and CommonJS copies recognise each other', () => {
  const other = createRequire(import.meta.url)('wrapless');
  const target = new Map();
  expect(other.wrap).not.toBe(wrap);
  expect([other.unwrap(wrap(target)) === target, isWrapper(other.wrap(target))]).toEqual([true, true]);
});

test('the fallback builds one class for each shape', () => {
  const prototypeFor = (target) => Object.getPrototypeOf(wrap(target));
  expect(prototypeFor(new Map()) === prototypeFor(new Map([[1, 2]]))).toBe(true);
  expect(prototypeFor(new Map()) === prototypeFor(new Set())).toBe(false);
});
