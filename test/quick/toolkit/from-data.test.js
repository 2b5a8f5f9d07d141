import { EventEmitter } from 'node:events';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { fromData } from 'wrapless/data';

const withRows = (m) => ({ A: { methods: { m } } });
const instance = (rows) => new (fromData(withRows(rows)).A)();
const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
const chain = (length) =>
  Object.fromEntries(
    Array.from({ length }, (_, n) => [
      `C${n}`,
      n < length - 1 ? { extends: `C${n + 1}` } : withRows([{ returns: 1 }]).A,
    ]),
  );

describe('rows', () => {
  class Query {
    id = 1;
  }

  test.each([
    [[{ id: 1 }], [new Query()], true],
    [[{ id: 1 }], [{ id: 1, page: undefined }, undefined], true],
    [[{ id: [1] }], [runInNewContext('({ id: [1] })')], true],
    [[0], [-0], true],
    [[{ id: 1 }], [{ id: 1, page: 2 }], false],
    [[{ id: 1, page: 2 }], [{ id: 1 }], false],
    [[1], ['1'], false],
    [[1], [1, 2], false],
    [[null], [undefined], false],
    [[[]], [{}], false],
    [[{}], [[]], false],
    [[{}], [new Date()], false],
    [[[1, 2]], [[2, 1]], false],
    [JSON.parse('[{"__proto__":{}}]'), [{ other: 1 }], false],
  ])('%j against %j: %s', (args, call, matches) => {
    const others = Array.from({ length: 20 }, (_, n) => ({ args: [`other ${n}`] }));
    for (const more of [[], others]) {
      expect(instance([...more, { args, returns: true }, { returns: false }]).m(...call)).toBe(matches);
    }
  });

  test('no match names the member and its arguments, whatever they are', () => {
    const loop = { big: 1n, list: [new Query()] };
    loop.self = loop;
    const a = instance([{ args: [1] }]);
    expect(() => a.m('x', Symbol('s'), loop)).toThrow(
      'A.m("x", Symbol(s), { big: 1n, list: [Query { id: 1 }], self: {',
    );
  });

  test('neither the caller nor the author can change the next answer', async () => {
    const rows = ['returns', 'resolves', 'throws', 'rejects'].map((key) => ({
      args: [key],
      [key]: { message: '', list: [] },
    }));
    const a = instance(rows);
    const listOf = async (key) => (await (async () => a.m(key))().catch((error) => error)).list;
    for (const row of rows) {
      const key = row.args.pop();
      row[key].list.push('author');
      (await listOf(key)).push('caller');
      expect(await listOf(key)).toEqual([]);
    }
  });

  test('each load has its own variables', () => {
    const data = { A: { variables: { list: [] } } };
    fromData(data).A.list.push(1);
    expect(fromData(data).A.list).toEqual([]);
  });

  test('a call finds its row among 100,000 without looking at the others', () => {
    const a = instance(Array.from({ length: 100_000 }, (_, id) => ({ args: [{ id }], returns: id })));
    let reads = 0;
    const query = Object.defineProperty({}, 'id', { enumerable: true, get: () => ++reads && 99_999 });
    expect(a.m(query)).toBe(99_999);
    expect(reads).toBeLessThan(10);
  });
});

test('a row may return this, on an instance or a class', () => {
  const self = [{ returnsThis: true }];
  const { Query, Sub } = fromData({
    Query: { methods: { where: self }, statics: { use: self } },
    Sub: { extends: 'Query' },
  });
  const query = new Sub();
  expect([
    query.where(1).where(2) === query,
    query.use() === query,
    Sub.use() === Sub,
    Query.use() === Query,
  ]).not.toContain(false);
});

test('$schema is for editors, unless it is a class', () => {
  expect(Object.keys(fromData({ $schema: './schema.json', $comment: 'Fakes', A: {} }))).toEqual(['A']);
  expect(fromData({ $schema: {} }).$schema).toBeTypeOf('function');
});

describe('classes from outside', () => {
  class Client extends EventEmitter {
    #url;
    constructor(url) {
      super();
      this.#url = url;
    }
    describe() {
      return `${this.#url}: ${this.ping()}`;
    }
  }
  const classes = { Client, Map };

  test('can be extended and returned, and stay as they were', () => {
    const made = fromData(
      {
        Sub: { extends: 'Fake', constructors: ['connect'] },
        Fake: { extends: 'Client', methods: { ping: [{ returns: 'pong' }], cache: [{ new: 'Map' }] } },
      },
      { classes },
    );
    const sub = made.Sub.connect('here');
    expect([sub instanceof EventEmitter, sub.describe(), sub.cache(), Object.keys(made)]).toEqual([
      true,
      'here: pong',
      new Map(),
      ['Sub', 'Fake'],
    ]);
    expect([new made.Fake('there').describe(), 'ping' in Client.prototype]).toEqual(['there: pong', false]);
  });

  test.each([
    [{ A: { extends: 'Set' } }, { classes }, "unknown class 'Set'. Defined: A, Client, Map"],
    [{ Map: {} }, { classes }, 'Map is also given under the option classes'],
    [{}, { classes: { A: {} } }, 'classes.A must be a class'],
    [{}, { classes: [Map] }, 'not an array'],
    [{}, classes, 'one of classes'],
  ])('bad input %#', (data, options, message) => expect(() => fromData(data, options)).toThrow(message));
});

