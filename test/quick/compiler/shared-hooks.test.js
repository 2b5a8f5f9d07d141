// What becomes of a set from another module, and the warnings that follow it there.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Compiler } from '../../../dist/esm/service/src/index.js';
import { createProject, tsconfig } from '../../harness/project.js';

const SHARED = `import { defineHooks, type Hooks, type Shape, wrap } from 'wrapless';
import { timed } from 'wrapless/hooks';
import { check } from './checks.macro.js';
import { convert, note } from './notes.js';
declare const require: (name: string) => unknown;
`;
const USER = `import { type Hooks, instrument, type Shape, wrap } from 'wrapless';
import { set } from './shared.js';
interface Job { run(): void; load(): Promise<string>; find(): string | Promise<string> }
declare const job: Job, verbose: boolean;
`;
const defined = (body) => `export const set = defineHooks({ before(call) { ${body} } });`;
const PLAIN = defined('note(call);');
const ASYNC = 'aroundAsync: (_call, next) => next()';

/** The shared module, the use, what becomes of each hook, and the warnings at the use. */
const ROWS = [
  [PLAIN, 'wrap<Job>(job, set)', ['inlined']],
  ['export const set = Object.freeze(defineHooks({ before() {} }));', 'wrap<Job>(job, set)', ['inlined']],
  ['export const set = () => () => defineHooks({ before() {} });', 'wrap<Job>(job, set()())', ['inlined']],
  [
    'export class set { static of() { return defineHooks({ before() {} }); } }',
    'wrap<Job>(job, set.of())',
    ['inlined'],
  ],
  [PLAIN, "const own = { ...set, except: ['run'] } as const; wrap<Job>(job, [own])", ['inlined']],
  [PLAIN, "const own: Hooks = { before() {} }; wrap<Job>(job, { ...own, only: ['run'] })", ['inlined']],
  [PLAIN, 'wrap<Job>(job, [set, { after() {} }])', ['inlined', 'inlined']],
  ['export const set = defineHooks({ before: note, after() {} });', 'wrap<Job>(job, set)', ['WL4002', 'inlined']],
  ['export const set: Hooks = { before() {} };', "wrap<Job>(job, { ...set, only: ['run'] })", ['WL4002']],
  ['export const set = timed(note);', 'wrap<Job>(job, set)', ['WL4013']],
  [
    'const base: Hooks = {}; export const set = defineHooks({ ...base, before() {} });',
    'wrap<Job>(job, set)',
    ['WL4014'],
  ],
  ["export { plain as set } from '../unchecked.js';", 'wrap<Job>(job, set)', ['WL4014']],
  [PLAIN, 'wrap<Job>(job, [verbose && set])', ['WL4008']],
  [PLAIN, 'wrap<Job>(job, { ...set, after() {} })', ['WL4008']],
  [PLAIN, "wrap<Job>(job, { ...set, only: verbose ? ['run'] : [] })", ['WL4008']],
  [
    PLAIN,
    '<T extends object>(target: T, shape?: Shape<T>) => wrap(target, [set, { shape, after() {} }])',
    ['WL4009', 'WL4009'],
  ],
  [PLAIN, 'instrument<Job>(job, [set, { operations: true }])', ['WL4009']],
  ...[
    "void import('./notes.js');",
    'note(import.meta.url);',
    "require('./notes.js');",
    'check(call);',
    'convert<string>(call);',
    'wrap<Error>(new Error());',
    'const helper = <T extends object>(value: T, shape?: Shape<T>) => value; helper(call);',
    'named = () => {};',
  ].map((body) => [`let named; ${defined(body)}`, 'wrap<Job>(job, set)', ['WL4006']]),

  ['export const set = (): Hooks => ({ async before() {} });', 'wrap<Job>(job, set())', ['WL4002'], ['WL3003']],
  ['export const set: Hooks[] = [{ async before() {} }];', 'wrap<Job>(job, set as [Hooks])', ['WL4002'], ['WL3003']],
  ['export const set: Hooks = { async before() {} };', 'wrap<Job>(job, [verbose && set])', ['WL4008'], ['WL3003']],
  [
    'export const set: Hooks = { async before() {} };',
    'wrap<Job>(job, { methods: { run: set } })',
    ['WL4008'],
    ['WL3003'],
  ],
  [`export const set: Hooks = { ${ASYNC} };`, 'wrap<Job>(job, set)', ['WL4002'], ['WL3004']],
  [`export const set = (): Hooks => defineHooks({ ${ASYNC} });`, 'wrap<Job>(job, set())', ['inlined'], ['WL3004']],
  [`export const set: Hooks = { ${ASYNC} };`, "wrap<Job>(job, { ...set, only: ['load'] })", ['WL4002']],
  [`export const set = (only: string[]): Hooks => ({ ${ASYNC}, only });`, "wrap<Job>(job, set(['load']))", ['WL4002']],
  ["export const set = defineHooks({ before() {}, only: ['stop'] });", 'wrap<Job>(job, set)', ['WL4008'], ['WL3043']],
];

const files = {
  'tsconfig.json': tsconfig({ types: [], allowJs: true }),
  ...Object.fromEntries(
    ROWS.flatMap(([shared, use], index) => [
      [`src/${index}/shared.ts`, SHARED.replaceAll("'./", "'../") + shared],
      [`src/${index}/user.ts`, USER + use],
    ]),
  ),
  'src/notes.ts':
    'export function note(..._values: unknown[]) {}\nexport const convert = <T>(value: unknown) => value as T;',
  'src/checks.macro.ts': 'export function check(_value: unknown) {}',
  'src/unchecked.js': "import { defineHooks } from 'wrapless';\nexport const plain = defineHooks({ before() {} });",
  'src/definitions.ts': `${SHARED}export const set = defineHooks({ async before() {} });`,
};

describe.each([6, 7])('TypeScript %i', (typescript) => {
  const compiler = new Compiler({});
  let project;
  beforeAll(() => {
    project = createProject(files, { typescript });
  });
  afterAll(() => compiler.close());
  const compile = (name) => compiler.compile(project.path(name), files[name]);

  test.each(ROWS.map(([shared, use, hooks, warnings = []], index) => [shared, use, hooks, warnings, index]))(
    '%s %s',
    (_shared, _use, hooks, warnings, index) => {
      const { sites, diagnostics } = compile(`src/${index}/user.ts`);
      const outcomes = sites.flatMap((site) => site.hooks).map(({ outcome, reason }) => reason?.code ?? outcome);
      expect([outcomes, diagnostics.map(({ code }) => code)]).toEqual([hooks, warnings]);
    },
  );

  test('an async `before` draws a warning where it is defined, too', () => {
    expect(compile('src/definitions.ts').diagnostics.map(({ code }) => code)).toEqual(['WL3003']);
  });
});
