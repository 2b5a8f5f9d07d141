import { expect, test } from 'vitest';
import { AFTER, BEFORE, useApp } from './harness/app.js';
import { expectText, openFolder, openPage } from './harness/browser.js';

const app = useApp('angular');

test('a build with a patched TypeScript follows the type', async () => {
  await app.run('ts-patch install');
  for (const text of [BEFORE, AFTER]) {
    if (text === AFTER) app.removeEmail();
    await app.run('ng build');
    await expectText(await openFolder(app.path('dist/app/browser')), 'p', text);
  }
});

test('the dev server follows the type', async () => {
  await app.run('ts-patch install');
  const page = await openPage(await app.serve('ng serve --host 127.0.0.1 --port $PORT'));
  await expectText(page, 'p', BEFORE);
  await app.awaitHotUpdates(page, 'src/main.ts');
  app.removeEmail();
  await expectText(page, 'p', AFTER);
});

test('`wrapless check` warns of `isolatedModules`, under which nothing is compiled', async () => {
  expect(await app.run('wrapless check')).not.toContain('warning');
  app.edit('tsconfig.json', '"isolatedModules": false', '"isolatedModules": true');
  expect(await app.run('wrapless check')).toContain('warning WL3021');
});
