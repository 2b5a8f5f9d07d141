import 'reflect-metadata';
import { describe, expect, test, vi } from 'vitest';
import { intercept } from 'wrapless';
import { install, modify, variant } from 'wrapless/variant';

const template = (limit) =>
  class Repo {
    static limit = limit;
    static #opened = 0;
    static open() {
      this.#opened++;
      return new Repo();
    }
    static get opened() {
      return this.#opened;
    }
    static raise() {
      Repo.limit++;
    }
    limit() {
      return Repo.limit;
    }
    save() {
      return 'saved';
    }
  };
const Stamped = (Base) =>
  class extends Base {
    save() {
      return `${super.save?.() ?? ''} stamped`;
    }
  };
const second = (Template) => Template(0) && Template(1);

describe.each([
  ['the first', () => variant(template)(1)],
  ['the second', () => second(variant(template))],
  ['a named', () => variant(template, { name: 'Users' })(1)],
  ['a mixed', () => variant(template, { with: [Stamped] })(1)],
])('%s variant and the class in its template', (_title, make) => {
  test('share static state, which a subclass still shadows', () => {
    const Users = make();
    class Sub extends Users {}
    Users.limit = 100;
    Users.raise();
    Sub.limit = 5;
    expect([Users.limit, new Users().limit(), Sub.limit, Object.keys(Users)]).toEqual([101, 101, 5, ['limit']]);
  });

  test('share static private state', () => {
    const Users = make();
    Users.open();
    expect(Users.opened).toBe(1);
  });

  test('share what modify and install do', () => {
    const Users = make();
    const before = vi.fn();
    modify(Users, { before });
    install(Users, 'extra', () => 'extra');
    expect([Users.open().limit(), new Users().limit(), Users.open().extra()]).toEqual([1, 1, 'extra']);
    new Users().save();
    expect(before.mock.calls.map(([call]) => call.method)).toEqual(['limit', 'limit', 'save']);
  });

  test("install overrides a template's method, once", () => {
    const Users = make();
    install(Users, 'limit', () => 7);
    expect([new Users().limit(), Users.open().limit()]).toEqual([7, 7]);
    expect(() => install(Users, 'limit', () => 8)).toThrow('already has limit');
  });

  test('keep static methods that can be intercepted', () => {
    const [Users, before] = [make(), vi.fn()];
    intercept(Users, { before });
    Users.raise();
    Users.open();
    expect(before).toHaveBeenCalledTimes(2);
  });
});

test("what a template's class makes of itself has the variant for its constructor", () => {
  const Template = variant(template);
  for (const Users of [Template(1), Template(2)]) expect(Users.open().constructor).toBe(Users);
});

test('it is an instance of the variant too, unless it lacks the mixins of `with`', () => {
  const variants = [second(variant(template)), variant(template, { with: [Stamped] })(1)];
  expect(variants.map((Users) => Users.open() instanceof Users)).toEqual([true, false]);
});

test('a class that the template passes through a mixin itself is still its own', () => {
  const Users = variant(() =>
    Stamped(
      class Repo {
        static limit = 1;
        static open = () => new Repo();
        limit() {
          return Repo.limit;
        }
      },
    ),
  )();
  Users.limit = 2;
  modify(Users, { around: (_call, next) => next() * 10 });
  expect([new Users().limit(), Users.open().limit()]).toEqual([20, 20]);
});

test("a variant has as its own what decorators recorded for the template's class", () => {
  const Service = variant(() => Reflect.decorate([Reflect.metadata('scope', 'request')], class Service {}), {
    name: 'Users',
  });
  expect(Reflect.getOwnMetadata('scope', Service())).toBe('request');
});

test('a class from outside the template stays as it was', () => {
  const Shared = template(1);
  const Same = variant(() => Shared)();
  Same.limit = 2;
  modify(Same, { around: () => 'hooked' });
  expect([Shared.limit, new Shared().save(), new Same().save(), Shared.prototype.constructor]).toEqual([
    1,
    'saved',
    'hooked',
    Shared,
  ]);
});

test("a template knows its variant's name", () => {
  function naming() {
    const { name } = this;
    return class {
      label = name;
    };
  }
  const labels = (options) =>
    [1, 2].map(((Template) => (n) => [Template(n).name, new (Template(n))().label])(variant(naming, options)));
  expect(labels({ name: (n) => `N${n}` })).toEqual([
    ['N1', 'N1'],
    ['N2', 'N2'],
  ]);
  expect(labels({ name: 'Box' })).toEqual([
    ['Box', 'Box'],
    ['Box_2', 'Box_2'],
  ]);
  expect(labels()).toEqual([
    ['Variant', 'Variant'],
    ['Variant_2', 'Variant_2'],
  ]);
});

test('mixins under base come before the template, which overrides and modifies their methods', () => {
  const Counted = (Base) =>
    class extends Base {
      static count = 0;
      size() {
        return 1;
      }
    };
  const Model = variant(
    function (table) {
      class Model extends this.Base {
        save() {
          return `${table}:${super.save()}`;
        }
      }
      modify(Model, { methods: { size: { around: (_call, next) => next() + 1 } } });
      return Model;
    },
    { base: [Counted, Stamped], with: [Stamped] },
  );
  Model('a').count = 3;
  expect([new (Model('a'))().save(), new (Model('a'))().size(), Model('b').count]).toEqual([
    'a: stamped stamped',
    2,
    0,
  ]);
  expect(variant(() => class {}, { base: [Counted] })).toThrow(/extends this\.Base.*arrow function/);
  expect(variant(() => class {}, { base: [() => {}] })).toThrow('base[0] returns must be a class');
  expect(() => variant(() => class {}, { base: Counted })).toThrow('base must be an array');
});
