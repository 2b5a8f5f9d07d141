// What a program does with a generated client. Each step returns what the program can see.
import fc from 'fast-check';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

class Write {
  constructor(part) {
    this.part = part;
  }
}

function partsInChain(link) {
  while (link.next) link = link.next;
  return [link.part];
}

function ring(part, count) {
  const links = times(count, () => ({ part }));
  for (const [index, link] of links.entries()) link.next = links[(index + 1) % count];
  return links;
}

const PART = Symbol('part');

/** How to put a handle into an argument, and how the client finds it again. */
const BATCHES = {
  list: [(part, count) => times(count, () => ({ part })), (list) => list.map(({ part }) => part)],
  'after many rows': [
    (part, count) => [...times(count, (id) => ({ id, tags: [] })), { part }],
    (list) => [list.at(-1).part],
  ],
  wide: [(part, count) => Object.fromEntries(times(count, (index) => [`k${index}`, part])), Object.values],
  deep: [(part, count) => times(count, () => {}).reduce((next) => ({ next }), { part }), partsInChain],
  ring: [ring, (list) => list.map(({ next }) => next.part)],
  frozen: [(part, count) => times(count, () => Object.freeze({ part })), (list) => list.map(({ part }) => part)],
  instances: [
    (part, count) => times(count, () => new Write(part)),
    (list) => list.map((each) => each instanceof Write && each.part),
  ],
  map: [(part) => new Map([[part, { part }]]), (map) => [...map].flatMap(([key, { part }]) => [key, part])],
  set: [(part) => ({ parts: new Set([part]) }), ({ parts }) => [...parts]],
  symbol: [(part) => ({ [PART]: part }), (options) => [options[PART]]],
};

const refuse = () => {
  throw new Error('looked at');
};
const noting = (reads) => (_, key) => {
  reads.push(String(key));
  return () => {};
};

/** Each gets the list of reads that have had an effect. */
const HOSTILE = {
  strict: () => new Proxy({ region: 'eu' }, { get: (target, key) => (key in target ? target[key] : refuse()) }),
  stub: (reads) => new Proxy({}, { get: noting(reads) }),
  // biome-ignore lint/complexity/useArrowFunction: only such a function has a prototype, as a class does
  'callable stub': (reads) => new Proxy(function () {}, { get: noting(reads) }),
  container: (reads) =>
    new Proxy(
      {},
      {
        get: noting(reads),
        ownKeys: () => ['db'],
        getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
      },
    ),
  getter: (reads) => Object.defineProperty({}, 'db', { enumerable: true, get: () => reads.push('db') }),
  'closed to all': () => new Proxy({}, new Proxy({}, { get: () => refuse })),
  revoked() {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    return proxy;
  },
};

const ROWS = {
  find: ({ client, kind }, id) => client.find(kind, id),
  load: ({ client, kind }, id) => new Promise((done) => client.load(kind, id, (_error, row) => done(row))),
  reference: (world, id) => (world.hasReferences ? world.client.reference(world.kind, id) : ROWS.find(world, id)),
};

const PARTS = {
  result: (client) => client.part(),
  promised: (client) => client.open(),
  member: (client) => client.main,
  entry: (client) => client.parts.first,
  async handed(client) {
    let handed;
    await client.within(async (part) => void (handed = part));
    return handed;
  },
};

const TRIPS = {
  echo: (client, value) => client.echo(value) === value,
  nested: async (client, value) => (await client.nest(value)).value === value,
  member: (client, value) => [client.keep(value), client.kept === value, client.keep(value)],
  'in options': (client, value) => client.echo({ list: [value] }).list[0] === value,
  handed(client, value) {
    let isSame;
    client.hand(value, (item) => void (isSame = item === value));
    return isSame;
  },
};

const STEPS = {
  async 'identity map'(world, { row, id }) {
    const found = await ROWS[row](world, id);
    return [(await world.client.all()).indexOf(found), Reflect.ownKeys(found), found instanceof world.Row];
  },
  async cascade(world, { row, id }) {
    const [found, own] = [await ROWS[row](world, id), new world.Row(9)];
    own.other = found;
    return world.client.save([found, own]);
  },
  async batch({ client }, { part, batch, count }) {
    const [make, partsIn] = BATCHES[batch];
    return client.batch(make(await PARTS[part](client), count), partsIn);
  },
  async options({ client }, { part }) {
    const options = { part: await PARTS[part](client) };
    return [client.keep(options), client.keep(options), client.kept === options, client.echo(options) === options];
  },
  async 'own object'({ client }, { trip }) {
    return TRIPS[trip](client, { send: async () => {} });
  },
  async hostile({ client }, { hostile, trip }) {
    // A function that is a member is forwarded as a method is.
    if (hostile === 'callable stub' && trip === 'member') return 'a method';
    const reads = [];
    const seen = await TRIPS[trip](client, HOSTILE[hostile](reads));
    // A function may be a callback, so the client gets a proxy of it, and a result that holds it has that proxy.
    return [(hostile === 'callable stub' && trip === 'nested') || seen, reads];
  },
  async work(world, { part }) {
    const handle = await PARTS[part](world.client);
    const before = world.reports;
    return [await handle.get(), world.isBare || world.reports - before === 1];
  },
};

const keyOf = (table) => fc.constantFrom(...Object.keys(table));

export const steps = fc.array(
  fc.record({
    name: keyOf(STEPS),
    row: keyOf(ROWS),
    part: keyOf(PARTS),
    batch: keyOf(BATCHES),
    hostile: keyOf(HOSTILE),
    trip: keyOf(TRIPS),
    id: fc.nat(2),
    count: fc.constantFrom(1, 2, 65, 1500),
  }),
  { minLength: 1, maxLength: 8 },
);

/** Takes the steps on a new client of the module, bare or watched. */
export async function traceOf(module, sequence, isBare) {
  const world = { ...module, isBare, reports: 0 };
  const raw = new module.Client();
  world.client = isBare ? raw : module.watch(raw, () => world.reports++);
  const trace = [];
  for (const step of sequence) trace.push([step.name, await STEPS[step.name](world, step)]);
  return trace;
}
