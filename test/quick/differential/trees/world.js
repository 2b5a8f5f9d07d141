// The client behind a generated site, and the steps that a program takes through its wrapper.
import fc from 'fast-check';
import { isData } from './sites.js';

/** Each step picks an object that the program holds, one of its members, and what to do with the result. */
export const steps = fc.array(fc.record({ holder: fc.nat(50), member: fc.nat(50), choice: fc.nat(59) }), {
  minLength: 8,
  maxLength: 24,
});

/** Leans to the latest objects, which are the deepest. */
export const pick = (held, index) => held.at(index % 2 === 0 ? -1 : index % held.length);

export const SUBSCRIPTIONS = ['never', 'await', 'exec', 'where', 'twice'];
export const ITERATIONS = ['never', 'whole', 'break'];

let trace = [];
const show = (value) => value?.id ?? value?.message ?? String(value);
export const log = (...values) => void trace.push(values.map(show).join(' '));

/** Runs each time it is awaited. Its private state fails on anything but itself. */
class Query {
  id = 'query';
  #fails;
  constructor(fails) {
    this.#fails = fails;
  }
  where() {
    return new Query(this.#fails);
  }
  async exec() {
    log('query runs');
    if (this.#fails) throw new Error('failed');
    return 7;
  }
  then(done, fail) {
    return this.exec().then(done, fail);
  }
}

function stream(fails) {
  async function* items() {
    try {
      for (const item of [1, 2]) {
        log('pulled', item);
        yield item;
      }
      if (fails) throw new Error('failed');
    } finally {
      log('closed');
    }
  }
  return Object.assign(items(), { id: 'stream' });
}

/** An object is made when it is first reached, so each has one way to it, which is its `id`. */
class Node {
  #children = new Map();
  #id;
  constructor(id) {
    this.#id = id;
  }
  get id() {
    return this.#id;
  }
  static isBare = (value) => #id in value;
  static child(parent, name, make) {
    const id = parent.#id === 'root' ? name : `${parent.#id}.${name}`;
    if (!parent.#children.has(name)) parent.#children.set(name, make(id));
    return parent.#children.get(name);
  }
}

const fail = () => {
  throw new Error('failed');
};

function createClient(types) {
  const classes = types.map(() => class extends Node {});
  const root = new classes[0]('root');
  const serve = (self, { name, kind, to }, argument) => {
    const child = () => Node.child(self, name, (id) => new classes[to](id));
    return {
      link: child,
      back: () => root,
      data: () => Node.child(self, name, () => ({ id: 'data' })),
      builtIn: () => Node.child(self, name, () => Object.assign(new Map(), { id: 'builtIn' })),
      value: () => 7,
      throws: fail,
      self: () => self,
      root: () => root,
      child,
      promisedChild: async () => child(),
      callback: () => void argument(child()),
      resolves: async () => 7,
      rejects: async () => fail(),
      lazy: () => new Query(false),
      lazyFailing: () => new Query(true),
      stream: () => stream(false),
      streamFailing: () => stream(true),
      promisedStream: async () => stream(false),
      take() {
        log('takes', Node.isBare([argument].flat()[0]) ? 'bare' : 'wrapped');
        return 7;
      },
    }[kind]();
  };
  for (const [index, members] of types.entries()) {
    for (const member of members) {
      function method(argument) {
        log('target', this, member.name);
        return serve(this, member, argument);
      }
      function get() {
        return serve(this, member);
      }
      // A `function` has a prototype, as a method that an older build left would have.
      Object.defineProperty(classes[index].prototype, member.name, isData(member) ? { get } : { value: method });
    }
  }
  return { root, typeOf: (bare) => classes.findIndex((Class) => bare instanceof Class) };
}

async function subscribe(query, how) {
  log('is a query:', query instanceof Query);
  const started = { await: [() => query], exec: [() => query.exec()], where: [() => query.where()] };
  for (const start of how === 'twice' ? [() => query, () => query] : (started[how] ?? [])) {
    await start().then(
      (value) => log('got', value),
      (cause) => log('caught', cause),
    );
  }
}

async function iterate(items, how) {
  if (how === 'never') return;
  for await (const item of items) {
    log('got', item);
    if (how === 'break') break;
  }
}

/** Takes the steps through what `make` gives for a new client, and resolves to all that was seen. */
export async function walk({ types }, make, sequence, unwrap) {
  trace = [];
  const { root, typeOf } = createClient(types);
  const held = [make(root)];
  const bareOf = (value) => (Node.isBare(value) ? value : unwrap(value));
  const hold = (value) => {
    if (!held.includes(value)) held.push(value);
    log('holds', value, Node.isBare(value) ? 'bare' : 'wrapped', 'as', held.indexOf(value));
    if (value !== held[0] && !(value instanceof Node)) log('which has lost its class');
  };
  async function take({ holder: index, member: position, choice }) {
    const holder = pick(held, index);
    const members = types[typeOf(bareOf(holder))];
    const { name, kind } = members[position % members.length];
    if (kind === 'link' || kind === 'back') return hold(holder[name]);
    if (isData({ kind })) return log('is the same:', holder[name] === bareOf(holder)[name]);
    if (kind === 'callback') return holder[name]((child) => hold(child));
    if (kind === 'take') return log('got', holder[name](choice % 3 ? pick(held, choice) : [pick(held, choice)]));
    const result = holder[name](1);
    if (kind.startsWith('lazy')) return subscribe(result, SUBSCRIPTIONS[choice % 5]);
    if (/stream/i.test(kind)) return iterate(await result, ITERATIONS[choice % 3]);
    const value = await result;
    return typeof value === 'object' ? hold(value) : log('got', value);
  }
  for (const step of sequence) await take(step).catch((cause) => log('caught', cause));
  return trace;
}
