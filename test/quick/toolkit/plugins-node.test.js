import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { pluginsIn } from 'wrapless/plugins/node';
import { createProject, link } from '../../harness/project.js';

const folder = (files) => createProject(Object.fromEntries(files.map((file) => [`plugins/${file}`, ''])));

test('lists modules by file name, from a path or a URL', () => {
  const modules = ['a.js', 'a.ts', 'b.mjs', 'c.cts', 'd.e.cjs', '__proto__.js', 'test.js'];
  const tests = ['a.test.js', 'a.test.mjs', 'b.spec.ts', 'c.test-d.ts', 'c.e2e-spec.ts'];
  const project = folder([...modules, 'f.d.ts', 'a.js.map', '.hidden.js', 'notes.md', 'folder.js/g.js', ...tests]);
  const url = pathToFileURL(project.path('plugins'));
  link(project.path('plugins'), project.path('linked'));
  for (const place of [project.path('plugins'), project.path('linked'), url, url.href]) {
    expect(Object.keys(pluginsIn(place)).sort()).toEqual(['__proto__', 'a', 'b', 'c', 'd.e', 'test']);
  }
});

test('refuses a missing folder, and two files for one name', () => {
  const project = folder(['a.js', 'a.mjs']);
  expect(() => pluginsIn(project.path('absent'))).toThrow(/cannot read the plugin folder .*absent \(ENOENT\)/);
  expect(() => pluginsIn(project.path('plugins'))).toThrow(/a\.js and a\.mjs .* both plugin 'a'/);
  expect(() => pluginsIn()).toThrow('a path or a file URL');
});

test.each([
  ['main.mjs', 'await import'],
  ['main.cjs', 'require'],
])('%s loads each kind of module lazily, and a mended one again', async (main, load) => {
  const project = createProject({
    'my plugins #1/awaits.js': `await null; export default { name: 'awaits' };`,
    'my plugins #1/awaits.ts': 'not for loading',
    'my plugins #1/common.cjs': `module.exports = { name: 'common' };`,
    'my plugins #1/compiled.cjs': `exports.__esModule = true; exports.default = { name: 'compiled' };`,
    'my plugins #1/broken.js': `throw new Error('broken');`,
    [main]: `(async () => {
      const { loadPluginByName, loadedPlugins } = ${load}('wrapless/plugins');
      const { pluginsIn } = ${load}('wrapless/plugins/node');
      const { writeFileSync } = ${load}('node:fs');
      const app = new (class { static plugins = pluginsIn('my plugins #1'); })();
      process.chdir('my plugins #1');
      for (const name of ['awaits', 'common', 'compiled']) await loadPluginByName(app, name);
      await loadPluginByName(app, 'broken').catch((error) => console.log(error.message));
      writeFileSync('broken.js', 'export default { name: "broken" };');
      console.log(loadedPlugins(await loadPluginByName(app, 'broken')).join());
    })();`,
  });
  const file = project.path('my plugins #1', 'broken.js');
  expect(await project.run(main)).toBe(
    `wrapless: cannot load plugin 'broken' from ${file}: broken\nawaits,common,compiled,broken\n`,
  );
});

test('a plugin that fails in any way is named, with its file', async () => {
  const faults = {
    syntax: ['export default {', 'Unexpected end of input'],
    missing: ["import './absent.js';", 'Cannot find module'],
    bare: ['export const name = 1;', 'the default export'],
    misnamed: ["export default { name: 'other' };", "is named 'other'"],
    misspelt: ["export default { name: 'misspelt', befor() {} };", "'befor'"],
    late: ["export default { name: 'late', onWrap: () => Promise.reject('no disk') };", 'no disk'],
  };
  const project = createProject({
    ...Object.fromEntries(Object.entries(faults).map(([name, [code]]) => [`plugins/${name}.js`, code])),
    'main.js': `
      import { loadPluginByName, offerPlugins } from 'wrapless/plugins';
      import { pluginsIn } from 'wrapless/plugins/node';
      const app = offerPlugins({}, pluginsIn('plugins'));
      for (const name of process.argv.slice(2)) await loadPluginByName(app, name).catch((error) => console.log(error.message));`,
  });
  const lines = (await project.run('main.js', ...Object.keys(faults))).trim().split('\n');
  expect(lines.map((line) => line.split('.js: '))).toEqual(
    Object.entries(faults).map(([name, [, reason]]) => [
      `wrapless: cannot load plugin '${name}' from ${project.path('plugins', name)}`,
      expect.stringContaining(reason),
    ]),
  );
});
