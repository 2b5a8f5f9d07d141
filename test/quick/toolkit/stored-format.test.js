// Users keep definitions in files, so every release must pass this. Add fixtures; never edit one.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromData } from 'wrapless/data';

const classes = fromData(JSON.parse(readFileSync(new URL('./fixtures/format-1.json', import.meta.url), 'utf8')));
const { Till, 'shop::Base': Base } = classes;
const shop = Base.open();
const thrownBy = (kind) => (async () => shop.fail(kind))().catch((error) => error);

test('classes, constructors and inheritance', () => {
  expect(Object.values(classes).map(({ name }) => name)).toEqual(['Till', 'shop::Base', 'Empty']);
  expect([Base.new(), new Base(), Till.open(), shop.till()].map((one) => one.kind())).toEqual([
    'base',
    'base',
    'till',
    'till',
  ]);
  expect([shop.till() instanceof Base, Till.open().price(1)]).toEqual([true, 0]);
  expect(shop.till()).not.toBe(shop.till());
});

test('where each kind of member lives', () => {
  const { tax, open } = Base;
  expect([Till.currency(), shop.currency(), tax(100), Till.tax(100), open().kind()]).toEqual([
    'EUR',
    'EUR',
    20,
    20,
    'base',
  ]);
  expect([Base.price, shop.tax, shop.version]).toEqual([undefined, undefined, undefined]);
  expect([Till.version, Base.limits]).toEqual(['4.2', { most: 9 }]);
});

test('which row answers', () => {
  expect(shop.price({ sizes: [1, 2], item: 'tea' }, null)).toEqual({ amount: 3.5, tags: ['hot'] });
  expect([shop.price({ sizes: [1, 2], item: 'tea' }), shop.price(), shop.close()]).toEqual([0, null, undefined]);
  expect(() => shop.never()).toThrow('no row matches');
});

test('promises and errors', async () => {
  await expect(shop.fetch(1)).resolves.toEqual([true]);
  await expect(shop.fetch(2)).rejects.toStrictEqual(new Error('Gone'));
  expect(await thrownBy('text')).toStrictEqual(new Error('Closed'));
  const error = await thrownBy('error');
  expect([error instanceof Error, `${error}`, error.status]).toEqual([true, 'HttpError: Not found', 404]);
  expect(await thrownBy()).toStrictEqual({ code: 7 });
});
