// Without types, `aroundAsync` takes `async` functions, and refuses to skip any other method.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { delegate, type Hooks, instrument, intercept, wrap } from 'wrapless';

const paths: string[] = [];
const noting: Hooks = {
  aroundAsync: (call, next) => {
    paths.push(call.path);
    return next();
  },
};

class Orders {
  limit = 3;
  cancel = async () => 'cancelled';
  async place() {
    return 'placed';
  }
}
class Mixed extends Orders {
  count() {}
  load() {
    return Promise.resolve();
  }
}
const untyped = (service: object, hooks: Hooks): any => wrap(service, hooks);

test('every method is an async function', async () => {
  const inPlace = new Orders();
  intercept(inPlace, noting);
  const delegated: any = delegate((): object => new Orders(), noting);
  for (const orders of [untyped(new Orders(), noting), inPlace, delegated]) {
    assert.deepEqual([await orders.place(), await orders.cancel(), orders.limit], ['placed', 'cancelled', 3]);
    assert.deepEqual(paths.splice(0), ['place', 'cancel']);
  }
});

test('the error names the others', () => {
  assert.throws(() => untyped(new Mixed(), noting), /not async functions: count, load\./);
  assert.throws(() => intercept(new Mixed(), noting), /not async functions: count, load\./);
  assert.throws(() => untyped(new Mixed(), { ...noting, except: ['count'] }), /not async functions: load\./);
});

test('they can be left out, or named', async () => {
  const mixed = untyped(new Mixed(), { ...noting, except: ['count', 'load'] });
  await Promise.all([mixed.count(), mixed.place(), untyped(new Mixed(), { ...noting, only: ['load'] }).load()]);
  assert.deepEqual(paths.splice(0), ['place', 'load']);
});

test('a method that is met later is refused when it is called', async () => {
  const app: any = instrument({ mixed: new Mixed() } as object, noting);
  assert.equal(await app.mixed.place(), 'placed');
  assert.throws(() => app.mixed.load(), /not async functions: mixed\.load\./);
  assert.throws(() => (delegate((): object => new Mixed(), noting) as Mixed).load(), /not async functions: load\./);
  assert.deepEqual(paths.splice(0), ['mixed.place']);
});

test('a wrapper of a wrapper sees which methods are async', async () => {
  const orders = untyped(untyped(new Orders(), { before() {} }), noting);
  assert.deepEqual(
    [await orders.place(), await orders.cancel(), paths.splice(0)],
    ['placed', 'cancelled', ['place', 'cancel']],
  );
});
