import { expect, test } from 'vitest';
import { AFTER, BEFORE, freePort, useApp } from './harness/app.js';

const app = useApp('wrangler');

test('a worker that `wrapless build` builds runs in workerd, and follows the type', async () => {
  const url = await app.serve(`wrangler dev --local --ip 127.0.0.1 --port $PORT --inspector-port ${await freePort()}`);
  const shown = async () => (await fetch(url)).text();
  await expect.poll(shown).toBe(BEFORE);
  await app.removeEmailUntil(async () => (await shown()) === AFTER);
});
