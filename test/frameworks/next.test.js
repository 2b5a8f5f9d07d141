import { describe, expect, test } from 'vitest';
import { AFTER, BEFORE, useApp } from './harness/app.js';
import { expectText, openPage } from './harness/browser.js';

const app = useApp('next');

async function expectShown(page, text) {
  await expectText(page, '#server', text);
  await expectText(page, '#client', text);
}

describe.each(['--turbopack', '--webpack'])('%s', (bundler) => {
  test('a build follows the type, on the server and in the client', async () => {
    for (const text of [BEFORE, AFTER]) {
      if (text === AFTER) app.removeEmail();
      await app.run(`next build ${bundler}`);
      await expectShown(await openPage(await app.serve('next start --hostname 127.0.0.1')), text);
    }
  });

  test('the dev server follows the type, shows an error, and recovers', async () => {
    const url = await app.serve(`next dev ${bundler} --hostname 127.0.0.1`);
    const page = await openPage(url);
    await expectShown(page, BEFORE);
    app.removeEmail();
    await expectShown(page, AFTER);
    app.edit('src/account.ts', 'name', 'nmae');
    await expect.poll(async () => (await fetch(url)).text()).toContain('WL1003');
    app.edit('src/account.ts', 'nmae: string;', 'name: string; email: string;');
    await expect.poll(async () => (await fetch(url)).text()).toContain('ada@example.com');
  });
});
