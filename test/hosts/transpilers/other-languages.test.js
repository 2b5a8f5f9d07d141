// Call sites in checked JavaScript, and in the scripts of components. `npm run test:frameworks` runs real components.
import { describe, expect, test } from 'vitest';
import { cliProject, leanConfig } from '../../harness/cli-project.js';
import { buildWith, hosts } from '../../harness/hosts.js';

const TYPES = {
  'src/types.d.ts': `export interface Named { name: string }
    declare global { const console: { log(...values: unknown[]): void }; const require: (name: string) => any }`,
};

const JAVASCRIPT = {
  ...TYPES,
  'src/main.ts': "import './typed.js'; import './required.cjs'; import './unchecked.js';",
  'src/typed.js': `import { adapt, wrap, Wrapper } from 'wrapless';
    /** @import { Named } from './types.js' */
    const source = { name: 'Ada', password: 'hunter2' };
    /** @type {Named} */
    const declared = adapt(source);
    const cast = /** @type {Named} */ (adapt(source));
    const inferred = wrap({ run: () => 'ran' }, { before: (call) => console.log(call.method) });
    // @ts-ignore TypeScript 7 wants a type of this name.
    /** @extends {Wrapper<Named>} */
    class Loud extends Wrapper {}
    console.log(JSON.stringify([declared, cast]), inferred.run(), 'password' in new Loud(source));`,
  'src/required.cjs': `'use strict';
    const { adapt: narrow } = require('wrapless');
    const wrapless = require('wrapless');
    /** @type {import('./types.js', { with: { 'resolution-mode': 'import' } }).Named[]} */
    const views = [narrow({ name: 'Bo', age: 1 }), wrapless.adapt({ name: 'Cy', age: 2 })];
    console.log(JSON.stringify(views));`,
  'src/unchecked.js': `// @ts-nocheck
    import { wrap } from 'wrapless';
    const target = {};
    target['la' + 'te'] = 1;
    console.log(wrap(target).late);`,
};

const PRINTED = 'run\n[{"name":"Ada"},{"name":"Ada"}] ran false\n[{"name":"Bo"},{"name":"Cy"}]\n1\n';

describe('checked JavaScript', () => {
  test.each(['tspc, ES modules', 'wrapless build on TypeScript 7', 'wrapless/register on TypeScript 7'])(
    'compiles with %s',
    async (name) => {
      const compilerOptions = { checkJs: true, lib: ['es2020'], types: [] };
      const settings = { compilerOptions, options: { fallback: 'error' }, sources: ['src/main.ts'] };
      const project = await buildWith(hosts[name], JAVASCRIPT, settings);
      expect(await project.runSource('src/main.ts')).toBe(PRINTED);
    },
  );

  test('compiles with a bundler', async () => {
    const project = cliProject(
      {
        ...JAVASCRIPT,
        'tsconfig.json': leanConfig({ checkJs: true }),
        'bundle.mjs': `import { build } from 'esbuild';
        import wrapless from 'wrapless/esbuild';
        const plugins = [wrapless({ fallback: 'error' })];
        await build({ entryPoints: ['src/main.ts'], bundle: true, outfile: 'out.cjs', plugins, logLevel: 'error' });`,
      },
      { packages: ['esbuild'] },
    );
    await project.run('bundle.mjs');
    expect(await project.run('out.cjs')).toBe(PRINTED);
  });

  test.each([
    [{ checkJs: true }, ['plain', 'pragma']],
    [{ allowJs: true }, ['pragma']],
    [{}, []],
  ])('under %j, `check` and `explain` see %j', async (options, names) => {
    const code = "import { wrap } from 'wrapless';\nwrap(new Date());";
    const files = { 'src/plain.js': code, 'src/pragma.js': `/** Header */\n// @ts-check\n${code}`, 'outside.js': code };
    const project = cliProject({ ...files, ...TYPES, 'tsconfig.json': leanConfig(options) });
    const { sites } = JSON.parse((await project.wrapless('check', '--json')).stdout);
    const expected = names.map((name) => `src/${name}.js`);
    expect(sites.map(({ file }) => file)).toEqual(expected);
    for (const file of Object.keys(files))
      expect((await project.wrapless('explain', file)).status, file).toBe(expected.includes(file) ? 0 : 1);
  });
});

