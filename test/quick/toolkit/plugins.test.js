import { createRequire } from 'node:module';
import { describe, expect, test, vi } from 'vitest';
import { intercept, qualifiedName } from 'wrapless';
import { loadedPlugins, loadPlugin, loadPluginByName } from 'wrapless/plugins';

class App {
  #text = 'hi';
  title = 'app';
  render() {
    return this.#text;
  }
  page() {
    return `<${this.render()}>`;
  }
  async fail() {
    throw new Error('no');
  }
}

const appending = (text, method = 'render') => ({ methods: { [method]: { around: (_call, next) => next() + text } } });
const suffix = (name, more) => ({ name, ...appending(name), ...more });
const hostWith = (plugins) => new (Object.assign(class Host extends App {}, { plugins }))();
const shapeOf = (host) => Reflect.ownKeys(host).map((key) => [key, Object.getOwnPropertyDescriptor(host, key).value]);
const boom = () => {
  throw new Error('boom');
};

describe('loading', () => {
  test('changes one instance, which keeps its identity, class and keys', () => {
    const app = new App();
    expect(loadPlugin(app, suffix('a', { members: () => ({ extra() {} }) }))).toBe(app);
    expect(Object.getPrototypeOf(app)).toBe(App.prototype);
    expect([app.page(), new App().page(), Object.keys(app)]).toEqual(['<hia>', '<hi>', ['title']]);
    expect([loadedPlugins(new App()), loadedPlugins(Object.create(app))]).toEqual([[], []]);
  });

  test('loads a name once, and a later plugin wraps an earlier one', () => {
    const app = new App();
    for (const name of ['a', 'b', 'a']) loadPlugin(app, suffix(name));
    loadedPlugins(app).pop();
    expect([app.render(), loadedPlugins(app)]).toEqual(['hiab', ['a', 'b']]);
  });

  test("hooks the host's methods and earlier plugins', but not its own", async () => {
    const seen = [];
    const app = loadPlugin(new App(), { name: 'first', members: () => ({ one: () => 1 }) });
    loadPlugin(app, {
      name: 'spy',
      members: () => ({ own: () => 2 }),
      before: (call) => seen.push(qualifiedName(call)),
      after: (_call, result) => seen.push(result),
      error: (_call, error) => seen.push(error.message),
    });
    app.one();
    app.own();
    await expect(app.fail()).rejects.toThrow('no');
    expect(seen).toEqual(['App.one', 1, 'App.fail', 'no']);
  });

  test('stacks with intercept, which can come off beneath it', () => {
    const app = new App();
    const { restore } = intercept(app, appending('?'));
    loadPlugin(app, suffix('a'));
    restore();
    expect(app.render()).toBe('hia');
  });

  test('the ES module and the CommonJS copy keep one record', () => {
    const other = createRequire(import.meta.url)('wrapless/plugins');
    expect(other.loadPlugin).not.toBe(loadPlugin);
    const app = loadPlugin(new App(), suffix('a', { extensions: { b: appending('+') } }));
    for (const name of ['a', 'b']) other.loadPlugin(app, suffix(name));
    expect([app.render(), loadedPlugins(app), other.loadedPlugins(app)]).toEqual(['hiab+', ['a', 'b'], ['a', 'b']]);
  });

  test('a plugin may load others, even one that loads it back from onWrap', () => {
    const a = suffix('a', { onWrap: (host) => loadPlugin(host, b) });
    const b = suffix('b', { onWrap: (host) => loadPlugin(host, a) });
    expect(loadPlugin(new App(), a).render()).toBe('hiab');
    expect(loadPlugin(new App(), suffix('c', { members: (host) => loadPlugin(host, b) && {} })).render()).toBe('hibac');
  });
});

