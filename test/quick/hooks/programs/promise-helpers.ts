// A method under a policy keeps the helpers of its promise, and a star names the async methods.
import assert from 'node:assert/strict';
import { handleAll, retry } from 'cockatiel';
import OpenAI from 'openai';
import pLimit from 'p-limit';
import { type Hooks, instrument, wrap } from 'wrapless';
import { type Policy, through, timed } from 'wrapless/hooks';
import { Lazy } from './subjects.js';

const isCompiled = process.argv[2] === 'compiled';
const thrice = retry(handleAll, { maxAttempts: 2 });
const log: string[] = [];
const taken = () => log.splice(0);

/** Notes an attempt, and tells whether it is to fail. The first of each call is. */
const fails = (entry: string) => log.push(entry) === 1;
const seen: string[] = [];
const watching = timed(({ outcome }) => seen.push(outcome));
const under = (policy: Policy, only: string[]): Hooks => through(policy, { only });
const arrangements = (...only: string[]): [Hooks, Hooks?, Hooks?][] => [
  [under(thrice, only)],
  [under((work) => pLimit(1)(() => thrice.execute(work)), only)],
  [{ ...watching, only }, under(thrice, only), under(pLimit(1), only)],
  [under(pLimit(1), only), under(thrice, only), { ...watching, only }],
  [under(thrice, only), under((work) => work(), only)],
];

class Reply<V> extends Promise<V> {
  async withStatus() {
    log.push('helper');
    return { data: await this, status: 200 };
  }
}
class Query extends Lazy<string> {
  constructor(readonly clauses: string[] = []) {
    super(async () => (fails(clauses.join()) ? Promise.reject(new Error('503')) : clauses.join()));
  }
  where(clause: string): Query {
    return new Query([...this.clauses, clause]);
  }
}
const sdk = () => ({
  ping: async () => 'pong',
  chat: {
    name: () => 'chat',
    messages: {
      create: () => new Reply<string>((done, fail) => (fails('create') ? fail(new Error('503')) : done('hello'))),
      remove: () => new Query(),
    },
  },
});

for (const hooks of arrangements('chat.messages.create', 'chat.messages.remove')) {
  const { messages } = instrument(sdk(), hooks).chat;
  assert.deepEqual(await messages.create().withStatus(), { data: 'hello', status: 200 });
  assert.deepEqual(taken().filter((entry) => entry === 'create').length, 2);
  const reply = messages.create();
  assert.deepEqual(await Promise.all([reply, reply.withStatus()]), ['hello', { data: 'hello', status: 200 }]);
  assert.equal((await reply.withStatus()).data, 'hello');
  taken();

  // A query is never sent without its conditions.
  assert.deepEqual([await messages.remove().where('a').where('b'), taken()], ['a,b', ['a,b', 'a,b']]);
  const sent = messages.remove().where('a');
  await sent;
  await assert.rejects(async () => sent.where('late'), /already been sent/);
  assert.deepEqual(taken(), ['a', 'a']);
}
await instrument(sdk(), [under(thrice, ['chat.messages.create'])])
  .chat.messages.create()
  .withStatus();
assert.deepEqual(taken(), ['create', 'create', 'helper']);

// A real SDK.
const fetch = async () => Response.json({ id: 'm', data: [{ id: 'm' }] }, { status: fails('fetch') ? 500 : 200 });
const openai = new OpenAI({ apiKey: 'fake', baseURL: 'http://127.0.0.1:1', maxRetries: 0, fetch });
for (const hooks of arrangements('models.*')) {
  const { models } = instrument(openai, hooks);
  const { data, response } = await models.retrieve('m').withResponse();
  assert.deepEqual([data.id, response.status, taken()], ['m', 200, ['fetch', 'fetch']]);
  const raw = await models.retrieve('m').asResponse();
  assert.deepEqual([((await raw.json()) as { id: string }).id, taken()], ['m', ['fetch', 'fetch']]);
  const ids: string[] = [];
  for await (const { id } of models.list()) ids.push(id);
  assert.deepEqual([ids, taken()], [['m'], ['fetch', 'fetch']]);
}

// The hooks further out see the verdict, even if no one awaits it, and a helper's failure is its caller's alone.
const open: Policy = () => Promise.reject(new Error('circuit open'));
seen.length = 0;
const shut = instrument(sdk(), [watching, through(open, { only: ['chat.messages.*'] })]);
await assert.rejects(shut.chat.messages.create().withStatus(), /circuit open/);
assert.deepEqual([shut.chat.name(), await shut.ping(), seen, taken()], ['chat', 'pong', ['error', 'ok', 'ok'], []]);

// Cancelling reaches the attempt at hand, and is the end of the call.
const job = {
  start() {
    log.push('start');
    let cancel = () => {};
    const running = new Promise((_, fail) => (cancel = () => fail(new Error('cancelled'))));
    return Object.assign(running, { cancel, id: 7 });
  },
};
const started = wrap(job, [through(thrice, { only: ['start'] })]).start();
started.cancel();
await assert.rejects(started, /cancelled/);
assert.deepEqual([started.id, taken()], [7, ['start']]);

// A star reaches any depth, and leaves sync methods sync.
const starred = wrap(sdk(), [through(thrice, { only: ['chat.*'] })]);
assert.deepEqual(
  [await starred.chat.messages.create(), taken(), starred.chat.name()],
  ['hello', ['create', 'create'], 'chat'],
);
const warnings: string[] = [];
console.warn = (text: string) => void warnings.push(text);
const name = wrap(sdk(), [through(pLimit(1), { only: ['chat.*'] })]).chat.name();
assert.deepEqual([typeof name, await name], [isCompiled ? 'string' : 'object', 'chat']);
await new Promise(setImmediate);
assert.deepEqual(
  warnings.map((text) => /has made chat\.name\(\) async/.test(text)),
  isCompiled ? [] : [true],
);
