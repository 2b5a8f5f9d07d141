// Options mean what they are when wrapping, and not what their types allow or hide.
import assert from 'node:assert/strict';
import { type Hooks, instrument, wrap } from 'wrapless';

class Store {
  get() {
    return 'got';
  }
  drop() {
    return 'dropped';
  }
  async load() {
    return 'loaded';
  }
}
const deny = (): never => {
  throw new Error('denied');
};
const [yes, no] = [Math.random() < 2, Math.random() > 2];

// A list under `except` leaves out the names that it has.
{
  const open: (keyof Store)[] = ['get'];
  const guard = (except: (keyof Store)[]) => ({ except, before: deny });
  const stores = [
    wrap(new Store(), { except: open, before: deny }),
    wrap(new Store(), { except: no ? ['get', 'drop'] : ['get'], before: deny }),
    wrap(new Store(), { except: ['get', ...(no ? (['drop'] as const) : [])], before: deny }),
    wrap(new Store(), guard(['get'])),
  ];
  for (const store of stores) {
    assert.equal(store.get(), 'got');
    assert.throws(() => store.drop(), /denied/);
  }
}
// A flag holds if its set is there.
{
  const NEVER = false;
  let runs = 0;
  const query = { then: (done: (rows: number) => void) => done(++runs) };
  wrap({ query: () => query }, [NEVER && { settle: 'thenables' }, { after: () => void Math.random() }]).query();
  assert.equal(runs, 0);
  assert.equal(wrap(new Store(), [NEVER && { transparent: true }, { before() {} }]) instanceof Store, false);

  const paths: string[] = [];
  const noting: Hooks = { before: (call) => void paths.push(call.path) };
  for (const isShallow of [no, yes])
    instrument({ store: new Store() }, [isShallow && { deep: false }, noting]).store.get();
  assert.deepEqual(paths, ['store.get']);
}
// A hook may change its own set for the next wrapper, also where a factory made that.
{
  const once = (): Hooks => ({
    before() {},
    after(this: Hooks) {
      this.before = deny;
    },
  });
  const set = once();
  wrap(new Store(), set).get();
  assert.throws(() => wrap(new Store(), set).get(), /denied/);
}
// An `aroundAsync` runs though TypeScript has taken its set for one that has none.
async function guardLoads() {
  const logging = { before() {} };
  const guarding = { before() {}, only: ['load'] as const, aroundAsync: async () => deny() };
  const sets = [logging, guarding];
  const entry = { before() {}, aroundAsync: async () => deny() };
  await assert.rejects(wrap(new Store(), yes ? guarding : logging).load(), /denied/);
  await assert.rejects(wrap(new Store(), sets).load(), /denied/);
  await assert.rejects(wrap(new Store(), { methods: { load: yes ? entry : logging } }).load(), /denied/);
}
void guardLoads();
