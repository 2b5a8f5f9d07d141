// Which subclasses of `Wrapper` are compiled for no options, and the note for each of the others.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Compiler } from '../../../dist/esm/service/src/index.js';
import { cliProject } from '../../harness/cli-project.js';
import { createProject } from '../../harness/project.js';

const PRELUDE = `import { Wrapper } from 'wrapless';
interface Job { run(): void }
declare const job: Job; declare const args: [Job]; declare function use(...values: unknown[]): any;
`;
const withMembers = (members) => `class A extends Wrapper<Job> { ${members} }`;
const A = withMembers('');
const passing = (passed) => `constructor(...all: [Job]) { super(${passed}); }`;

const SEEN = [
  A,
  `${A} new A(job); export const a = new (A as any)(job);`,
  `${A} export type { A }; export { type A as B }; export let a: A | typeof A.prototype;`,
  `${A} interface A { more?: 1 } interface B extends A {} class C implements A { run() {} }`,
  `${A} use(job instanceof A, A.name, job.constructor === A, { A: 1 }, use().A);`,
  `${A} class B extends A {} class C extends B {} new C(job);`,
  `${A} export class B extends A { ${passing('job')} }`,
  `${A} const Alias = A; new Alias(job);`,
  `function make() { ${A} return new A(job); } export const A = 1; use(A);`,
  'const A = class Inner extends Wrapper<Job> { copy() { return new Inner(job); } }; new A(job);',
  'use(new (class extends Wrapper<Job> {})(job));',
  'const Base = Wrapper<Job>; class A extends Base {} new A(job);',
  'class A<V> extends Wrapper<Job> { value?: V } const Numbers = A<number>; new Numbers(job);',
  `${withMembers('static count = 0; static of() { this.count++; return new this(job); }')} use(A.of(), A.count);`,
  withMembers('label() { use(this, this.constructor.name); }'),
];

/** A line of source, and a part of the reason. */
const UNSEEN = [
  [`export ${A}`, 'other files'],
  ['export default class extends Wrapper<Job> {}', 'other files'],
  [`${A} export { A as B };`, 'other files'],
  [`${A} export default A;`, 'other files'],
  [`namespace Space { export ${A} }`, 'other files'],
  [`${A} export class B extends A {}`, 'other files'],
  [`${A} export const Alias = A;`, 'other files'],
  ['export const Base = Wrapper<Job>;', 'other files'],
  [`${A} use(A);`, 'as a value'],
  [`${A} use({ A });`, 'as a value'],
  [`${A} let Alias = A;`, 'as a value'],
  [`${A} use(A.bind(null, job));`, 'as a value'],
  [`${A} use(A.prototype);`, 'as a value'],
  [`${A} Reflect.construct(A, args);`, 'as a value'],
  [`${A} namespace A { export function of(this: any) { return new this(job, {}); } }`, 'as a value'],
  ['use(class extends Wrapper<Job> {});', 'as a value'],
  ['const A = class Inner extends Wrapper<Job> { kind() { return Inner; } };', 'as a value'],
  [withMembers('static { use(this); }'), 'as a value'],
  [`${withMembers('static of = use();')} A.of();`, 'as a value'],
  [`${withMembers('static of() {}')} A.of = use(); A.of();`, 'as a value'],
  [`${A} new A(job); new A(job, { before() {} });`, 'given options'],
  [`${A} class B extends A {} new B(job, {});`, 'given options'],
  [`${A} class B extends A { ${passing('job, {}')} }`, 'given options'],
  [`${A} const Alias = A; new Alias(job, {});`, 'given options'],
  [`switch (1) { case 1: ${A} default: new A(job, {}); }`, 'given options'],
  [withMembers('static of = () => new this(job, {});'), 'given options'],
  [`${A} new A(...args);`, 'spread'],
  [withMembers(passing('...all')), 'spread'],
  [`${A} class B extends A { ${passing('...all')} }`, 'spread'],
  [`@use ${A}`, 'decorator'],
  [withMembers('@use more() {}'), 'decorator'],
  [withMembers('copy() { return new (this.constructor as any)(job, {}); }'), '`constructor`'],
  [`${A} use(new A(job)['constructor']);`, '`constructor`'],
  [`${A} const { constructor } = new A(job);`, '`constructor`'],
  [`${A} eval('new A(job, {})');`, '`eval`'],
  [withMembers('constructor(a: 1) { if (a) super(job); else super(job, {}); }'), 'no single call'],
];

