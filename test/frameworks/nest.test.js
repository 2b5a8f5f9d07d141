import { expect, test } from 'vitest';
import { AFTER, BEFORE, useApp } from './harness/app.js';

const app = useApp('nest');

test('an incremental build follows the type, and fails on a refused call', async () => {
  await app.expectToFollowType(() => app.run('nest build && node dist/main.js'));
  app.edit('src/account.ts', 'name', 'nmae');
  expect(await app.fail('nest build')).toMatch(/accounts.service.ts.*WL1003/);
});

test('watch mode follows the type, and outlives an error', async () => {
  const watcher = app.start('nest start --watch --preserveWatchOutput');
  await expect.poll(() => watcher.output).toContain(BEFORE);
  app.edit('src/account.ts', 'email', 'emial');
  await expect.poll(() => watcher.output).toContain('WL1003');
  app.edit('src/account.ts', 'emial: string;', '');
  await expect.poll(() => watcher.output).toContain(AFTER);
});

test('the Rspack builder takes the plugin for Rspack', async () => {
  app.write({ 'nest-cli.json': '{ "compilerOptions": { "builder": "rspack" } }' });
  await app.expectToFollowType(() => app.run('nest build --rspackPath rspack.config.cjs && node dist/main.js'));
});

test('`wrapless check` warns of the swc builder', async () => {
  expect(await app.run('wrapless check')).not.toContain('warning');
  app.edit('nest-cli.json', '"plugins"', '"builder": "swc", "plugins"');
  expect(await app.run('wrapless check')).toMatch(/nest-cli.json.*warning WL3022/);
});
