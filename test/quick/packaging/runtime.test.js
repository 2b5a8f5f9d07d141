// `@wrapless/runtime`, the package that has no compiler.
import { execSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliProject, leanConfig } from '../../harness/cli-project.js';
import { root } from '../../harness/project.js';

const folder = join(root, 'packages', 'runtime', 'out');
const manifestIn = (path) => JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));

function projectWith(files, settings) {
  const project = cliProject({ 'tsconfig.json': leanConfig({ declaration: true }), ...files }, settings);
  cpSync(folder, project.path('node_modules/@wrapless/runtime'), { recursive: true });
  return project;
}

async function build(project) {
  const { status, output } = await project.wrapless('build', '--fallback', 'error');
  expect(status, output).toBe(0);
}

test('it has the version of wrapless, needs no other package, and passes publint', () => {
  const manifest = manifestIn(folder);
  expect(manifest.version).toBe(manifestIn(root).version);
  expect(Object.keys(manifest).filter((field) => /dependencies/i.test(field))).toEqual([]);
  execSync(`npm exec --no -- publint run --strict "${folder}"`, { cwd: root });
});

test.each([
  ['module', 7],
  ['commonjs', 6],
])('calls imported from it compile to %s that runs without wrapless, on TypeScript %i', async (type, typescript) => {
  const project = projectWith(
    {
      'src/barrel.ts': "export { adapt as narrow } from '@wrapless/runtime';",
      'src/view.ts': `import { narrow } from './barrel.js';
        export const view = narrow<{ name: string }>({ name: 'Ada', age: 36 });`,
      'src/main.ts': `import { assertCompiled, instrument, wrap } from '@wrapless/runtime';
        import { view } from './view.js';
        declare const console: { log(value: unknown): void };
        assertCompiled();
        wrap({ run() {} }, { before: (call) => console.log(call.method) }).run();
        instrument({ jobs: { add() {} } }, { before: (call) => console.log(call.method) }).jobs.add();
        console.log(JSON.stringify(view));`,
    },
    { type, typescript },
  );
  await build(project);
  rmSync(project.path('node_modules/wrapless'));
  expect(await project.run('out/main.js')).toBe('run\nadd\n{"name":"Ada"}\n');
});

test('it has each entry point of wrapless that is not for a build tool', () => {
  const subpaths = ['/helpers', '/hooks', '/plugins', '/plugins/node', '/variant', '/data', '/data/node'];
  const { exports } = manifestIn(root);
  const paths = ['', ...subpaths, '/package.json'].map((path) => `.${path}`);
  expect(manifestIn(folder).exports).toEqual(Object.fromEntries(paths.map((path) => [path, exports[path]])));
});

const JOB = "{ run: () => 'ran' }";

/** Files in which the first import of ours, or the only one, is not that of the call. */
const ROUNDABOUT = {
  'type-import': `import type { Hooks } from 'wrapless';
    import { wrap } from '@wrapless/runtime';
    export const job = wrap(${JOB}, {} satisfies Hooks);`,
  'elided-import': `import { type Call, Hooks } from 'wrapless';
    import { wrap } from '@wrapless/runtime';
    export const job = wrap(${JOB}, { before(_call: Call) {} } satisfies Hooks);`,
  barrel: `import type { Hooks } from 'wrapless';
    import { wrap } from './exports.js';
    export const job = wrap(${JOB}, {} satisfies Hooks);`,
  'element-access': `import * as ours from './exports.js';
    export const job = ours['wrap'](${JOB}, {});`,
  'own-helper': `import { shaped } from './helper.js';
    export const job = shaped(${JOB});`,
  'hooks-alone': `import { timed } from '@wrapless/runtime/hooks';
    import { audited } from 'audit';
    export const job = audited(${JOB}, timed(() => {}));`,
  'bare-import': `import '@wrapless/runtime';
    import { audited } from 'audit';
    export const job = audited(${JOB}, {});`,
};

