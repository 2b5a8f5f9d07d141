// A subclass of `Wrapper` that no one imports costs a bundle nothing.
import { expect, test } from 'vitest';
import { leanConfig } from '../../harness/type-chain.js';
import { createApp } from './app.js';

const files = {
  'tsconfig.json': leanConfig(),
  'src/library.ts': `import { Wrapper } from 'wrapless';
    export interface Mailer { deliver(to: string): string }
    export class Loud extends Wrapper<Mailer> {
      override deliver(to: string) { return super.deliver(to).toUpperCase(); }
    }
    export class Louder extends Loud {}
    export class Plain extends Wrapper<Mailer> {
      constructor(target: Mailer) { super(target); }
    }
    export class Watched extends Wrapper<Mailer> {
      constructor(target: Mailer, log: string[]) { super(target, { before: (call) => void log.push(call.path) }); }
    }
    export const greet = () => 'hello';`,
  'src/unused.ts': "import { greet } from './library.js'; console.log(JSON.stringify(greet()));",
  'src/used.ts': `import { Loud } from './library.js';
    console.log(JSON.stringify(new Loud({ deliver: (to) => to }).deliver('ada')));`,
};

/** Rollup finds no package by itself. */
const RESOLVER = `{ name: 'packages', resolveId: (id, importer) =>
  id.startsWith('wrapless') ? { id: fileURLToPath(import.meta.resolve(id)), moduleSideEffects: false }
  : importer?.includes('node_modules') && id.startsWith('.') ? { id: resolve(dirname(importer), id), moduleSideEffects: false }
  : null }`;

/** What each bundler needs to take wrapless into the bundle, and to drop what is unused. */
const CONFIGS = {
  esbuild: "{ packages: 'bundle' }",
  Rollup: `{ external: [], plugins: [${RESOLVER}] }`,
  Rolldown: '{ external: [] }',
  webpack: "{ mode: 'production', externals: [], optimization: { minimize: name === 'unused' } }",
};

test.each(Object.entries(CONFIGS))('%s keeps a subclass only where it is imported', async (bundler, config) => {
  const app = createApp(bundler, files);
  await app.script(`
    import { dirname, resolve } from 'node:path';
    import { fileURLToPath } from 'node:url';
    for (const name of ['unused', 'used']) await build({ input: { [name]: 'src/' + name + '.ts' }, config: ${config} });
    report({});`);
  expect([await app.findings('out/unused.js'), await app.findings('out/used.js')]).toEqual(['hello', 'ADA']);
  expect(app.read('out/used.js')).toContain('Symbol.for');
  const code = app.read('out/unused.js').replace(/^\s*\/\/.*\n?/gm, '');
  // webpack keeps the body of any unused subclass, even one of a class written by hand, and empties its base.
  const keepsBodies = bundler === 'webpack';
  expect(code.length, code.slice(0, 1000)).toBeLessThan(keepsBodies ? 300 : 150);
  expect(code).not.toMatch(keepsBodies ? /wrapless|Symbol|extends(?! class\{\})/ : /class|deliver|wrapless|Symbol/);
});
