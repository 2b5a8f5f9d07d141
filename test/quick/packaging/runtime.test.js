// `@wrapless/runtime`, the package that holds the runtime alone.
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