test.each([6, 7])('no output imports wrapless for its types alone, on TypeScript %i', async (typescript) => {
  const names = Object.keys(ROUNDABOUT);
  const project = projectWith(
    {
      ...Object.fromEntries(names.map((name) => [`src/${name}.ts`, ROUNDABOUT[name]])),
      'src/exports.ts': "export { wrap } from '@wrapless/runtime';",
      'src/helper.ts': `import type { Shape } from 'wrapless';
        import { wrap } from '@wrapless/runtime';
        export const shaped = <T extends object>(target: T, shape?: Shape<T>): T => wrap(target, { shape: shape as never });`,
      'node_modules/audit/package.json': '{ "type": "module", "dependencies": { "@wrapless/runtime": "*" } }',
      'node_modules/audit/index.d.ts': `import type { Hooks, Shape } from '@wrapless/runtime';
        export function audited<T extends object>(target: T, hooks: Hooks, shape?: Shape<T>): T;`,
      'node_modules/audit/index.js': `import { wrap } from '@wrapless/runtime';
        export const audited = (target, hooks, shape) => wrap(target, [hooks, { shape }]);`,
      'main.js': `for (const name of ${JSON.stringify(names)})
        console.log((await import('./out/' + name + '.js')).job.run());`,
    },
    { typescript },
  );
  await build(project);
  rmSync(project.path('node_modules/wrapless'));
  for (const name of names) expect(project.read(`out/${name}.js`), name).toContain('@wrapless/runtime/helpers');
  expect(await project.run('main.js')).toBe('ran\n'.repeat(names.length));
});

test('the hooks and the toolkit of each package work with the wrappers of the other', async () => {
  const mixed = (core, rest) => `import { instrument, Wrapper, wrap } from '${core}';
    import { timed } from '${rest}/hooks';
    import { modify } from '${rest}/variant';
    declare const console: { log(...values: unknown[]): void };
    interface Job { run(): Promise<string> }
    const job: Job = { run: async () => 'ran' };
    const timing = timed((call) => console.log('timed', call.path));
    await wrap<Job>(job, timing).run();
    await instrument({ job }, [timing, { operations: true }]).job.run();
    class Logged extends Wrapper<Job> {}
    modify(Logged, timing);
    console.log(await new Logged(job).run());`;
  const project = projectWith({
    'src/one.ts': mixed('wrapless', '@wrapless/runtime'),
    'src/other.ts': mixed('@wrapless/runtime', 'wrapless'),
  });
  await build(project);
  for (const name of ['one', 'other'])
    expect(await project.run(`out/${name}.js`)).toBe('timed run\ntimed job.run\ntimed run\nran\n');
});

/** What one package makes, compiled or not, and what it makes of the other's. */
const side = (name) => `import * as api from '${name}';
  import { adapt, isWrapper, unwrap, type WrapOptions, wrap } from '${name}';
  export interface Job { run(): string }
  export const job: Job = { run: () => 'ran' };
  export const calls: unknown[] = [];
  export const hooks: WrapOptions<Job> = { before: (call) => void calls.push(call.method) };
  const uncompiled = (api as any)['wr' + 'ap'];
  export const made: Job[] = [wrap<Job>(job, hooks), uncompiled(job, hooks), adapt<Job>(job)];
  function behind(value: Job) { try { return unwrap(value); } catch { return 'sealed'; } }
  export const describe = (value: Job, own: Job, theirs: WrapOptions<Job>) =>
    [isWrapper(value), behind(value) === own, wrap<Job>(value, theirs).run()].join();`;

test("it and wrapless recognise each other's wrappers and hooks", async () => {
  const project = projectWith({
    'src/whole.ts': side('wrapless'),
    'src/alone.ts': side('@wrapless/runtime'),
    'src/main.ts': `import * as alone from './alone.js';
      import * as whole from './whole.js';
      declare const console: { log(value: unknown): void };
      for (const [maker, reader] of [[whole, whole], [whole, alone], [alone, whole]] as const) {
        maker.calls.length = 0;
        const seen = maker.made.map((each) => reader.describe(each, maker.job, maker.hooks));
        console.log(JSON.stringify([...seen, maker.calls.length]));
      }`,
  });
  await build(project);
  const [own, ...across] = (await project.run('out/main.js')).trim().split('\n');
  expect(JSON.parse(own)).toEqual(['true,true,ran', 'true,true,ran', 'false,false,ran', 5]);
  expect(across).toEqual([own, own]);
});

test('an app with wrapless alone can call a linked library that depends on the runtime', async () => {
  const project = cliProject({
    'tsconfig.json': leanConfig(),
    'library/package.json': '{ "type": "module" }',
    'library/index.d.ts': "export { wrap } from '@wrapless/runtime';",
    'library/index.js': "export { wrap } from '@wrapless/runtime';",
    'src/main.ts': `import { wrap } from '../library/index.js';
      declare const console: { log(value: unknown): void };
      console.log(wrap(${JOB}).run());`,
  });
  cpSync(folder, project.path('library/node_modules/@wrapless/runtime'), { recursive: true });
  await build(project);
  expect(await project.run('out/main.js')).toBe('ran\n');
});
