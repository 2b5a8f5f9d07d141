import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { unwrap, Wrapper } from 'wrapless';
import { stub } from 'wrapless/data';
import { install, modify, variant } from 'wrapless/variant';
import { createProject } from '../../harness/project.js';

const holding = (options) =>
  variant(
    (...args) =>
      class Holder {
        args = args;
      },
    options,
  );
const cycle = (n) => {
  const node = { n, all: [] };
  node.all.push(node);
  return node;
};
function stackOf(run) {
  try {
    run();
  } catch (error) {
    return error.stack;
  }
}

describe('one class for each argument list', () => {
  const shared = { n: 1 };
  const symbol = Symbol('a');

  test.each([
    ['NaN', [Number.NaN], [Number.NaN]],
    ['key order', [{ a: 1, b: [2] }], [{ b: [2], a: 1 }]],
    ['identities inside data', [{ stackOf, symbol, Map }], [{ Map, symbol, stackOf }]],
    ['a shared part and two copies', [[shared, shared]], [[{ n: 1 }, { n: 1 }]]],
    ['cycles', [cycle(1)], [cycle(1)]],
    ['another realm', [{ a: [1] }], [runInNewContext('({ a: [1] })')]],
  ])('same: %s', (_title, one, other) => {
    const Holder = holding();
    expect(Holder(...one)).toBe(Holder(...other));
  });

  test('different arguments never share a class', () => {
    const withGetter = () => ({
      get a() {
        return 1;
      },
    });
    const values = [
      ...[0, -0, '0', 0n, null, 'null', undefined, '@', Symbol('a'), Symbol('a'), [], {}, [[]], [undefined], Array(1)],
      ...[{ a: undefined }, { 'a":1,"b': 2 }, { a: 1, b: 2 }, JSON.parse('{"__proto__":1}'), cycle(1), cycle(2)],
      ...[new Date(0), new Date(0), () => {}, () => {}, withGetter(), withGetter(), stub({}), stub({})],
    ];
    const Holder = holding();
    const classes = [Holder(), Holder(0, 0), ...values.map((value) => Holder(value))];
    expect(new Set(classes).size).toBe(classes.length);
  });

  test('any JSON equals its copy, and reaches the template intact', () => {
    const Holder = holding();
    fc.assert(
      fc.property(fc.json(), (text) => {
        expect(Holder(JSON.parse(text))).toBe(Holder(JSON.parse(text)));
        expect(new (Holder(JSON.parse(text)))().args).toEqual([JSON.parse(text)]);
      }),
    );
  });

  test('a graph in which every node links to every other is read once', () => {
    const graph = () => {
      const nodes = Array.from({ length: 40 }, () => ({}));
      for (const node of nodes) node.links = [...nodes];
      return nodes[0];
    };
    const Holder = holding();
    expect(Holder(graph())).toBe(Holder(graph()));
  });

  test('changing an argument afterwards changes no class', () => {
    const Holder = holding();
    const policy = { limits: [1] };
    const First = Holder(policy);
    policy.limits[0] = 2;
    expect(Holder(policy)).not.toBe(First);
    expect(Holder({ limits: [1] })).toBe(First);
    expect(new First().args).toEqual([{ limits: [1] }]);
  });

  test('an object whose methods use this is passed as it is', () => {
    const counter = {
      count: 0,
      bump() {
        this.count++;
      },
    };
    new (holding()(counter))().args[0].bump();
    expect(counter.count).toBe(1);
  });

  test('the cache keeps no argument object alive', async () => {
    const project = createProject({
      'main.js': `
        import { variant } from 'wrapless/variant';
        let count = 0;
        const Holder = variant((...args) => class { args = args; }, { name: () => 'N' + count++ });
        const kept = new Map();
        const Kept = new WeakRef(Holder(kept));
        const shapes = [(x) => [x], (x) => [kept, x], (x) => [x, kept], (x) => [{ deep: [x] }], (x) => [Symbol.iterator, x]];
        const refs = shapes.flatMap((shape) => [new Map(), class {}, { plain: 1 }].map((x) => (Holder(...shape(x)), new WeakRef(x))));
        for (let round = 0; round < 3; round++) await new Promise((done) => setTimeout(done)).then(() => gc());
        console.log(refs.filter((ref) => ref.deref()).length, 'of', refs.length, Kept.deref() === Holder(kept));`,
    });
    expect(await project.run('--expose-gc', 'main.js')).toBe('0 of 15 true\n');
  });

  test('a failed build keeps neither its place nor its name', () => {
    const build = vi
      .fn(() => class {})
      .mockReturnValueOnce(1)
      .mockReturnValueOnce(1);
    const Flaky = variant(build, { name: () => 'Only' });
    for (const n of [1, 2]) expect(() => Flaky(n)).toThrow('template returns must be a class');
    expect(Flaky(1).name).toBe('Only');
  });

  test('a template may use its other variants, but not the one that it is building', () => {
    const Level = variant((n) => (n === 0 ? class {} : class extends Level(n - 1) {}));
    expect(new (Level(200))()).toBeInstanceOf(Level(0));
    const Loop = variant((n) => class extends Loop(n) {});
    expect(() => Loop(1)).toThrow('the variant that it is building');
  });

  test.each([
    [[1], /first argument must be a function/],
    [[() => Map, { name: 1 }], /name must be/],
    [[() => Map, { with: () => {} }], /with must be an array/],
    [[() => Map, { with: [1] }], /with\[0\] must be a function/],
    [[() => Map, { mixins: [] }], /one of name, with/],
  ])('bad input %#', (args, message) => expect(() => variant(...args)).toThrow(message));
});

