import assert from 'node:assert/strict';
import { loadPluginByName, type Plugin, type PluginCatalogue } from 'wrapless/plugins';

const suffix = (name: string, text: string): Plugin<App> => ({
  name,
  methods: { render: { around: (_call, next) => next() + text } },
});

class App {
  static plugins: PluginCatalogue = { dot: suffix('dot', '.'), bang: suffix('bang', '!') };
  render(): string {
    return 'hi';
  }
}

class LoudApp extends App {
  // A real entry would be `() => import('./bang.js')`.
  static override plugins: PluginCatalogue = { bang: async () => ({ default: suffix('bang', '!!!') }) };
}

const app = new LoudApp();
for (const name of ['dot', 'bang']) await loadPluginByName(app, name);
assert.equal(app.render(), 'hi.!!!');
await assert.rejects(loadPluginByName(app, 'bold'), /Known: bang, dot/);
