import assert from 'node:assert/strict';
import { loadPluginByName, offerPlugins, type PluginCatalogue } from 'wrapless/plugins';

const clock = { name: 'clock', members: () => ({ time: () => 'noon' }) };
const bell = { name: 'bell', members: () => ({ ring: () => 'ding' }) };

class App {
  // An annotation, unlike `satisfies`, would forget what each entry is.
  static plugins = { clock } satisfies PluginCatalogue;
  // biome-ignore lint/complexity/useLiteralKeys: a field may not be named constructor outright
  declare ['constructor']: typeof App;
}

const app = await loadPluginByName(offerPlugins(new App(), { bell }), 'clock');
assert.equal(app.time(), 'noon');
assert.equal((await loadPluginByName(app, 'bell')).ring(), 'ding');