describe('names', () => {
  test('are generated from the class, or from a string', () => {
    const namesOf = (Template) => [1, 2, 1].map((n) => Template(n).name);
    expect(namesOf(holding())).toEqual(['Holder', 'Holder_2', 'Holder']);
    expect(namesOf(holding({ name: 'Box' }))).toEqual(['Box', 'Box_2', 'Box']);
    expect(namesOf(variant(() => class {}))).toEqual(['Variant', 'Variant_2', 'Variant']);
  });

  test('two argument lists cannot claim one, and the second is not built', () => {
    const build = vi.fn(() => class {});
    const Named = variant(build, { name: (name) => name });
    Named('A', 1);
    expect(() => Named('A', 2)).toThrow("already named 'A'");
    expect(() => Named(undefined)).toThrow("variant's name must be a string");
    expect(build).toHaveBeenCalledTimes(1);
  });

  test('show in stack traces, with those of installed methods', async () => {
    const project = createProject({
      'main.js': `
        import { install, variant } from 'wrapless/variant';
        const build = () => {
          class Original { own() { return new Error().stack; } }
          install(Original, 'computed', function () { return this.own(); });
          return Original;
        };
        const Generated = variant(build);
        for (const Class of [variant(build, { name: () => 'Chosen' })(), (Generated(1), Generated(2))]) {
          console.log(new Class().computed());
        }`,
    });
    expect(await project.run('main.js')).toMatch(
      /at Chosen\.own .*at Chosen\.computed .*at Original_2\.own .*at Original_2\.computed /s,
    );
  });

  test('leave no other mark on instances', () => {
    const [Plain, Failure, Table] = [class {}, Error, Map].map((Base) => variant(() => Base, { name: 'Named' })());
    const tags = [Plain, Failure, Table].map((Class) => Object.prototype.toString.call(new Class()));
    expect(tags).toEqual(['[object Object]', '[object Error]', '[object Map]']);
    expect(Object.assign(new Plain(), { [Symbol.toStringTag]: 'Own' }).toString()).toBe('[object Own]');
  });

  test('what a class makes of itself is an instance of its variant, and of no other', () => {
    const Vector = variant(
      () =>
        class Vector {
          copy() {
            return new Vector();
          }
        },
    );
    class Sub extends Vector(2) {}
    const copy = new Sub().copy();
    expect([Vector(2), Vector(3), Sub].map((Class) => copy instanceof Class)).toEqual([true, false, false]);
    expect(new Sub()).toBeInstanceOf(Sub);
  });

  test('a class that belongs to someone else is extended, not renamed', () => {
    class Base {}
    const Inner = holding();
    const Same = variant((Class) => Class, { name: 'Same' })(Base);
    const Outer = variant(() => Inner(1), { name: 'Outer' })();
    expect([Base.name, Same.name, Inner(1).name, Outer.name]).toEqual(['Base', 'Same', 'Holder', 'Outer']);
    expect([new Same() instanceof Base, new Outer().args]).toEqual([true, [1]]);
  });
});

describe('mixins', () => {
  const Tagged = variant(
    (Base, tag) =>
      class extends Base {
        tags = [...(this.tags ?? []), tag];
      },
  );

  test('with applies them in order, and a mixin template is one', () => {
    const Holder = holding({ with: [(Base) => Tagged(Base, 'a'), (Base) => Tagged(Base, 'b')] });
    expect([Holder(1).name, { ...new (Holder(1))() }]).toEqual(['Holder', { args: [1], tags: ['a', 'b'] }]);
  });

  test('one that changes its base in place leaves an inner variant alone', () => {
    const Inner = holding();
    const inPlace = (Base) => {
      install(Base, 'added', () => 1);
      return Base;
    };
    const Outer = variant(() => Inner(), { with: [inPlace] })();
    expect([new Outer().added(), 'added' in Inner().prototype]).toEqual([1, false]);
  });

  test('one that returns no class is named', () => {
    expect(holding({ with: [() => {}] })).toThrow('with[0] returns must be a class');
  });
});

