import { describe, expect, test } from 'vitest';
import { BIN } from '../../harness/cli-hosts.js';
import { createProject, link } from '../../harness/project.js';
import { base, chain, compilerOn, leanConfig, viewOf } from '../../harness/type-chain.js';
import { buildOnce, installed } from './fixtures.js';

const ADAPT = "import { adapt } from 'wrapless';";
const RELAY = "export { adapt } from 'wrapless';";
const NO_RELAY = 'export declare function adapt<T>(source: object): T;';
const importing = (from) => `import { adapt } from '${from}';${viewOf('{ one(): number }')}`;
const relativeTo = ({ dir }, paths) => paths.map((path) => path.slice(dir.length + 1));

/** A project that references a linked package, whose `dist` has been built. */
function withLibrary(files, typescript, options) {
  const project = createProject(
    {
      'tsconfig.json': leanConfig({}, { references: [{ path: './lib' }] }),
      'lib/package.json': JSON.stringify({ name: 'lib', type: 'module', exports: { types: './out/index.d.ts' } }),
      'lib/tsconfig.json': leanConfig({ composite: true, ...options }),
      ...files,
    },
    { typescript },
  );
  link(project.path('lib'), project.path('node_modules/lib'));
  return project;
}

describe.each([6, 7])('TypeScript %i', (typescript) => {
  /** Checks that the file is a dependency, and that both a running and a new compiler follow an edit to it. */
  function expectFollowed(project, file, text, [before, after]) {
    const { examine } = compilerOn(project);
    const { compiled, dependencies } = examine();
    expect(compiled?.code ?? '').toMatch(before);
    expect(relativeTo(project, dependencies.files)).toContain(file);
    project.write({ [file]: text });
    expect(buildOnce(project.dir).code).toMatch(after);
    expect(examine().compiled.code).toMatch(after);
  }
  const LOSES_TWO = [/two\(/, /^(?!.*two\().*one\(/s];

  test('the source of a referenced package is a dependency, though its exports name its output', () => {
    const files = {
      'lib/src/index.ts': base('one', 'two'),
      'lib/out/index.d.ts': base('one', 'two'),
      'src/main.ts': `${ADAPT}import type { Base } from 'lib';${viewOf('Base')}`,
    };
    expectFollowed(withLibrary(files, typescript), 'lib/src/index.ts', base('one'), LOSES_TWO);
  });

  test.each([
    ['an alias', 'declare namespace Api { type Id = 1 }\nimport Id = Api.Id;\n'],
    ['an import in a comment', "/*\nimport x from 'y';\n*/\n"],
  ])('so is a file of globals with %s', (_, head) => {
    const globals = (...names) => head + base(...names).replace('export ', '');
    const files = {
      'tsconfig.json': leanConfig(),
      'src/globals.d.ts': globals('one', 'two'),
      'src/main.ts': ADAPT + viewOf('Base'),
    };
    expectFollowed(createProject(files, { typescript }), 'src/globals.d.ts', globals('one'), LOSES_TWO);
  });

  test('so is a barrel that does not pass the API on yet', () => {
    const files = {
      'tsconfig.json': leanConfig(),
      'src/main.ts': importing('./barrel.js'),
      'src/barrel.ts': "export * from './api.js';",
      'src/api.ts': NO_RELAY,
    };
    expectFollowed(createProject(files, { typescript }), 'src/api.ts', RELAY, [/^$/, /one\(/]);
  });

  test('so is the type of a member that `instrument` goes into, however deep', () => {
    const files = {
      'tsconfig.json': leanConfig(),
      ...installed(
        'sdk',
        { dependencies: {} },
        {
          'index.d.ts':
            "export declare class Client { chat: import('./chat.js').Chat; byName: Record<string, { id: 1 }> }",
          'chat.d.ts': "export interface Chat { threads: import('./threads.js').Base }",
          'threads.d.ts': base('one', 'two'),
        },
      ),
      'src/main.ts': `import { instrument } from 'wrapless';
        import { Client } from 'sdk';
        instrument(new Client(), { before() {} });`,
    };
    expectFollowed(createProject(files, { typescript }), 'node_modules/sdk/threads.d.ts', base('one'), LOSES_TWO);
  });

  test('the API is found by every way that the checker finds it', () => {
    const specifiers = ['versioned/sub', 'conditional', './common.cjs', 'lib', '#api'];
    const project = withLibrary(
      {
        'package.json': JSON.stringify({ type: 'module', imports: { '#api': './out/api.js' } }),
        'tsconfig.json': leanConfig({ allowJs: true }, { references: [{ path: './lib' }] }),
        ...installed(
          'versioned',
          { typesVersions: { '*': { sub: ['types/sub.d.ts'] } }, type: 'commonjs' },
          { 'types/sub.d.ts': RELAY, 'sub.d.ts': NO_RELAY },
        ),
        ...installed(
          'conditional',
          { exports: { node: './node.d.ts', default: './web.d.ts' } },
          { 'node.d.ts': RELAY, 'web.d.ts': NO_RELAY },
        ),
        'src/common.cjs': "module.exports = require('wrapless');",
        'lib/src/index.ts': RELAY,
        'lib/out/index.d.ts': NO_RELAY,
        'src/api.ts': RELAY,
        'out/api.d.ts': NO_RELAY,
        'out/api.js': '',
        ...Object.fromEntries(
          specifiers.map((from, index) => [`src/site${index}.${index === 0 ? 'cts' : 'ts'}`, importing(from)]),
        ),
      },
      typescript,
    );
    const { members } = compilerOn(project);
    const found = specifiers.map((from, index) => [from, members(`src/site${index}.${index === 0 ? 'cts' : 'ts'}`)]);
    expect(found).toEqual(specifiers.map((from) => [from, 'one']));
  });

  test('an adapter lacks what a referenced project strips as internal', () => {
    const files = {
      'lib/src/index.ts': 'export class Base {\n  one() { return 1; }\n  /** @internal */\n  two() { return 2; }\n}',
      'src/main.ts': `${ADAPT}import type { Base } from 'lib';${viewOf('Base')}`,
    };
    const membersUnder = (stripInternal) => compilerOn(withLibrary(files, typescript, { stripInternal })).members();
    expect([membersUnder(true), membersUnder(false)]).toEqual(['one', 'one,two']);
  });
});

test('the lock file is a dependency, also at the root of a monorepo', () => {
  const files = Object.entries(chain()).map(([name, text]) => [`app/${name}`, text]);
  const project = createProject(
    { ...Object.fromEntries(files), 'app/package.json': '{ "type": "module" }', 'yarn.lock': '' },
    { typescript: 7 },
  );
  expect(relativeTo(project, buildOnce(project.dir, {}, 'app/src/main.ts').dependencies.files)).toContain('yarn.lock');
});

test.each([
  "/**\n * Use it as `import x from 'absent';`\n */",
  "/** `import { x } from 'absent'` */",
  "const template = `${1}`;\n/**\n * ```\n * import x from 'absent';\n * ```\n */",
  "/*\n```ts\nimport x from 'absent';\n```\n*/",
  "/**\n * `first`; import x from 'absent';\n */",
])('a quoted import starts no checker: %j', (comment) => {
  const project = createProject({ 'src/main.ts': `${comment}\nexport const one = 1;` }, { typescript: 7 });
  expect(buildOnce(project.dir)).toMatchObject({ checkers: 0, map: undefined });
});

describe('a function that takes a Shape', () => {
  const PLAIN = 'export declare function traced<T extends object>(target: T): T;';
  const HELPER = `import type { Shape } from 'wrapless';
    export declare function traced<T extends object>(target: T, shape?: Shape<T>): T;`;
  const CALLER = {
    'tsconfig.json': leanConfig(),
    'src/base.ts': base('one'),
    'src/barrel.ts': "export * from 'tracing';",
    'src/main.ts': `import { traced } from './barrel.js';
      import type { Base } from './base.js';
      traced({} as Base);`,
  };
  const library = (text) =>
    installed('tracing', {}, { 'index.d.ts': "export * from './traced.js';", 'traced.d.ts': text });

  test('costs no checker until a package has one, and then its callers follow their types through the cache', () => {
    const project = createProject({ ...CALLER, ...library(PLAIN) }, { typescript: 7 });
    const after = (files) => {
      project.write(files);
      return buildOnce(project.dir);
    };
    const before = after({});
    expect(before).toMatchObject({ checkers: 0, map: undefined });
    expect(relativeTo(project, before.dependencies.files)).toContain('node_modules/tracing/traced.d.ts');
    expect(after(library(HELPER))).toMatchObject({ checkers: 1, code: expect.stringContaining('one(') });
    expect(after({})).toMatchObject({ checkers: 0, code: expect.stringContaining('one(') });
    expect(after({ 'src/base.ts': base('two') }).code).toContain('two(');
    expect(after(library(PLAIN))).toMatchObject({ checkers: 0, map: undefined });
  });

  test('is found as the method of a type that is imported from afar', () => {
    const project = createProject(
      {
        ...CALLER,
        ...library(HELPER),
        'src/context.ts': "export interface Context { tools: typeof import('./barrel.js') }",
        'src/main.ts': `import type { Context } from './context.js';
          export const run = ({ tools }: Context) => tools.traced({ one: () => 1 });`,
      },
      { typescript: 7 },
    );
    expect(compilerOn(project).members()).toBe('one');
  });

  test('gets a warning from `check` where no import leads to it', async () => {
    const main = 'export const counter = traced({ one: () => 1 });';
    const project = createProject(
      {
        'tsconfig.json': leanConfig(),
        'src/global.ts': HELPER.replace(/export declare(.*)/, 'declare global {$1}'),
        'src/main.ts': main,
      },
      { typescript: 7 },
    );
    expect(await project.run(BIN, 'check')).toMatch(/main\.ts:1:24 - warning WL3011/);
    project.write({ 'src/main.ts': `import type {} from './global.js';${main}` });
    expect(await project.run(BIN, 'check')).not.toContain('warning');
    expect(compilerOn(project).members()).toBe('one');
  });
});