describe('members', () => {
  test('state is per host, and getters stay getters', () => {
    const counter = {
      name: 'counter',
      members: () => ({
        count: 0,
        bump() {
          this.count++;
        },
        get label() {
          return `${this.title} ${this.count}`;
        },
      }),
    };
    const [one, two] = [loadPlugin(new App(), counter), loadPlugin(new App(), counter)];
    one.bump();
    expect([one.label, two.label]).toEqual(['app 1', 'app 0']);
  });

  test('an instance of a class keeps its private state', () => {
    class Tally {
      #count = 0;
      step = 1;
      bump() {
        this.#count += this.step;
      }
      get count() {
        return this.#count;
      }
    }
    const app = loadPlugin(new App(), { name: 'tally', members: () => new Tally() });
    app.step = 5;
    app.bump();
    expect([app.count, app.constructor, Reflect.set(app, 'count', 0)]).toEqual([5, App, false]);
  });

  test('symbols, toString and __proto__ are plain names', () => {
    const members = () => ({
      *[Symbol.iterator]() {
        yield 1;
      },
      toString: () => 'text',
      ['__proto__']: { x: 1 },
    });
    const app = loadPlugin(new App(), { name: 'odd', members });
    expect([[...app], `${app}`, app.x, app instanceof App]).toEqual([[1], 'text', undefined, true]);
  });

  test.each(['render', 'title', 'constructor', 'earlier'])('refuses to overwrite %s, and points to around', (key) => {
    const app = loadPlugin(new App(), { name: 'first', members: () => ({ earlier: 1 }) });
    const plugin = suffix('bad', { members: () => ({ fresh: 1, [key]: () => 2 }) });
    expect(() => loadPlugin(app, plugin)).toThrow(new RegExp(`'bad' would overwrite the host's ${key}.*around`));
    expect(['fresh' in app, app.render()]).toEqual([false, 'hi']);
  });
});

describe('extensions', () => {
  const plugins = {
    a: suffix('a', { extensions: { b: appending('+'), c: appending('!', 'added') } }),
    b: suffix('b'),
    c: suffix('c', { members: () => ({ added: () => 'c' }) }),
  };
  const loading = (order, off) =>
    [...order].reduce((app, name) => loadPlugin(app, plugins[name], { extensions: name !== off }), new App());

  test.each([
    ['a', 'hia'],
    ['abc', 'hiab+c'],
    ['bac', 'hiba+c'],
    ['bca', 'hibca+'],
  ])('apply right after the second plugin: %s', (order, rendered) => expect(loading(order).render()).toBe(rendered));

  test.each(['ac', 'ca'])("reach the other plugin's methods: %s", (order) => expect(loading(order).added()).toBe('c!'));

  test.each(['a', 'b'])('are off in both orders where %s is loaded without them', (off) => {
    expect([loading('ab', off).render(), loading('ba', off).render()]).toEqual(['hiab', 'hiba']);
  });

  test.each([
    [0, 1],
    [1, 0],
  ])('add members, which may not overwrite any: %i, %i', (...order) => {
    const pair = (key) => [
      plugins.c,
      { name: 'd', extensions: { c: { members: (host) => ({ [key]: () => `${host.added()}!` }) } } },
    ];
    const load = (key) => order.reduce((app, at) => loadPlugin(app, pair(key)[at]), new App());
    expect(load('loud').loud()).toBe('c!');
    expect(() => load('page')).toThrow("the extension of plugin 'd' for 'c' would overwrite the host's page");
  });

  test('run their onWrap once, after that of the plugin', () => {
    const seen = [];
    const app = loadPlugin(new App(), { name: 'a', extensions: { b: { onWrap: () => seen.push('extension') } } });
    for (const name of ['b', 'b', 'constructor']) loadPlugin(app, { name, onWrap: () => seen.push(name) });
    expect(seen).toEqual(['b', 'extension', 'constructor']);
  });
});

