import { describe, expect, test } from 'vitest';
import { AFTER, BEFORE, useApp } from './harness/app.js';
import { expectText, openPage } from './harness/browser.js';

// The site is one folder of a monorepo, and its types are in another.
const app = useApp('next');

async function expectShown(page, text) {
  await expectText(page, '#server', text);
  await expectText(page, '#client', text);
}

async function expectErrorAndRecovery(url) {
  app.edit('src/account.ts', 'name', 'nmae');
  await expect.poll(async () => (await fetch(url)).text()).toContain('WL1003');
  app.edit('src/account.ts', 'nmae: string;', 'name: string; email: string;');
  await expect.poll(async () => (await fetch(url)).text()).toContain('ada@example.com');
}

describe.each(['--turbopack', '--webpack'])('%s', (bundler) => {
  test('a build follows the type, on the server and in the client', async () => {
    for (const text of [BEFORE, AFTER]) {
      if (text === AFTER) app.removeEmail();
      // Next's check of the types, and so of next.config.ts, is slow. Once is enough.
      const checksTypes = bundler === '--turbopack' && text === BEFORE;
      await app.run(`next build site ${bundler}`, { CHECK_TYPES: checksTypes ? '1' : '' });
      await expectShown(await openPage(await app.serve('next start site --hostname 127.0.0.1')), text);
    }
  });

  test('the dev server follows the type', async () => {
    const url = await app.serve(`next dev site ${bundler} --hostname 127.0.0.1`);
    const page = await openPage(url);
    await expectShown(page, BEFORE);
    await app.awaitHotUpdates(page, 'site/app/profile.tsx');
    app.removeEmail();
    await expectShown(page, AFTER);
    // How webpack recovers from an error is left to the tests of its watch mode, which are far quicker.
    if (bundler === '--turbopack') await expectErrorAndRecovery(url);
  });
});

test('types from outside the root that the user has given Turbopack get a warning', async () => {
  app.write({ '../outside.ts': app.read('src/account.ts'), 'src/account.ts': "export type * from '../../outside';" });
  app.edit('site/next.config.ts', 'allowedDevOrigins', "turbopack: { root: '.' }, allowedDevOrigins");
  const url = await app.serve('next dev site --turbopack --hostname 127.0.0.1');
  expect(await (await fetch(url)).text()).toContain('ada@example.com');
  await expect.poll(() => app.latest.output).toMatch(/WL3024.*outside\.ts/);
});
