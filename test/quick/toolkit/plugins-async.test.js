import { expect, test, vi } from 'vitest';
import { loadExtension, loadedPlugins, loadPlugin, loadPluginByName, offerPlugins } from 'wrapless/plugins';
import { createProject } from '../../harness/project.js';

const tick = () => new Promise((done) => setTimeout(done));
const appending = (text) => ({ methods: { render: { around: (_call, next) => next() + text } } });
const suffix = (name, more) => ({ name, ...appending(name), ...more });
const hostWith = (...plugins) =>
  offerPlugins({ render: () => '' }, Object.fromEntries(plugins.map((plugin) => [plugin.name, plugin])));
const failing = async () => {
  await tick();
  throw new Error('boom');
};

test('a load waits for each onWrap in turn, and so does a second load of that name', async () => {
  const seen = [];
  const slow = (name) => () => tick().then(() => seen.push(name));
  const app = hostWith(
    suffix('a'),
    suffix('b', {
      onWrap: slow('b'),
      extensions: { a: [{ onWrap: slow('first') }, { onWrap: () => seen.push('second') }] },
    }),
  );
  await loadPluginByName(app, 'a');
  const first = loadPluginByName(app, 'b');
  await null;
  await loadPluginByName(app, 'b');
  expect(seen).toEqual(['b', 'first', 'second']);
  await first;
});

test.each([
  ['its own', { onWrap: failing }],
  ["an extension's", { extensions: { a: { members: () => ({ more: 1 }), onWrap: failing } } }],
  ['a thenable from', { onWrap: () => ({ then: (_resolve, reject) => reject(new Error('boom')) }) }],
  ['after another load, its', { onWrap: (host) => loadPlugin(host, suffix('inner')) && failing() }],
])('%s failed onWrap takes the load back, for all who wait', async (_title, fault) => {
  const app = hostWith(suffix('a'), suffix('bad', { members: () => ({ added() {} }), ...fault }));
  await loadPluginByName(app, 'a');
  const before = Object.getOwnPropertyDescriptors(app);
  const results = await Promise.allSettled([loadPluginByName(app, 'bad'), loadPluginByName(app, 'bad')]);
  expect(results.map(({ reason }) => reason.message)).toEqual(['boom', 'boom']);
  expect([Reflect.ownKeys(app), app.render, loadedPlugins(app)]).toEqual([
    Reflect.ownKeys(before),
    before.render.value,
    ['a'],
  ]);
});

test('a plugin that came meanwhile stays, without the extensions that joined it to the failed one', async () => {
  const app = hostWith(
    suffix('bad', { onWrap: failing, extensions: { good: appending('+') } }),
    suffix('good', { extensions: { bad: appending('*') } }),
  );
  const bad = loadPluginByName(app, 'bad');
  await loadPluginByName(app, 'good');
  expect(app.render()).toBe('badgood+*');
  await expect(bad).rejects.toThrow('boom');
  expect([app.render(), loadedPlugins(app)]).toEqual(['good', ['good']]);
  expect(loadPlugin(app, suffix('bad')).render()).toBe('goodbad*');
});

test.each([false, true])(
  'a plugin waits for one that it needs, though both load at once (lazy: %s)',
  async (isLazy) => {
    const seen = [];
    const plugins = {
      db: { name: 'db', onWrap: () => tick().then(() => seen.push('db')) },
      users: { name: 'users', onWrap: (host) => loadPluginByName(host, 'db').then(() => seen.push('users')) },
    };
    const lazy = (plugin) => (isLazy ? async () => ({ default: plugin }) : plugin);
    const app = offerPlugins({}, { db: lazy(plugins.db), users: lazy(plugins.users) });
    await Promise.all(['db', 'users'].map((name) => loadPluginByName(app, name)));
    expect(seen).toEqual(['db', 'users']);
  },
);

test.each([
  ['at once', (other) => (host) => loadPluginByName(host, other)],
  ['after an await', (other) => (host) => tick().then(() => loadPluginByName(host, other))],
])('plugins that ask for each other %s do not wait for ever', async (_title, asking) => {
  const ring = () => hostWith(...['ab', 'bc', 'ca'].map(([name, next]) => suffix(name, { onWrap: asking(next) })));
  expect((await loadPluginByName(ring(), 'a')).render()).toBe('abc');
  const app = ring();
  await Promise.all([...'abc'].map((name) => loadPluginByName(app, name)));
  expect(app.render()).toBe('abc');
});

test('loadPlugin cannot wait, so a failure takes the load back and is an unhandled rejection', async () => {
  const project = createProject({
    'main.js': `
      import { loadedPlugins, loadPlugin } from 'wrapless/plugins';
      const app = loadPlugin({}, { name: 'a', onWrap: () => Promise.reject(new Error('boom')) });
      process.on('unhandledRejection', (error) => console.log(error.message, loadedPlugins(app), Reflect.ownKeys(app)));`,
  });
  expect(await project.run('main.js')).toBe('boom [] []\n');
});

test('an instance has a catalogue of its own, ahead of that of its class', async () => {
  class App {
    static plugins = { a: suffix('a'), b: suffix('b') };
    render() {
      return '';
    }
  }
  const app = offerPlugins(offerPlugins(new App(), { a: { name: 'a', ...appending('A') } }), { c: suffix('c') });
  expect([Object.keys(app), loadedPlugins(app)]).toEqual([[], []]);
  await expect(loadPluginByName(app, 'd')).rejects.toThrow('Known: a, b, c');
  for (const name of 'abc') await loadPluginByName(app, name);
  expect(app.render()).toBe('Abc');
  await expect(loadPluginByName(new App(), 'c')).rejects.toThrow('Known: a, b');
  expect(() => offerPlugins(app, [suffix('a')])).toThrow('not an array');
  expect(() => offerPlugins(Object.freeze({}), {})).toThrow('frozen');
});

test('an import that fails is named, and keeps its code and cause', async () => {
  const cause = Object.assign(new Error('Cannot find module'), { code: 'ERR_MODULE_NOT_FOUND' });
  await expect(loadPluginByName(offerPlugins({}, { a: () => Promise.reject(cause) }), 'a')).rejects.toMatchObject({
    message: "wrapless: cannot load plugin 'a': Cannot find module",
    code: cause.code,
    cause,
  });
});

test('one extension can be applied by hand, once, and is taken back if it fails', async () => {
  const onWrap = vi.fn().mockImplementationOnce(failing);
  const app = hostWith();
  const extensions = { b: { ...appending('+'), members: () => ({ extra: 1 }), onWrap }, c: appending('*') };
  loadPlugin(app, suffix('a', { extensions }), { extensions: false });
  await expect(loadExtension(app, 'a', 'b')).rejects.toThrow("needs plugin 'b', which is not loaded");
  for (const name of 'bc') loadPlugin(app, suffix(name));
  await expect(loadExtension(app, 'b', 'a')).rejects.toThrow("'b' has no extension for 'a'. Its extensions: none");
  await expect(loadExtension(app, 'a', 'b')).rejects.toThrow('boom');
  expect([app.render(), app.extra]).toEqual(['abc', undefined]);
  await Promise.all([loadExtension(app, 'a', 'b'), loadExtension(app, 'a', 'b')]);
  expect([app.render(), app.extra, onWrap.mock.calls.length]).toEqual(['abc+', 1, 2]);
});