describe('awkward names', () => {
  const names = ['__proto__', 'constructor', 'name', 'length', 'then', 'toString', 'call', 'hasOwnProperty', ''];

  test.each(names)('%j is a plain name everywhere', (key) => {
    const shared = () => [Object.prototype, Function.prototype].map(Object.getOwnPropertyDescriptors);
    const before = shared();
    const rows = { [key]: [{ returns: { [key]: { polluted: 1 } } }] };
    const made = fromData({
      [key]: { methods: rows, functions: rows },
      Sub: { extends: key, methods: { make: [{ new: key }] } },
      SubSub: { extends: 'Sub' },
      Statics: { statics: rows },
      Made: { constructors: [key] },
      Variables: { variables: { [key]: { polluted: 1 } } },
    });
    const { Sub, SubSub, Statics, Made, Variables } = made;
    for (const owner of [made[key], new Sub(), new Sub().make(), SubSub, Statics, new Statics()]) {
      expect(JSON.stringify(owner[key]())).toBe(`{"${key}":{"polluted":1}}`);
    }
    expect([Made[key]() instanceof Made, Variables[key], Variables.polluted]).toEqual([
      true,
      { polluted: 1 },
      undefined,
    ]);
    expect([Object.hasOwn(made, key), shared()]).toEqual([true, before]);
  });

  test('prototype may name a method', () => {
    expect(new (fromData({ A: { methods: { prototype: [{ returns: 1 }] } } }).A)().prototype()).toBe(1);
  });
});

describe('bad definitions', () => {
  const loop = {};
  loop.self = loop;

  test.each([
    ['{}', 'the definition must be a plain object, but is a string. Pass it through JSON.parse'],
    [[], 'the definition must be a plain object, but is an array'],
    [{ A: null }, 'A must be a plain object, but is null'],
    [{ 'a b': { method: {} } }, '["a b"].method is not a known key. Use extends, constructors, methods'],
    [{ A: { extends: 'toString' } }, "A.extends names the unknown class 'toString'. Defined: A"],
    [{ A: { extends: ['A'] } }, 'A.extends must be the name of one class'],
    [{ A: { extends: 'A' } }, 'A.extends makes an inheritance cycle: A -> A'],
    [
      { A: { extends: 'B' }, B: { extends: 'C' }, C: { extends: 'B' } },
      'B.extends makes an inheritance cycle: B -> C -> B',
    ],
    [{ A: { constructors: 'new' } }, 'A.constructors must be an array'],
    [{ A: { constructors: ['a', 1] } }, 'A.constructors[1] must be a string'],
    [{ A: { constructors: ['a'], variables: { a: 1 } } }, 'A.variables.a is already among the constructors'],
    [{ A: { methods: { a: [] }, statics: { a: [] } } }, 'A.methods.a is already among the statics'],
    [{ A: { statics: { prototype: [] } } }, "A.statics.prototype would replace the class's prototype"],
    [{ A: { methods: [] } }, 'A.methods must be a plain object'],
    [{ A: { variables: { v: Number.NaN } } }, 'A.variables.v must be JSON (stub() takes other values), but is NaN'],
    [withRows({ returns: 1 }), 'A.methods.m must be an array of rows'],
    [withRows([1]), 'A.methods.m[0] must be a plain object'],
    [withRows([{ return: 1 }]), 'A.methods.m[0].return is not a known key'],
    [withRows([{ args: 1 }]), 'A.methods.m[0].args must be an array'],
    [withRows([{ returns: null, throws: 'x' }]), 'A.methods.m[0] has both returns and throws'],
    [withRows([{ returnsThis: false }]), 'A.methods.m[0].returnsThis must be true'],
    [withRows([{ returns: 1, returnsThis: true }]), 'has both returns and returnsThis'],
    [withRows([{}, {}]), 'A.methods.m[1] is a second default row'],
    [withRows([{ new: 'B' }]), "A.methods.m[0].new names the unknown class 'B'"],
    [withRows([{ args: [{ at: new Date() }] }]), /m\[0\]\.args\[0\]\.at must be JSON.*an instance of Date/],
    [withRows([{ returns: loop }]), /m\[0\]\.returns(\.self){100} is nested more than 100 levels/],
  ])('%#', (data, message) => expect(() => fromData(data)).toThrow(message));

  test('values nest 100 levels, and no more', () => {
    expect(instance([{ returns: nested(100) }]).m()).toEqual(nested(100));
    for (const depth of [101, 5000]) expect(() => instance([{ returns: nested(depth) }])).toThrow('100 levels');
  });

  test('a class has 1,000 ancestors, and no more', () => {
    expect(new (fromData(chain(1001)).C0)().m()).toBe(1);
    for (const length of [1002, 50_000])
      expect(() => fromData(chain(length))).toThrow(/C\d+\.extends .* 1000 ancestors/);
  });
});
