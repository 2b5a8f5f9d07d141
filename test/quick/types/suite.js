import { describe, expect, test } from 'vitest';
import { sourcesIn } from '../../harness/cases.js';
import { createProject, tsconfig } from '../../harness/project.js';

const programs = sourcesIn('test', 'quick', 'types', 'programs');
const packages = ['@aws-sdk/client-s3', '@types/pg', 'drizzle-orm', 'ioredis', 'openai', 'pg'];

const narrowing = "before: (call) => call.method === 'load' && call.args[0].toFixed()";
const rows = 'select: { after: (_call, rows) => rows.length }';
const misspelt = "Did you mean to write 'get'?";
const wrongResult = "Type 'number' is not assignable to type 'string'";

/** Each has one mistake, which starts at the `^`, among hooks that are right. */
const mistakes = [
  [`wrap(client, { ${narrowing}, methods: { ^gett: {} } })`, misspelt],
  [`wrap<Client>(client, { ${narrowing}, methods: { ^gett: { before() {} } } })`, misspelt],
  [`delegate(() => client, { ${narrowing}, methods: { ^gett: {} } })`, misspelt],
  [`intercept(client, { ${narrowing}, methods: { ^gett: {} } })`, misspelt],
  [`new Wrapper(client, { ${narrowing}, methods: { ^gett: {} } })`, misspelt],
  ['modify(Map<string, string>, { methods: { ^gett: {} } })', misspelt],
  ["wrap(client, { follow: ['connect'], before: (call) => call.path, methods: { ^gett: {} } })", misspelt],
  [`instrument(client, { methods: { ${rows}, admin: { users: { ^fnd: {} } } } })`, "Did you mean to write 'find'?"],
  ['wrap(client, { ^befor() {} })', "Did you mean to write 'before'?"],
  ['instrument<Client>(client, { after() {}, ^folow: [] })', "Did you mean to write 'follow'?"],
  ['intercept(client, { ^eror() {} })', "Did you mean to write 'error'?"],
  ['wrap(client, { methods: { get: { ^befor() {} } } })', "Did you mean to write 'before'?"],
  [`wrap(client, { ${narrowing}, methods: { get: { ^around: (_call: unknown) => 1 } } })`, wrongResult],
  [`wrap(client, { ${narrowing}, methods: { get: { ^around: (call) => call.args.length } } })`, wrongResult],
  ['wrap<Client>(client, { deep: true, methods: { get: { ^around: (call) => call.args.length } } })', wrongResult],
  [`wrap(client, { settle: 'awaited', methods: { ${rows}, get: { ^around: (call) => +call } } })`, wrongResult],
  ['wrap(client, [hooks, { methods: { get: { ^around: (call) => call.args.length } } }])', wrongResult],
  ["instrument(client, [hooks, { only: ['get', ^'admin.users.fnd'] }])", `Did you mean '"admin.users.find"'?`],
];
const preamble = [
  "import { delegate, type Hooks, instrument, intercept, Wrapper, wrap } from 'wrapless';",
  "import { modify } from 'wrapless/variant';",
  "import { type Client, client } from './subjects.js';",
  'declare const hooks: Hooks;',
];

export const testTypesOn = (...versions) =>
  describe.each(versions)('TypeScript %i', (typescript) => {
    const check = (files, options) =>
      createProject(files, { typescript, ...options }).node('node_modules/typescript/bin/tsc');

    test('shows each marked mistake, and nothing else', async () => {
      const config = tsconfig({ declaration: true, emitDeclarationOnly: true });
      expect(await check({ ...programs, 'tsconfig.json': config }, { packages })).toMatchObject({
        output: '',
        status: 0,
      });
    });

    test('gives one error for a mistake, at the mistake', async () => {
      const { output } = await check({
        'src/subjects.ts': programs['src/subjects.ts'],
        'src/a.ts': [...preamble, ...mistakes.map(([code]) => `${code.replace('^', '')};`)].join('\n'),
        'tsconfig.json': tsconfig({ types: [], noEmit: true }),
      });
      const errors = output.split(/^(?=src)/m).map((text) => ({ at: /\(\d+,\d+\)/.exec(text)?.[0], text }));
      expect(errors).toEqual(
        mistakes.map(([code, message], index) => ({
          at: `(${preamble.length + index + 1},${code.indexOf('^') + 1})`,
          text: expect.stringContaining(message),
        })),
      );
    });
  });
