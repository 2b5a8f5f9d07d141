import { expect, test } from 'vitest';
import { useApp } from './harness/app.js';

const app = useApp('deno');

const DENO = 'deno run --cached-only --no-lock';

test('Deno runs `wrapless build` and its output, and follows the type', () =>
  app.expectToFollowType(() =>
    app.run(`${DENO} --allow-all node_modules/.bin/wrapless build && ${DENO} dist/main.js`),
  ));

test('the loader refuses at once, and names the way that works', async () => {
  app.write({ 'start.js': "import 'wrapless/register';" });
  expect(await app.fail(`${DENO} --allow-all start.js`)).toMatch(/cannot run under Deno.*wrapless build/);
});
