// The comparison is only as good as its traces, so each kind of difference must show in one.
import { expect, test } from 'vitest';
import { ID, modulesOf, programOf } from './program.js';
import { Realm, scriptOf } from './realm.js';

const realm = new Realm();

function traceOf(around) {
  const site = `site(${ID}, 'Subject', 'timed', (original) => wrap(original, { around: ${around} }));`;
  const modules = modulesOf(programOf({ moduleNames: [], sites: [site] }), 0);
  return realm.traces(scriptOf(modules.map(([, text]) => text)), 1);
}

test.each([
  ['a result', '(call, next) => next() + 1', '(call, next) => next() + 2'],
  ['the order of effects', '(call, next) => [log(), next()][1]', '(call, next) => [next(), log()][0]'],
  ["the target's arguments", '(call, next) => next([1])', '(call, next) => next([2])'],
  ["the target's `this`", '(call) => call.target.plain()', '(call) => (0, call.target.plain)()'],
  ['the class of an error', '() => null.value', '() => missingGlobal'],
  ["the program's own message", "() => { throw new Error('own: a'); }", "() => { throw new Error('own: b'); }"],
  ['the identity of a record', '(call) => log(call, call)', '(call) => log(call, { ...call })'],
  ['the name of a function', '() => function a() {}', '() => function b() {}'],
  ['one more microtask', 'async () => { await 0; }', 'async () => { await 0; await 0; }'],
  ['an unhandled rejection', '() => void Promise.resolve(1)', '() => void Promise.reject(1)'],
])('a trace shows %s', async (_, one, other) => {
  expect(await traceOf(one)).not.toEqual(await traceOf(other));
});

test("a trace leaves out the engine's messages and the text of functions", async () => {
  const hookWith = (name) =>
    `(${name}) => { try { ${name}(); } catch (error) { log(error, error + (() => ${name})); } }`;
  expect(await traceOf(hookWith('one'))).toEqual(await traceOf(hookWith('other')));
});