describe('a failed load leaves the host as it was', () => {
  const whole = { members: () => Object.freeze({ added: 1 }), extensions: { first: appending('+') } };
  const failures = {
    members: [{ members: boom }, /boom/],
    'async members': [{ members: async () => ({}) }, /synchronous/],
    'members without a result': [{ members() {} }, /members\(\) of plugin 'bad'.*undefined/],
    'an unknown method': [appending('', 'rendr'), /rendr, which is not a method/],
    'hooks on data': [appending('', 'title'), /title, which is not a method/],
    onWrap: [{ onWrap: boom }, /boom/],
    'an extension': [{ extensions: { first: appending('', 'absent') } }, /extension of plugin 'bad' for 'first'/],
    "an extension's onWrap": [{ extensions: { first: { onWrap: boom } } }, /boom/],
    'after loading another': [{ onWrap: (host) => boom(loadPlugin(host, suffix('inner'))) }, /boom/],
  };

  test.each(Object.entries(failures))('%s', (_title, [fault, message]) => {
    const app = loadPlugin(new App(), suffix('first', { extensions: { bad: appending('*') } }));
    const before = shapeOf(app);
    expect(() => loadPlugin(app, suffix('bad', { ...whole, ...fault }))).toThrow(message);
    expect([shapeOf(app), app.render(), loadedPlugins(app)]).toEqual([before, 'hifirst', ['first']]);
    expect(loadPlugin(app, suffix('bad', whole)).render()).toBe('hifirstbad*+');
  });

  test('a cycle through members is named, and leaves no trace', () => {
    const a = { name: 'a', members: (host) => loadPlugin(host, b) };
    const b = { name: 'b', members: (host) => loadPlugin(host, a) };
    const app = new App();
    expect(() => loadPlugin(app, a)).toThrow('a -> b -> a');
    expect(Reflect.ownKeys(app)).toEqual(['title']);
  });

  test('a plugin survives an inner failure that it catches', () => {
    const onWrap = (host) => expect(() => loadPlugin(host, suffix('b', { onWrap: boom }))).toThrow('boom');
    expect(loadPlugin(new App(), suffix('a', { onWrap })).render()).toBe('hia');
  });

  test.each(['freeze', 'seal', 'preventExtensions'])('Object.%s refuses before the plugin runs', (lock) => {
    const members = vi.fn();
    const app = Object[lock](loadPlugin(new App(), suffix('a')));
    expect(() => loadPlugin(app, { name: 'b', members })).toThrow(/'b' onto a frozen or sealed/);
    expect([members.mock.calls, loadPlugin(app, suffix('a')).render()]).toEqual([[], 'hia']);
  });

  test.each([
    [[null, suffix('a')], /host must be an object/],
    [[{}, 'a'], /loadPluginByName/],
    [[{}, suffix], /call a factory/],
    [[{}, {}], /name must be a string/],
    [[{}, { name: 'a', befor() {} }], /'befor' \(in plugin 'a'\)/],
    [[{}, { name: 'a', method: {} }], /must be 'methods'/],
    [[{}, { name: 'a', members: {} }], /members must be a function/],
    [[{}, { name: 'a', extensions: { a: {} } }], /another plugin/],
    [[{}, { name: 'a', extensions: { b: { before: 1 } } }], /before must be a function/],
    [[{}, { name: 'a' }, { extension: false }], /one of extensions/],
    [[{}, { name: 'a' }, { extensions: 'no' }], /true or false/],
  ])('bad input %#', (args, message) => expect(() => loadPlugin(...args)).toThrow(message));
});

describe('by name', () => {
  class Base extends App {
    static plugins = { a: suffix('a'), b: suffix('b') };
  }
  class Middle extends Base {}
  class Sub extends Middle {
    static get plugins() {
      return { b: async () => ({ default: { name: 'b', ...appending('B') } }), c: suffix('c') };
    }
  }

  test('a subclass wins, and still has the plugins of its bases', async () => {
    const [sub, base] = [new Sub(), new Base()];
    for (const host of [sub, base]) for (const name of 'ab') expect(await loadPluginByName(host, name)).toBe(host);
    expect([sub.render(), base.render()]).toEqual(['hiaB', 'hiab']);
  });

  test.each(['d', 'constructor', '__proto__'])('the unknown name %s lists the known ones', async (name) => {
    await expect(loadPluginByName(new Sub(), name)).rejects.toThrow(
      `Sub has no plugin named '${name}'. Known: a, b, c`,
    );
    await expect(loadPluginByName(new App(), name)).rejects.toThrow('static plugins');
  });

  test('concurrent loads import once and apply once', async () => {
    const a = vi.fn(async () => ({ default: suffix('a') }));
    const app = hostWith({ a });
    await Promise.all([loadPluginByName(app, 'a'), loadPluginByName(app, 'a')]);
    await loadPluginByName(app, 'a');
    expect([app.render(), a.mock.calls.length]).toEqual(['hia', 1]);
  });

  test('a failed import rejects all who wait, and is tried again', async () => {
    const a = vi.fn(async () => ({ default: suffix('a') })).mockImplementationOnce(boom);
    const app = hostWith({ a });
    const results = await Promise.allSettled([loadPluginByName(app, 'a'), loadPluginByName(app, 'a')]);
    expect([results.map(({ reason }) => reason.message), Reflect.ownKeys(app)]).toEqual([['boom', 'boom'], ['title']]);
    expect((await loadPluginByName(app, 'a')).render()).toBe('hia');
  });

  test('passes on the option that turns extensions off', async () => {
    const app = loadPlugin(new Base(), { name: 'x', extensions: { a: appending('+') } });
    expect((await loadPluginByName(app, 'a', { extensions: false })).render()).toBe('hia');
  });

  test.each([
    [{ a: suffix('b') }, /listed as 'a' is named 'b'/],
    [{ a: async () => ({ a: suffix('a') }) }, /default export of plugin 'a'/],
    [[suffix('a')], /not an array/],
  ])('bad catalogue %#', (plugins, message) =>
    expect(loadPluginByName(hostWith(plugins), 'a')).rejects.toThrow(message),
  );
});