describe('install', () => {
  test('adds a method as a class would, under any key, and leaves a shared function alone', () => {
    class Box {}
    function self(_a, _b) {
      return this;
    }
    const keys = ['a', 1, Symbol.iterator, '__proto__', 'toString'];
    for (const key of keys) install(Box, key, self);
    const box = new Box();
    expect(keys.map((key) => box[key].name)).toEqual(['a', '1', '[Symbol.iterator]', '__proto__', 'toString']);
    expect([box.a() === box, box.a.length, self.name, Object.keys(Box.prototype)]).toEqual([true, 2, 'self', []]);
  });

  test('one nameless function under two names shows the one that was called', () => {
    class Box {}
    const [fail] = [() => JSON.parse('')];
    for (const key of ['first', 'second']) install(Box, key, fail);
    expect([Box.prototype.first.name, stackOf(() => new Box().second())]).toEqual([
      'first',
      expect.stringMatching(/Box\.second/),
    ]);
  });

  test('refuses to replace, and bad input', () => {
    class Box {
      open() {}
    }
    for (const key of ['open', 'constructor']) expect(() => install(Box, key, () => {})).toThrow(/already has.*modify/);
    expect(() => install(new Box(), 'a', () => {})).toThrow('must be a class');
    expect(() => install(Box, undefined, () => {})).toThrow('name must be');
    expect(() => install(Box, 'a', 1)).toThrow('method must be a function');
    Object.freeze(Box.prototype);
    expect(() => install(Box, 'a', () => {})).toThrow('frozen');
  });
});

describe('modify', () => {
  class Base {
    #name = 'base';
    field = () => 1;
    name() {
      return this.#name;
    }
  }

  test('hooks all instances, stacks, and leaves the base class alone', () => {
    class Sub extends Base {}
    const sub = new Sub();
    const targets = [];
    modify(Sub, { methods: { name: { around: (_call, next) => `${next()}1` } } });
    modify(Sub, { before: ({ target }) => targets.push(target), around: (_call, next) => `${next()}2` });
    expect([sub.name(), new Base().name(), targets.length, targets[0] === sub]).toEqual(['base12', 'base', 1, true]);
  });

  test('refuses what it could not honour, and changes nothing', () => {
    class Sub extends Base {}
    for (const key of ['nmae', 'field']) {
      const methods = { name: { before() {} }, [key]: { before() {} } };
      expect(() => modify(Sub, { methods })).toThrow(`${key} is not a method of Sub`);
    }
    expect(() => modify(Sub, { before() {}, onWrap() {} })).toThrow('no onWrap');
    const units = variant(() => ({ toMetres() {} }));
    expect(() => modify(units(), { before() {} })).toThrow(/needs a class.*use intercept\(\)/);
    expect(Reflect.ownKeys(Sub.prototype)).toEqual(['constructor']);
  });
});

describe('from Wrapper, without the compiler', () => {
  const Prefixed = variant(
    (prefix) =>
      class extends Wrapper {
        get(key) {
          return super.get(prefix + key);
        }
      },
    { name: 'Prefixed' },
  );

  test('overrides and forwards', () => {
    const map = new Map([
      ['a:x', 1],
      ['b:x', 2],
    ]);
    const [a, b] = [new (Prefixed('a:'))(map), new (Prefixed('b:'))(map)];
    expect([a.get('x'), b.get('x'), a.size, unwrap(a) === map]).toEqual([1, 2, 2, true]);
    expect([a instanceof Prefixed('a:'), a instanceof Prefixed('b:'), a.constructor.name]).toEqual([
      true,
      false,
      'Prefixed',
    ]);
  });

  test('shows its name in stack traces, and may be transparent', () => {
    const Traced = variant(
      () =>
        class extends Wrapper {
          trace() {
            return new Error().stack;
          }
        },
      { name: 'Traced' },
    )();
    expect(new Traced(new Map()).trace()).toMatch(/at Traced\.trace/);
    const clear = new Traced(new Map(), { transparent: true });
    expect([clear instanceof Traced, clear instanceof Map, clear[Symbol.toStringTag]]).toEqual([true, true, 'Map']);
  });

  test('install and modify reach methods that are only forwarded', () => {
    class Loud extends Prefixed('') {}
    install(Loud, 'first', function () {
      return [...this.keys()][0];
    });
    modify(Loud, { methods: { set: { around: ({ args: [key, value] }, next) => next([key.toUpperCase(), value]) } } });
    const loud = new Loud(new Map());
    expect([loud.set('a', 1) === loud, loud.first()]).toEqual([true, 'A']);
  });

  test('modify refuses hooks for all methods, which it cannot list', () => {
    expect(() => modify(class extends Wrapper {}, { before() {} })).toThrow(/not compiled.*super\(target, hooks\)/);
  });
});
