// Plugins, variants and classes from data.
import assert from 'node:assert/strict';
import { fromData, struct, stub } from 'wrapless/data';
import { loadedPlugins, loadPlugin, loadPluginByName, type Plugin, type PluginCatalogue } from 'wrapless/plugins';
import { install, modify, variant } from 'wrapless/variant';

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
  static override plugins: PluginCatalogue = { bang: async () => ({ default: suffix('bang', '!!!') }) };
}

const pretty: Plugin<App, { pretty(): string }> = {
  name: 'pretty',
  members: (host) => ({ pretty: () => `*${host.render()}*` }),
  extensions: { dot: { methods: { render: { around: (_call, next) => next().toUpperCase() } } } },
};

async function plugins(): Promise<void> {
  const app = loadPlugin(new LoudApp(), pretty);
  assert.equal(app.pretty(), '*hi*');
  for (const name of ['dot', 'bang', 'bang']) await loadPluginByName(app, name);
  assert.equal(app.pretty(), '*HI.!!!*');
  assert.deepEqual(loadedPlugins(app), ['pretty', 'dot', 'bang']);
  assert.deepEqual([app.constructor, new LoudApp().render()], [LoudApp, 'hi']);
  await assert.rejects(loadPluginByName(app, 'missing'), /missing/);
}
void plugins();

const Holder = variant(
  (field: string, start: number) => {
    class Holder {
      value = start;
      add(amount: number): number {
        return (this.value += amount);
      }
    }
    install(Holder, `get${field}`, function () {
      return this.value;
    });
    modify(Holder, { methods: { add: { around: ({ args: [amount] }, next) => next([Math.abs(amount)]) } } });
    return Holder;
  },
  { name: (field) => `${field}Holder` },
);
const Score = Holder('Score', 1);
assert.deepEqual([Score === Holder('Score', 1), Score.name], [true, 'ScoreHolder']);
assert.equal(new Score().add(-2), 3);
assert.equal(Reflect.get(Score.prototype, 'getScore').name, 'getScore');
assert.throws(() => Holder('Score', 2), /ScoreHolder/);

const { Shop, Till } = fromData({
  Shop: {
    constructors: ['open'],
    methods: { till: [{ new: 'Till' }] },
    statics: { price: [{ args: [{ item: 'tea' }], returns: 3 }, { returns: 0 }] },
    functions: { tax: [{ args: [100], returns: 20 }] },
    variables: { version: '4.2' },
  },
  Till: { extends: 'Shop' },
});
const shop = Shop.open();
assert.deepEqual([shop.price({ item: 'tea' }), Shop.price({ item: 'jam' }), Shop.version], [3, 0, '4.2']);
assert.deepEqual([shop.till() instanceof Till, shop.till() instanceof Shop, Shop.till], [true, true, undefined]);
assert.throws(() => Shop.tax(5), /tax/);

interface Rates {
  rate(currency: string): number;
  refresh(): void;
  readonly base: string;
}
const rates = stub<Rates>({ rate: [{ args: ['EUR'], returns: 2 }], base: { value: 'USD' } });
assert.deepEqual([rates.rate('EUR'), rates.base, Reflect.get(rates, 'then')], [2, 'USD', undefined]);
assert.throws(() => rates.refresh(), /refresh/);

const Person = struct<{ name: string; peers: string[] }>({ name: () => '', peers: () => [] });
const ada = new Person({ name: 'Ada' });
ada.peers.push('Grace');
assert.deepEqual([{ ...ada }, new Person().peers], [{ name: 'Ada', peers: ['Grace'] }, []]);
assert.equal(Reflect.set(ada, 'age', 36), false);
assert.throws(() => new Person({ age: 36 } as never), /age/);
