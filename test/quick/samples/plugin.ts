import assert from 'node:assert/strict';
import { loadedPlugins, loadPlugin, type Plugin } from 'wrapless/plugins';

class App {
  render(): string {
    return 'hi';
  }
}

const loud: Plugin<App, { shout(): string }> = {
  name: 'loud',
  members: (host) => ({ shout: () => host.render().toUpperCase() }),
  methods: { render: { around: (_call, next) => `${next()}!` } },
};

const app = loadPlugin(new App(), loud);
assert.equal(app.shout(), 'HI!');
assert.deepEqual(loadedPlugins(app), ['loud']);
assert.equal(new App().render(), 'hi');
