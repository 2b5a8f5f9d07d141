import { describe, expect, test } from 'vitest';
import { AFTER, BEFORE, useApp } from './harness/app.js';

const app = useApp('bun');

describe.each([6, 7])('on TypeScript %i', (version) => {
  const use = () => app.useTypeScript(`typescript${version}`);

  test('`bun --preload` follows the type, and fails on a refused call', async () => {
    use();
    const command = 'bun --preload wrapless/register src/main.ts';
    await app.expectToFollowType(() => app.run(command));
    app.edit('src/account.ts', 'name', 'nmae');
    expect(await app.fail(command)).toMatch(/main.ts.*WL1003/);
  });

  test('`Bun.build` follows the type', async () => {
    use();
    await app.expectToFollowType(() => app.run('bun build.js && bun dist/main.js'));
  });

  test('the command line runs under Bun', async () => {
    use();
    expect(await app.run('bun --bun wrapless build && bun dist/main.js')).toContain(BEFORE);
  });
});

test('`bun test` takes `Bun.plugin` from its preload', async () => {
  app.useTypeScript('typescript7');
  await app.expectToFollowType(() => app.run('bun test'));
});

test('`bun --watch` restarts for a file of types', async () => {
  app.useTypeScript('typescript7');
  const watcher = app.start('bun --watch --preload wrapless/register src/main.ts');
  await expect.poll(() => watcher.output).toContain(BEFORE);
  await app.removeEmailUntil(() => watcher.output.includes(AFTER));
});
