// Which hooks are inlined, and the reason for each that is not. The fixtures show the output.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Compiler } from '../../../dist/esm/service/src/index.js';
import { createProject } from '../../harness/project.js';

const PRELUDE = `import { type Hooks, instrument, wrap, Wrapper } from 'wrapless';
import { imported } from './imported.js';
interface Job { run(): void; stop(): void }
declare const job: Job; declare function use(...values: unknown[]): void;
`;
const inFunction = (body, parameters = '') => `function make(${parameters}) { ${body} }`;
const before = (body) => `wrap<Job>(job, { before(call) { ${body} } })`;
const using = (name) => `wrap<Job>(job, { before: () => use(${name}) })`;
const SET = 'const set: Hooks = { before() {} };';
const WIDE = `interface Wide { ${Array.from({ length: 30 }, (_, index) => `m${index}(): void;`).join(' ')} }`;
const LONG = `use('${'long '.repeat(200)}');`;

/** A line of source, and the reason for its one hook, if it is not inlined. */
const VERDICTS = [
  [inFunction(`${using('a')}`, '{ a }: any')],
  [inFunction(`let a = 1; ${using('a')}`)],
  [inFunction(`${using('inner')}; function inner() {}`)],
  [inFunction(`for (const a of [1]) ${using('a')}`)],
  [inFunction(`const a = 1; { let a = 2; a++; } ${using('a')}`)],
  [`let a = 1; ${using('a++')}`],
  [`${SET} const list = [set]; wrap<Job>(job, list)`],
  [`${SET} type Set = typeof set; class A extends Wrapper<Job> { constructor() { super(job, set); } }`],
  [`${WIDE} wrap<Wide>(job as never, { before(call) { if (call.method === 'm1') { ${LONG} } } })`],
  [inFunction('wrap<Job>(job, set)', 'set: Hooks'), 'WL4001'],
  [inFunction('wrap<Job>(job, { before: hook })', 'hook: () => void'), 'WL4001'],
  ['function make(a: 1): Hooks { if (a) return {}; return { before() {} }; } wrap<Job>(job, make(1))', 'WL4001'],
  ['wrap<Job>(job, imported)', 'WL4002'],
  [`export ${SET} wrap<Job>(job, set)`, 'WL4003'],
  [`${SET} export { set }; wrap<Job>(job, set)`, 'WL4003'],
  [`${SET} use(set); wrap<Job>(job, set)`, 'WL4003'],
  [`${SET} const alias = set; delete alias.before; wrap<Job>(job, set)`, 'WL4003'],
  [`${SET} const list = [set]; use(list); wrap<Job>(job, set)`, 'WL4003'],
  ['let set: Hooks = { before() {} }; wrap<Job>(job, set)', 'WL4003'],
  ['let make = (): Hooks => ({ before() {} }); make = () => ({}); wrap<Job>(job, make())', 'WL4003'],
  [inFunction(`let a = 1; ${using('a')}; [a] = [2];`), 'WL4004'],
  [inFunction(`${using('a')}; use(() => a++);`, 'a: number'), 'WL4004'],
  [inFunction(`const a = 1; ${using('((a as number) = 2)')}`), 'WL4004'],
  [inFunction(`var a = 1; ${using('a')}`), 'WL4004'],
  [inFunction(`const a: Job = ${using('a')}`), 'WL4005'],
  [inFunction(`inner(); const a = 1; function inner() { ${using('a')} }`), 'WL4005'],
  [`class A extends Array { constructor() { super(${using('this')} as never); } }`, 'WL4005'],
  [`class A { #a = 1; job = ${using('this.#a')}; }`, 'WL4006'],
  [before('use(arguments);'), 'WL4006'],
  [before("eval('call');"), 'WL4006'],
  [before('var a; enum Inner {}'), 'WL4006'],
  [before('call = call;'), 'WL4006'],
  [`namespace Space { ${before('')} }`, 'WL4006'],
  [`${WIDE} wrap<Wide>(job as never, { before() { ${LONG} } })`, 'WL4007'],
  ['wrap<Job>(job, { ...imported, after() {} })', 'WL4008'],
  [`class A { static a = new A(); job = ${using('A')}; }`],
  [`const mark = (_: unknown) => {}; @mark class A { job = ${using('A')}; }`, 'WL4005'],
  [before('(use as any)`text`;'), 'WL4006'],
  [before('String.raw`text`;')],
  ["instrument({ job }, { except: ['job.run'], before() {} })", 'WL4009'],
];

const files = {
  ...Object.fromEntries(VERDICTS.map(([line], index) => [`src/${index}.ts`, PRELUDE + line])),
  'src/imported.ts': 'export const imported = { before() {} };',
};

describe.each([6, 7])('TypeScript %i', (typescript) => {
  const compiler = new Compiler({});
  let project;
  beforeAll(() => {
    project = createProject(files, { typescript });
  });
  afterAll(() => compiler.close());

  test.each(VERDICTS.map(([line, code = 'inlined'], index) => [code, line, index]))('%s: %s', (code, line, index) => {
    const { sites, diagnostics } = compiler.compile(project.path('src', `${index}.ts`), PRELUDE + line);
    const verdicts = sites.flatMap(({ hooks }) => hooks).map(({ outcome, reason }) => reason?.code ?? outcome);
    expect([verdicts, diagnostics]).toEqual([[code], []]);
  });
});

test('`inlineHooks: false` keeps each hook a function', () => {
  const compiler = new Compiler({ inlineHooks: false });
  const [site] = compiler.compile(createProject(files, { typescript: 7 }).path('src', '0.ts'), files['src/0.ts']).sites;
  compiler.close();
  expect(site.hooks).toMatchObject([{ outcome: 'closure', reason: { code: 'WL4010' } }]);
});

test('`inlineHooks: false` still carries the hooks of a `const` into the member that it names', () => {
  const text = `${PRELUDE} const guard: Hooks = { only: ['job'], before() {} }; wrap({ job }, guard);`;
  const compiler = new Compiler({ inlineHooks: false });
  const project = createProject({ ...files, 'src/0.ts': text }, { typescript: 7 });
  const { code } = compiler.compile(project.path('src', '0.ts'), text);
  compiler.close();
  expect(code).toContain('readBranch(');
});
