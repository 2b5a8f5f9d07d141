import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN } from '../../harness/cli-hosts.js';
import { createProject, link, root } from '../../harness/project.js';

test('the service example builds and runs, and its own hooks are inlined', async () => {
  const project = createProject({ 'tsconfig.json': null }, { packages: ['awilix', '@electric-sql/pglite'] });
  const filter = (path) => !/[\\/](node_modules|out)$|\.tsbuildinfo$/.test(path);
  cpSync(join(root, 'examples', 'service'), project.dir, { recursive: true, filter });
  link(project.path('hooks'), project.path('node_modules', '@shop', 'hooks'));

  await project.run(BIN, 'build', '-p', 'app', '--fallback', 'error', '--warnings', 'error');
  expect((await project.run('app/out/main.js')).split('\n')).toEqual([
    'not enough tea',
    'wrapless: the call of place was denied',
    'orders: [{"item":"tea","count":2}]',
    'tea left: 3',
    'timed: stock.take, orders.place, stock.take, orders.place, orders.list, stock.left',
    '',
  ]);

  const { sites } = JSON.parse(await project.run(BIN, 'check', '-p', 'app', '--json'));
  const hooks = sites.flatMap((site) => site.hooks.map(({ name, outcome, reason }) => [name, reason?.code ?? outcome]));
  expect(hooks).toEqual([
    ['aroundAsync', 'inlined'],
    ['[0]', 'WL4013'],
    ['[1].aroundAsync', 'inlined'],
    ['[2].aroundAsync', 'inlined'],
  ]);
});
