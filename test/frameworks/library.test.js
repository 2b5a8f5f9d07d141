import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { BEFORE, useApp } from './harness/app.js';
import { expectText, openPage } from './harness/browser.js';
import { unpacked, work } from './harness/places.js';

const app = useApp('library');
beforeAll(() => app.addPackage('@wrapless/runtime'));

/** Runs the built library where there is nothing but the runtime. */
function runAsUser() {
  const user = join(work, 'library-user');
  cpSync(unpacked('@wrapless/runtime'), join(user, 'node_modules/@wrapless/runtime'), { recursive: true });
  cpSync(app.path('dist/index.js'), join(user, 'index.mjs'));
  const program = "import('./index.mjs').then(({ account }) => console.log(JSON.stringify(account)))";
  return app.run(`cd ${user} && node -e "${program}"`);
}

test.each([
  ['tsdown', 'tsdown'],
  ['tsup', 'tsup'],
  ['Rolldown with its plugin for declarations', 'rolldown -c'],
  ['rollup-plugin-typescript2 with the transformer', 'rollup -c'],
])('%s follows the type, keeps the declarations, and needs only the runtime', async (_, command) => {
  await app.expectToFollowType(async () => {
    await app.run(command);
    return runAsUser();
  });
  const declarations = app.read('dist/index.d.ts');
  expect(declarations).toMatch(/account: (\w+\.)?Account;/);
  expect(declarations).toContain('extends Wrapper<Account>');
});

test('rollup-plugin-typescript2 behind the plugin gets a warning', async () => {
  expect(await app.fail('rollup -c', { WITH_PLUGIN: '1' })).toMatch(/WL3020.*wrapless\/transformer/);
});

test('Vite 7 compiles a linked package that it bundles ahead', async () => {
  app.write({
    'package.json': JSON.stringify({ name: 'library', type: 'module', exports: './src/index.ts' }),
    'site/package.json': '{ "type": "module" }',
    'site/vite.config.js': `import wrapless from 'wrapless/vite';
      export default { plugins: [wrapless()], optimizeDeps: { include: ['library'] } };`,
    'site/index.html': `<p></p><script type="module">
      import { account } from 'library';
      document.querySelector('p').append(JSON.stringify(account));</script>`,
  });
  mkdirSync(app.path('site/node_modules'));
  symlinkSync(app.dir, app.path('site/node_modules/library'));
  await expectText(await openPage(await app.serve('vite site --host 127.0.0.1 --port $PORT')), 'p', BEFORE);
  expect(app.read('site/node_modules/.vite/deps/library.js')).toContain('AccountAdapter');
});
