import { expect, test } from 'vitest';
import { AFTER, BEFORE, freePort, useApp } from './harness/app.js';
import { buildPrograms } from './harness/operations.js';
import { runtimes } from './harness/places.js';

const app = useApp('wrangler');
const serve = async () =>
  app.serve(`wrangler dev --local --ip 127.0.0.1 --port $PORT --inspector-port ${await freePort()}`);

test('a worker that `wrapless build` builds runs in workerd, and follows the type', async () => {
  const url = await serve();
  const shown = async () => (await fetch(url)).text();
  await expect.poll(shown).toBe(BEFORE);
  await app.removeEmailUntil(async () => (await shown()) === AFTER);
});

const PLATFORM_WORKER = `import { differences } from './platform-objects.js';
export default {
  async fetch(_request: unknown, bindings: any): Promise<Response> {
    const own = { WebSocket: () => new (globalThis as any).WebSocketPair()[0], KvNamespace: () => bindings.STORE };
    return Response.json(await differences(own));
  },
};`;

test.each([true, false])("workerd's own objects pass through a watched client (compiled: %s)", async (isCompiled) => {
  app.write({ 'src/worker.ts': PLATFORM_WORKER });
  await buildPrograms(app, isCompiled, []);
  const more = {
    build: undefined,
    compatibility_flags: ['nodejs_compat'],
    kv_namespaces: [{ binding: 'STORE', id: 'local' }],
  };
  app.write({ 'wrangler.json': JSON.stringify({ ...JSON.parse(app.read('wrangler.json')), ...more }) });
  expect(await (await fetch(await serve())).text()).toBe('[]');
});

test.each([true, false])('so do those of Node 24, Bun and Deno (compiled: %s)', async (isCompiled) => {
  await buildPrograms(app, isCompiled, ['platform', 'context', 'recorder']);
  for (const command of [runtimes['Node 24'], runtimes.Bun, `${runtimes.Deno} run -A`])
    await app.run(`${command} dist/platform.js`);
  // Node 24 keeps async contexts in another way than Node 20 does.
  await app.run(`${runtimes['Node 24']} dist/context.js`);
});
