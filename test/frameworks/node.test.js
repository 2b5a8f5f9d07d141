import { cpSync, readdirSync } from 'node:fs';
import { test } from 'vitest';
import { useApp } from './harness/app.js';
import { runtimes, unpacked } from './harness/places.js';

const app = useApp('node');

test('tsx follows the type with our loader', () =>
  app.expectToFollowType(() => app.run('tsx --import wrapless/register src/main.ts')));

test("ts-node follows the type with ts-patch's compiler", () => {
  app.edit('package.json', '"module"', '"commonjs"');
  app.edit('src/main.ts', './record.js', './record');
  app.edit('tsconfig.json', '"strict"', '"plugins": [{ "transform": "wrapless/transformer" }], "strict"');
  return app.expectToFollowType(() => app.run('ts-node --compiler ts-patch/compiler src/main.ts'));
});

/** Has Yarn take every package from a folder here, since it has no network. */
async function installWithYarn(type) {
  cpSync(unpacked('wrapless'), app.path('vendor/wrapless'), { recursive: true });
  const modules = 'vendor/wrapless/node_modules';
  const namesIn = (scope) => readdirSync(app.path(modules, scope)).map((name) => `${scope}/${name}`);
  const names = readdirSync(app.path(modules)).flatMap((name) => (name.startsWith('@') ? namesIn(name) : name));
  const resolutions = Object.fromEntries(names.map((name) => [name, `file:../${modules}/${name}`]));
  const dependencies = { wrapless: 'file:../vendor/wrapless', typescript: 'file:../node_modules/typescript' };
  app.write({
    'yarn/package.json': JSON.stringify({ type, dependencies, resolutions }),
    'yarn/yarn.lock': '',
    'yarn/.yarnrc.yml': 'nodeLinker: pnp\npnpEnableEsmLoader: true\n',
    'yarn/tsconfig.json': app.read('tsconfig.json'),
  });
  cpSync(app.path('src'), app.path('yarn/src'), { recursive: true });
  await app.run('cd yarn && yarn install');
}

test.each(['module', 'commonjs'])("the loader runs a %s program under Yarn's Plug'n'Play", async (type) => {
  await installWithYarn(type);
  const show = (node) => app.run(`cd yarn && yarn exec ${runtimes[node]} --import wrapless/register src/main.ts`);
  await app.expectToFollowType(() => show('Node 20'), 'yarn/src/account.ts');
});
