// Stars, names that need not be there, and names that match nothing.
import assert from 'node:assert/strict';
import { type Call, type Hooks, instrument, intercept, wrap } from 'wrapless';

const seen: string[] = [];
const taken = () => seen.splice(0);
const note = (call: Call) => void seen.push(call.path);

class Store {
  get(key: string): string {
    return key;
  }
  close(): void {}
  'empty?'(): boolean {
    return true;
  }
}
const sdk = () => ({
  ping: () => 1,
  open: () => new Store(),
  chat: { name: () => 'chat', messages: { create: async () => 'hello' } },
});
async function use(client: ReturnType<typeof sdk>): Promise<string[]> {
  client.ping();
  client.open().get('a');
  client.chat.name();
  await client.chat.messages.create();
  return taken();
}

async function main(): Promise<void> {
  const beneathChat = ['chat.name', 'chat.messages.create'];
  assert.deepEqual(await use(wrap(sdk(), { only: ['chat.*'], before: note })), beneathChat);
  assert.deepEqual(await use(instrument(sdk(), { only: ['chat.*'], before: note })), beneathChat);
  assert.deepEqual(await use(instrument(sdk(), { except: ['chat.*'], before: note })), ['ping', 'open']);
  assert.deepEqual(await use(wrap(sdk(), { only: ['open.*'], before: note })), ['open.get']);
  assert.deepEqual(await use(wrap(sdk(), { only: ['*'], except: ['ping'], before: note })), ['open', ...beneathChat]);
  assert.deepEqual(await use(instrument(sdk(), { only: ['ping?', 'files.list?'], before: note })), ['ping']);

  const stores = [
    wrap(new Store(), { only: ['flush?', 'close?', 'empty?'], before: (call) => void seen.push(call.path) }),
    wrap(new Store(), { except: ['flush?', 'get?'], before: (call) => void seen.push(call.path) }),
    wrap<Store>(new Store(), [{ only: ['flush?', 'close?', 'empty?'], before: note }]),
    wrap(new Store(), {
      methods: {
        'flush?': { before: (call) => void seen.push(call.path) },
        'close?': { before: (call) => void seen.push(call.path) },
        'empty?': { before: (call) => void seen.push(call.path) },
      },
    }),
    new Store(),
  ];
  intercept(stores[4], { only: ['flush?', 'close?', 'empty?'], before: note });
  for (const store of stores) {
    store.get('a');
    store.close();
    store['empty?']();
    assert.deepEqual(taken(), ['close', 'empty?']);
  }

  // No type shows these names.
  const misspelt: any = { methods: { clsoe: { before: note } } };
  assert.throws(() => wrap(new Store(), misspelt), /each path in methods must be that of a member.*'clsoe'/);
  assert.throws(() => instrument(new Store(), [misspelt]), /'clsoe'/);
  assert.throws(() => intercept(new Store(), misspelt), /'clsoe'/);
  const listed: Hooks = { only: ['clsoe'], before: note };
  assert.throws(() => instrument(new Store(), listed), /each path in only must be that of a member.*'clsoe'/);

  // A method that T makes optional is no mistake.
  const { warn } = console;
  console.warn = () => {};
  assert.equal(wrap<Store & { flush?(): void }>(new Store(), { methods: { flush: { before: note } } }).get('a'), 'a');
  console.warn = warn;
}
void main();