const lines = [...SEEN, ...UNSEEN.map(([line]) => line), withMembers(passing('job'))];

describe.each([6, 7])('TypeScript %i', (typescript) => {
  const compiler = new Compiler({ fallback: 'error', warnings: 'error' });
  let project;
  beforeAll(() => {
    const files = Object.fromEntries(lines.map((line, index) => [`src/${index}.ts`, PRELUDE + line]));
    project = createProject(files, { typescript });
  });
  afterAll(() => compiler.close());

  function compile(line) {
    const { sites, diagnostics } = compiler.compile(project.path('src', `${lines.indexOf(line)}.ts`), PRELUDE + line);
    expect([diagnostics, sites.map(({ outcome }) => outcome)]).toEqual([[], ['compiled']]);
    return { findings: sites[0].findings, runsHooks: /\bHOOKS\b/.test(sites[0].code) };
  }

  test.each([...SEEN, lines.at(-1)])('has no code for options: %s', (line) =>
    expect(compile(line)).toEqual({ findings: [], runsHooks: false }),
  );

  test.each(UNSEEN)('takes any options: %s', (line, reason) =>
    expect(compile(line)).toMatchObject({
      findings: [{ code: 'WL2013', cause: expect.stringContaining(reason) }],
      runsHooks: true,
    }),
  );

  test("the markup of a component may construct its script's class", () => {
    const text = `<script setup lang="ts">\n${PRELUDE}${A}\n</script>\n<template>{{ new A(job, {}) }}</template>`;
    project.write({ 'src/App.vue': text });
    expect(compiler.compile(project.path('src/App.vue'), text).sites).toMatchObject([
      { findings: [{ code: 'WL2013' }] },
    ]);
  });
});

test('`check` and `explain` give the constructor to add, and do not fail', async () => {
  const project = cliProject({
    'src/main.ts': `${PRELUDE}${A}\nuse(A);`,
    'src/plain.js': `// @ts-check
      import { Wrapper } from 'wrapless';
      /** @extends {Wrapper<{ run(): void }>} */
      export class A extends Wrapper {}`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { module: 'nodenext', allowJs: true, noEmit: true, types: [] },
    }),
  });
  const strictly = ['--warnings', 'error', '--fallback', 'error'];
  const note = /WL2013: .* used as a value \(line 5\)\. .*`constructor\(target: Job\) \{ super\(target\); \}`/;
  const checked = await project.wrapless('check', ...strictly);
  const explained = await project.wrapless('explain', 'src/main.ts', ...strictly);
  for (const result of [checked, explained])
    expect(result).toMatchObject({ status: 0, stdout: expect.stringMatching(note) });
  expect(checked.stdout).toContain('`constructor(target) { super(target); }`');
});

test('options that come from elsewhere, through the constructor of an instance, are refused aloud', async () => {
  const project = cliProject({
    'src/quiet.ts': `${PRELUDE}${A} export const quiet = new A({ run() {} });`,
    'src/main.ts': `import { quiet } from './quiet.js';
      declare const console: { log(value: unknown): void };
      const Quiet = quiet.constructor as new (...args: unknown[]) => typeof quiet;
      new Quiet(quiet).run();
      new Quiet(quiet, undefined).run();
      console.log('made');
      new Quiet(quiet, { before() {} });`,
  });
  expect(await project.node('--import', 'wrapless/register', 'src/main.ts')).toMatchObject({
    status: 1,
    stdout: 'made\n',
    stderr: expect.stringMatching(/^TypeError: wrapless: .*constructor\(target/m),
  });
});