const COMPONENTS = {
  ...TYPES,
  'src/Both.vue': `<!-- <script>wrap(commented)</script> -->
<template><template v-if="a > b"><script>wrap(nested)</script></template></template>
<docs><script>wrap(example)</script></docs>
<script lang="ts">
import { adapt, wrap } from 'wrapless';
import type { Named } from './types.js';
export const shared = adapt<Named>({ name: 'Ada' })
</script>
<script setup lang='ts' generic="Item extends Record<string, () => void>, Other">
import type { Props } from './Other.vue';
declare const item: Item;
wrap<Item>(item);
wrap<Props>(item);
</script>`,
  'src/deep/Page.svelte': `\uFEFF<svelte:head>
  <script>wrap(head)</script>
</svelte:head>
<script lang="ts">import { adapt } from 'wrapless'; adapt<{ name: string }>({ nmae: '' });</script>`,
  'src/Unchecked.svelte': "<script>import { wrap } from 'wrapless'; wrap(new Date());</script>",
  'src/Checked.svelte': "<script>\n// @ts-check\nimport { wrap } from 'wrapless'; wrap(new Date());</script>",
  'src/Plain.vue': '<template>No script</template>',
  'elsewhere/Out.vue': '<script lang="ts">import { wrap } from "wrapless"; wrap(new Date());</script>',
};

test.each([6, 7])('`check` and `explain` see the scripts of components, on TypeScript %i', async (typescript) => {
  const project = cliProject({ ...COMPONENTS, 'tsconfig.json': leanConfig({ allowJs: true }) }, { typescript });
  const { sites, diagnostics } = JSON.parse((await project.wrapless('check', '--json', '--fallback', 'error')).stdout);
  expect(sites.map(({ file, line, column, outcome }) => `${file}:${line}:${column} ${outcome}`)).toEqual([
    'src/Both.vue:7:23 compiled',
    'src/Both.vue:12:1 runtime',
    'src/Both.vue:13:1 runtime',
    'src/Checked.svelte:3:34 compiled',
    'src/deep/Page.svelte:4:53 refused',
  ]);
  expect(diagnostics.map(({ file, code }) => `${file} ${code}`)).toEqual([
    'src/Both.vue WL2002',
    'src/Both.vue WL2020',
    'src/deep/Page.svelte WL1003',
  ]);
  expect((await project.wrapless('explain', 'src/Both.vue:7')).stdout).toContain('class NamedAdapter');
});

test("every sort of generated code runs from a component's first line, and moves no other", async () => {
  const script = `
    import { adapt, combine, delegate, instrument, Wrapper, wrap } from 'wrapless';
    const key = Symbol();
    interface Odd { [key](): string; '\\u003c/script>': number }
    const client = { jobs: { add: async (name: string) => name } };
    const odd = adapt<Odd>({ [key]: () => 'keyed', '\\u003c/script>': 1 });
    const seen: unknown[] = [odd[key](), JSON.stringify(odd)];
    await instrument(client, [{ before: (call) => void seen.push(call.path) }, { after() {} }]).jobs.add('a');
    class Tags extends Wrapper<Set<string>> {}
    seen.push(new Tags(new Set(['a'])).size, delegate<Date>(() => new Date(2)).getTime());
    seen.push(combine<{ a: 3; b: 4 }>({ one: { a: 3 }, two: { b: 4 } }).b, wrap({ run: () => 5 }).run());
    console.log(seen.join());
  `;
  const project = cliProject(
    {
      ...TYPES,
      'src/All.vue': `<script setup lang="ts">${script}</script>`,
      'run.mjs': `import { readFileSync, writeFileSync } from 'node:fs';
        import { transformSync } from 'esbuild';
        import { createCompiler } from 'wrapless/compiler';
        const compiler = createCompiler({ fallback: 'error' });
        const { code, diagnostics } = compiler.transform('src/All.vue', readFileSync('src/All.vue', 'utf8'));
        compiler.close();
        const [, script] = /<script.*?>(.*?)<\\/script>/s.exec(code);
        console.log(JSON.stringify(diagnostics), script.split('\\n').length);
        writeFileSync('all.mjs', transformSync(script, { loader: 'ts' }).code);
        await import('./all.mjs');`,
    },
    { packages: ['esbuild'] },
  );
  const lines = script.split('\n').length;
  expect(await project.run('run.mjs')).toBe(`[] ${lines}\nkeyed,{"</script>":1},jobs.add,1,2,4,5\n`);
});
