import { types } from 'node:util';
import { transformSync } from 'esbuild';
import { describe, expect, test, vi } from 'vitest';
import { struct } from 'wrapless/data';

const Person = struct({ name: () => 'nobody', peers: () => [] });

test('makes a fresh default for each field that is left out or undefined', () => {
  new Person().peers.push('Ada');
  expect({ ...new Person({ name: undefined }) }).toEqual({ name: 'nobody', peers: [] });
  const id = vi.fn();
  expect([new (struct({ id }))({ id: null }).id, id.mock.calls]).toEqual([null, []]);
});

test('has exactly its fields', () => {
  const ada = new Person();
  ada.name = 'Ada';
  expect([Reflect.set(ada, 'age', 1), Reflect.deleteProperty(ada, 'name')]).toEqual([false, false]);
  expect(JSON.stringify(new Person(ada))).toBe('{"name":"Ada","peers":[]}');
});

test('a subclass adds methods, and lends its name to errors', () => {
  class Friend extends Person {
    greet() {
      return `hi ${this.name}`;
    }
  }
  expect(new Friend({ name: 'Ada' }).greet()).toBe('hi Ada');
  expect(() => new Friend({ age: 1 })).toThrow("Friend has no field 'age'. Its fields: name, peers");
});

test.each(['__proto__', 'constructor', 'toString', Symbol('key')])('%s is a plain field', (key) => {
  const Odd = struct({ [key]: () => 'default' });
  const odd = new Odd({ [key]: { polluted: 1 } });
  expect([new Odd()[key], odd[key], odd.polluted, odd instanceof Odd]).toEqual([
    'default',
    { polluted: 1 },
    undefined,
    true,
  ]);
});

test('refuses bad input', () => {
  expect(() => struct({ peers: [] })).toThrow('the default of peers must be a function');
  expect(() => struct(['name'])).toThrow('by field name');
  expect(() => new Person('Ada')).toThrow('must be an object');
  expect(() => new Person(JSON.parse('{"__proto__":{}}'))).toThrow("no field '__proto__'");
});

test('extends another with more fields, and keeps its methods, statics and constructor', () => {
  class Friend extends Person {
    static kind = 'friend';
    constructor(fields) {
      super(fields);
      this.name = this.name.trim();
    }
    greet() {
      return `hi ${this.name}`;
    }
  }
  class Colleague extends struct({ desk: () => 0, name: () => ' someone ' }, { extends: Friend }) {}
  const Boss = struct({ reports: () => [] }, { extends: Colleague });
  const boss = new Boss({ desk: 1 });
  expect(JSON.stringify(boss)).toBe('{"name":"someone","peers":[],"desk":1,"reports":[]}');
  expect([boss.greet(), Boss.kind, boss instanceof Person, Object.isSealed(boss)]).toEqual([
    'hi someone',
    'friend',
    true,
    true,
  ]);
  expect(() => new Friend({ desk: 1 })).toThrow("Friend has no field 'desk'");
  expect(() => new Colleague({ reports: [] })).toThrow('Its fields: name, peers, desk');
  expect(() => struct({ greet: () => '' }, { extends: Friend })).toThrow('greet would hide a member of Friend');
  for (const Base of [Map, undefined])
    expect(() => struct({}, { extends: Base })).toThrow('a class that struct() made');
  expect(() => struct({}, Person)).toThrow('an object of options');
});

describe.each([
  ['as written', (code) => code],
  ['minified', (code) => transformSync(code, { minify: true, keepNames: true }).code],
  ['for ES2020', (code) => transformSync(code, { target: 'es2020' }).code],
])('a subclass %s', (_, transpile) => {
  const subclass = (members) =>
    new Function(
      'Person',
      'pick',
      `${transpile(`class Friend extends pick({ Person }).Person { ${members} }`)}; return Friend`,
    )(Person, (classes) => classes);

  test.each([
    'age = 1',
    'age; greet() {}',
    'static kind = 1; #id = 1; greet() { return "}" } ["age"] = () => {}',
    'constructor() { super(); this.age = 1 }',
  ])('is told how to add a field: %s', (members) => {
    const Friend = subclass(members);
    const mend = /^wrapless: \w+ cannot define the field 'age'.*struct\(\{ age: \(\) => … }, \{ extends/;
    for (const Class of [Friend, class Close extends Friend {}]) expect(() => new Class()).toThrow(mend);
  });

  test('with no field of its own has ordinary instances', () => {
    const Friend = subclass(`
      static count = 0; static { this.count = 1 } #id = { a: 1 }; // age = 1;
      constructor(fields) { super(fields); this.name = 'age = 1;'; this.title = 'Dr'; }
      set title(title) { this.name = title.replace(/[}'];/, '') }
      static limit =
        10;
      async *[Symbol.asyncIterator]() {} 'odd name'() { return \`\${this.#id}}\` } static make() { this.made = 1 }`);
    const friend = new Friend();
    expect([types.isProxy(friend), structuredClone(friend)]).toEqual([false, { name: 'Dr', peers: [] }]);
  });
});

test('a subclass that declares a field again is told to use `declare`', () => {
  class Friend extends Person {
    name = 'Ada';
  }
  expect(() => new Friend()).toThrow('Write `declare name`');
});
