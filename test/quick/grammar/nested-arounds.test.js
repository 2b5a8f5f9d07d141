// Each of some simple `around` hooks inside each other, so that every result meets every place where `next()` stands.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Comparison } from './comparison.js';
import { ID } from './program.js';

const AROUNDS = [
  '(call, next) => next()',
  '(call, next) => next() + 1',
  '(call, next) => next() * 2',
  '(call, next) => 100 - next()',
  '(call, next) => next() ** 2',
  '(call, next) => -next()',
  '(call, next) => !next()',
  '(call, next) => typeof next()',
  '(call, next) => next() > 11',
  '(call, next) => call.args[0] ?? next()',
  '(call, next) => call.args[0] || next()',
  "(call, next) => next() && 'truthy'",
  "(call, next) => (next() ? 'yes' : 'no')",
  "(call, next) => (call.args[0] ? next([1]) : 'skipped')",
  '(call, next) => { return state.count++, next(); }',
  '(call, next) => (state.value = next())',
  '(call, next) => { return { value: next() }; }',
  '(call, next) => next().value',
  '(call, next) => next()?.value',
  '(call, next) => [next(), next([2])]',
  '(call, next) => `<${next()}>`',
  '(call, next) => run(next)',
  "(call, next) => { try { return next(); } catch { return 'caught'; } }",
  'async (call, next) => note(await next())',
];

const siteOf = (outer, inner) =>
  `site(${ID}, 'Subject', 'timed', (original: any) =>
    wrap<Subject>(original, [{ around: ${outer} }, { around: ${inner} }]));\n`;

let comparison;
let results;
beforeAll(async () => {
  comparison = new Comparison();
  const files = AROUNDS.map((outer) => ({ moduleNames: [], sites: AROUNDS.map((inner) => siteOf(outer, inner)) }));
  results = await comparison.compare(files);
});
afterAll(() => comparison.close());

test('every hook is inlined', () => {
  expect(results.flat().flatMap(({ hooks }) => hooks)).toEqual(Array(2 * AROUNDS.length ** 2).fill('inlined'));
});

test.each(AROUNDS.map((outer, index) => [outer, index]))('%s around each of the others', (_, index) => {
  const failing = results[index].flatMap(({ failures }, inner) =>
    failures.map(({ build, kind }) => `${AROUNDS[inner]} (${build}: ${kind})`),
  );
  expect(failing).toEqual([]);
});
