import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { link, tsconfig } from '../../harness/project.js';
import { chain, createApp } from './app.js';

describe("Vite's dev server", () => {
  let found;
  beforeAll(async () => {
    const app = createApp('Vite', {
      ...chain,
      'tsconfig.json': tsconfig({ rootDir: '.' }, { include: ['src', 'web'] }),
      'web/page.ts': "import './site.js';",
      'web/widget.ts': 'export const widget = 1; import.meta.hot.accept();',
      'web/site.ts': `import { wrap } from 'wrapless';
        import type { Service } from '../src/barrel.js';
        import type { Late } from './late.js';
        import { widget } from './widget.js';
        console.log(widget, wrap<Service>({} as Service), wrap<Late>({} as Late));`,
    });
    found = await app.findings('vite-dev.mjs');
  });

  test('reloads a module that never compiled, once the file that it lacks is there', () => {
    expect(found.broken).toMatch(/site\.ts:5:\d+ - error WL1001/);
    expect(found.created).toMatchObject({ type: 'full-reload', code: expect.stringContaining('late(') });
  });

  test('follows a base interface two type-only imports away, in every environment', () => {
    expect(found.hot.code).toContain('first(');
    expect(found.changed).toMatchObject({ type: 'full-reload', code: expect.stringContaining('second(') });
    expect(found.onServer).toContain('second(');
  });

  test('sees a new file that adds to a type, though nothing imports it', () => {
    expect(found.augmented.code).toContain('added(');
  });

  test('keeps an edit that changes no class a hot update', () => {
    expect(found.hot).toMatchObject({ type: 'update', updated: ['/widget.ts'] });
  });

  test('makes no module of a type file, and watches no installed types', () => {
    const names = found.modules.map((path) => basename(path));
    expect(names).toContain('site.ts');
    expect(names.filter((name) => /^(base|barrel|service|late)\.ts$|\.d\.ts$/.test(name))).toEqual([]);
    expect(found.watched.filter((path) => path.includes('node_modules'))).toEqual([]);
  });

  test('has the helpers bundled ahead, with no need to discover them', () => {
    expect(found.changed.code).toContain('deps/wrapless_helpers.js');
  });

  test('keeps one checker until it closes', () => expect(found.checkers).toEqual({ started: 1, running: 0 }));
});

test("Vite's dev server compiles a linked package that it bundles ahead, and scans past a refused call", async () => {
  const app = createApp('Vite', {
    'index.html': '<script type="module" src="/src/main.ts"></script>',
    'src/main.ts': `import { adapt } from 'wrapless'; import 'found'; adapt<{ lost(): void }>({ other() {} });`,
    'node_modules/found/index.js': 'export {};',
    'linked/package.json': JSON.stringify({ name: 'linked', type: 'module', exports: './index.ts' }),
    'linked/index.ts': `import { adapt } from 'wrapless';
      interface Account { name: string }
      export const account = adapt<Account>({ name: 'Ada', age: 36 });`,
  });
  link(app.path('linked'), app.path('node_modules/linked'));
  await app.script(`
    import { optimizeDeps, resolveConfig } from 'vite';
    import wrapless from 'wrapless/vite';
    const config = { logLevel: 'silent', plugins: [wrapless()], optimizeDeps: { include: ['linked'] } };
    await optimizeDeps(await resolveConfig(config, 'serve'));
    report({});`);
  expect(app.read('node_modules/.vite/deps/linked.js')).toContain('AccountAdapter');
  expect(readdirSync(app.path('node_modules/.vite/deps'))).toContain('found.js');
});

test.each([
  [4, 'experimental: { fsModuleCache: true }'],
  [5, 'fsModuleCache: true'],
])('Vitest %i follows the types with a warm cache, and runs a test again when they change', async (vitest, cache) => {
  const app = createApp(
    'Vite',
    {
      ...chain,
      'src/main.ts': chain['src/main.ts'].replace('console.log(service);', ''),
      'main.test.js': `import { test } from 'vitest';
        import { service } from './src/main.js';
        test('members', () => console.log(['first', 'second', 'third'].filter((name) => name in service).join()));`,
      'vitest.config.js': `import wrapless from 'wrapless/vite';
        const project = { plugins: [wrapless()], test: { pool: 'threads', ${cache} } };
        export default { test: { projects: [project], ${cache} } };`,
    },
    { vitest },
  );
  expect(await app.findings('vitest-watch.mjs')).toEqual({
    first: 'first',
    withWarmCache: 'second',
    rerun: 'third',
    checkers: { started: 2, running: 0 },
  });
  expect(app.printed).not.toMatch(/deprecat/i);
});
