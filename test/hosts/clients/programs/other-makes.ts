// Small models of makes that the installed clients do not cover.
import { instrument } from 'wrapless';
import { collect, compare } from './fakes/compare.js';

/** Its `next` gives rows, except inside a loop. */
class Cursor {
  #rows = ['a', 'b'];
  #isInLoop = false;
  async next(): Promise<any> {
    const value = this.#rows.shift() ?? null;
    return this.#isInLoop ? { value, done: value === null } : value;
  }
  left = () => this.#rows.length;
  [Symbol.asyncIterator](): AsyncIterator<string> {
    this.#isInLoop = true;
    return this;
  }
}

class Query implements PromiseLike<number> {
  constructor(
    private readonly sent: unknown[],
    readonly model: object,
  ) {}
  cursor(): Cursor {
    this.sent.push('cursor');
    return new Cursor();
  }
  then<A, B>(done?: (value: number) => A | PromiseLike<A>, fail?: (cause: unknown) => B | PromiseLike<B>) {
    return Promise.resolve(this.sent.push('query')).then(done, fail);
  }
}

// A class as the client, as in an ODM.
function modelFor(sent: unknown[]) {
  function model(this: object) {}
  model.prototype.save = () => {};
  return Object.assign(model as unknown as new () => object, {
    find: () => new Query(sent, model),
    open: () => new Cursor(),
    batch: (work: (find: () => Query) => Query[]) => Promise.all(work(() => new Query(sent, model))),
  });
}
await compare({
  make: modelFor,
  hook: (Model, hooks) => instrument(Model, [hooks, { follow: ['batch'] }]),
  steps: {
    instance: [(Model) => new Model() instanceof Model, 0],
    'class of a query': [(Model) => new Model().constructor === Model.find().model, 0],
    'cursor of a query': [(Model) => collect(Model.find().cursor()), 1, 'find', 'item', 'item', 'ended'],
    'cursor that is left': [(Model) => collect(Model.open(), 1), 0, 'open', 'item', 'ended'],
    'cursor by hand': [
      async (Model) => {
        const cursor = Model.open();
        return [await cursor.next(), cursor.left(), await cursor.next(), await cursor.next()];
      },
      0,
      'open',
    ],
    'queries from a callback': [(Model) => Model.batch(() => [Model.find(), Model.find()]), 2, 'find', 'find', 'batch'],
  },
});

// Clients that are proxies.
interface Table {
  find(id: number): Promise<number>;
}
class Service {
  readonly keyless: Table;
  readonly boastful: Table;
  readonly routes: { users: Table };

  constructor(sent: unknown[]) {
    const method = (key: PropertyKey) =>
      key === 'then' || typeof key === 'symbol' ? undefined : async () => sent.push(key);
    const get = (_: Table, key: PropertyKey) => method(key);
    this.keyless = new Proxy({} as Table, { get });
    this.boastful = new Proxy({} as Table, {
      get,
      ownKeys: () => ['find'],
      getOwnPropertyDescriptor: (_, key) => ({ value: method(key), configurable: true, enumerable: true }),
    });
    const route = (path: string): any =>
      new Proxy(() => {}, {
        get: (_, key) => method(key) && route(`${path}/${String(key)}`),
        apply: async () => sent.push(path),
      });
    this.routes = route('');
  }
  async connect(): Promise<this> {
    return this;
  }
}
await compare({
  make: (sent) => new Service(sent),
  hook: (service, hooks) => instrument(service, hooks),
  steps: {
    'one with no keys': [(service) => service.keyless.find(1), 1, 'keyless.find'],
    'one that claims every key': [(service) => service.boastful.find(1), 1, 'boastful.find'],
    'one that builds a path': [(service) => service.routes.users.find(1), 1, 'routes.users.find'],
    'a promise of itself': [async (service) => (await service.connect()) === service, 0, 'connect'],
  },
});
