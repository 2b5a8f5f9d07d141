import { expect, test, vi } from 'vitest';
import { install, variant } from 'wrapless/variant';

test('the same arguments give the same object of functions', () => {
  const build = vi.fn(({ factor }) => ({ scale: (value) => value * factor }));
  const scaling = variant(build);
  const settings = { factor: 2 };
  const { scale } = scaling(settings);
  expect(scaling({ factor: 2 })).toBe(scaling(settings));
  settings.factor = 3;
  expect([scale(5), scaling(settings).scale(5), build.mock.calls.length]).toEqual([10, 15, 2]);
});

test('install adds a function under its name, inside the template or afterwards', () => {
  const finders = variant(
    function (field) {
      const { name } = this;
      const functions = { describe: () => name };
      install(functions, `findBy${field}`, () => new Error().stack);
      return functions;
    },
    { name: (field) => `By${field}` },
  );
  install(finders('Id'), '__proto__', function () {
    return this.describe();
  });
  expect(Object.keys(finders('Id'))).toEqual(['describe', 'findById', '__proto__']);
  expect(Object.keys(finders('Age'))).toEqual(['describe', 'findByAge']);
  expect(finders('Id').findById().split('\n')[1]).toContain('findById');
  expect(finders('Id').__proto__()).toBe('ById');
});

test('what cannot work is refused', () => {
  expect(() => install({ a() {} }, 'a', () => {})).toThrow('already has a');
  expect(() => install(Object.freeze({}), 'a', () => {})).toThrow('frozen or sealed');
  expect(variant(() => ({}), { with: [(Base) => Base] })).toThrow('must be a class, for its mixins');
  for (const wrong of [[], Promise.resolve({}), new Map()])
    expect(variant(() => wrong)).toThrow('must be a class or a plain object');
});
