// Past the first few, plugins with hooks for all methods share layers. That must change nothing that a program sees.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { intercept } from 'wrapless';
import { loadedPlugins, loadPlugin } from 'wrapless/plugins';

const marking = (mark) => ({ around: ({ args: [text] }, next) => `${next([`${text}<${mark}`])}>${mark}` });
const echo = () => (text) => text;

test('any history gives the order that a layer for each plugin would', () => {
  const kinds = ['general', 'general', 'general', 'named', 'failed', 'intercept', 'restore', 'assign', 'patch'];
  const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat()), { minLength: 30, maxLength: 60 });
  const check = (history) => {
    class App {
      first(text) {
        return text;
      }
    }
    const app = new App();
    /** For each method, its marks, outermost first. */
    const model = { first: [] };
    const handles = [];
    const off = new Set();
    for (const [mark, [kind, choice]] of history.entries()) {
      const keys = Object.keys(model);
      const key = keys[choice % keys.length];
      const plugin = { name: `p${mark}`, ...marking(mark), members: () => ({ [`m${mark}`]: echo() }) };
      if (kind === 'general' || kind === 'intercept') for (const marks of Object.values(model)) marks.unshift(mark);
      if (kind === 'general') {
        loadPlugin(app, plugin);
        model[`m${mark}`] = [];
      } else if (kind === 'named') {
        loadPlugin(app, { name: `p${mark}`, methods: { [key]: marking(mark) } });
        model[key].unshift(mark);
      } else if (kind === 'failed') {
        expect(() => loadPlugin(app, { ...plugin, onWrap: () => JSON.parse('') })).toThrow(SyntaxError);
      } else if (kind === 'intercept') handles.push([mark, intercept(app, marking(mark))]);
      else if (kind === 'restore') {
        const [removed, handle] = handles[choice % handles.length] ?? [];
        handle?.restore();
        off.add(removed);
      } else if (kind === 'assign') {
        const name = choice % 2 ? key : `own${mark}`;
        app[name] = echo();
        model[name] = [];
      } else {
        const old = app[key];
        app[key] = (text) => old.call(app, text);
      }
    }
    for (const [key, all] of Object.entries(model)) {
      const marks = all.filter((mark) => !off.has(mark));
      expect(app[key]('')).toBe(
        [...marks.map((mark) => `<${mark}`), ...marks.toReversed().map((mark) => `>${mark}`)].join(''),
      );
    }
  };
  fc.assert(fc.property(steps, check), { seed: 1, numRuns: 60 });
});

test('a host takes 1,500 plugins with hooks for all methods, which replace no method again, and refuses the next', () => {
  let calls = 0;
  const plugin = (n) => ({
    name: `p${n}`,
    members: () => ({ [`m${n}`]: () => n }),
    before: () => calls++,
    around: (_call, next) => next(),
  });
  const app = {};
  for (let n = 0; n < 20; n++) loadPlugin(app, plugin(n));
  const { m0 } = app;
  for (let n = 20; n < 1500; n++) loadPlugin(app, plugin(n));
  expect([app.m0 === m0, app.m0(), calls]).toEqual([true, 0, 1499]);
  expect(() => loadPlugin(app, plugin(1500))).toThrow('at most 1500 plugins with hooks for all methods');
  loadPlugin(app, { name: 'named', methods: { m1499: { around: () => 'hooked' } } });
  expect([loadedPlugins(app).length, 'm1500' in app, app.m1499()]).toEqual([1501, false, 'hooked']);
});
