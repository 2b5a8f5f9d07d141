// Output grows in step with the input, and no length or depth of a hook makes the build fail.
import { afterAll, expect, test } from 'vitest';
import { Compiler, splice } from '../../../dist/esm/service/src/index.js';
import { createProject } from '../../harness/project.js';
import { load } from '../differential/program.js';

const compiler = new Compiler({});
afterAll(() => compiler.close());

const times = (count, text) => Array.from({ length: count }, (_, index) => text.replaceAll('#', index));

const programOf = (options) => `import { type Hooks, wrap } from 'wrapless';
  export const makers = [(target: { get(n: number): number }, flag: boolean, hooks: Hooks, hook: Hooks['around']) =>
    wrap<{ get(n: number): number }>(target, ${options})];`;

function compile(options) {
  const text = programOf(options);
  const project = createProject({ 'src/main.ts': text }, { typescript: 7 });
  const compiled = compiler.compile(project.path('src', 'main.ts'), text);
  expect(compiled.diagnostics).toEqual([]);
  const [make] = load(splice(text, compiled).toString());
  const passOn = (_call, next) => next();
  return {
    length: compiled.code.length,
    outcomes: [...new Set(compiled.sites[0].hooks.map(({ outcome, reason }) => reason?.code ?? outcome))],
    wrapper: make({ get: (n) => n + 1 }, false, { around: passOn }, passOn),
  };
}

test.each([
  ['`next` in both branches', '{ around: (call, next) => (flag ? next() : next()) }'],
  [
    '`next` with other arguments',
    '{ around: (call, next) => (flag ? next([#]) : next()), after() { flag && Math.random(); } }',
  ],
  ['a set that is a parameter', 'hooks, { before() { Math.random(); } }'],
  ['an `around` that may be absent', '{ around: hook, before() { Math.random(); } }'],
])('a list of sets with %s', (_, set) => {
  const [few, many] = [8, 32].map((count) => compile(`[${times(count, set)}]`));
  expect(many.outcomes).toContain('inlined');
  // Each set is indented further than the last, and a minifier takes that out.
  expect(many.length / few.length).toBeLessThan(12);
  expect(many.length).toBeLessThan(250_000);
  expect(many.wrapper.get(1)).toBe(2);
});

test('fifty sets are inlined, and a longer list is left to the runtime', () => {
  const [fifty, more] = [50, 500].map((count) =>
    compile(`[${times(count, '{ around: (_, next) => (flag ? next() : next()) }')}]`),
  );
  expect([fifty.outcomes, more.outcomes]).toEqual([['inlined'], ['WL4009']]);
  expect([fifty.wrapper.get(1), more.wrapper.get(1)]).toEqual([2, 2]);
});

test.each([
  ['early returns', times(2000, 'if (call.args[0] === #) return -#;').join('\n'), 'inlined'],
  ['constants', `${times(2000, 'const b# = #;').join('\n')} if (call.args[0] === b7) return -7;`, 'inlined'],
  ['cases', `switch (call.args[0]) { ${times(2000, 'case #: return -#;').join('\n')} }`, 'inlined'],
  ['branches that nest', times(1000, 'if (call.args[0] === #) return -#;').join(' else '), 'WL4006'],
  ['operands', `if (${times(2000, 'call.args[0] === 7').join(' && ')}) return -7;`, 'WL4006'],
])('a hook with very many %s', (_, body, outcome) => {
  const { outcomes, wrapper } = compile(`{ around(call, next) { ${body}\nreturn next(); } }`);
  expect(outcomes).toEqual([outcome]);
  expect([wrapper.get(7), wrapper.get(-5)]).toEqual([-7, -4]);
});
