import { expect, test } from 'vitest';
import { bundlers } from '../harness/bundler-hosts.js';
import { chain, createApp } from './app.js';

test.each(Object.keys(bundlers))('%s in watch mode follows a base interface, broken or mended', async (bundler) => {
  const app = createApp(bundler, { ...chain, 'src/base.ts': 'export interface Base extends Missing {}' });
  const found = await app.findings('watch.mjs');
  expect(found.broken).toMatch(/WL1001.*Missing/);
  expect(found.changed).not.toContain('mended');
  expect(found.brokenAgain).toMatch(/WL1001.*Gone/);
  expect(found.mendedAgain).toContain('own(');
  expect(found.checkers).toEqual({ started: 1, running: 0 });
});

const REBUILD = `
  import { readFileSync, writeFileSync } from 'node:fs';
  import { age, baseWith } from './edits.mjs';
  const input = { main: 'src/main.ts' };
  const output = () => readFileSync('out/main.js', 'utf8');
  age('src');`;

test("Rollup's cache, handed from one build to the next, follows the types", async () => {
  const { after } = await createApp('Rollup', chain).script(`${REBUILD}
    const { cache } = await build({ input });
    writeFileSync('src/base.ts', baseWith('second'));
    await build({ input, config: { cache } });
    report({ after: output() });`);
  expect(after).toContain('second(');
});

test.each([
  ['webpack', "{ type: 'filesystem' }"],
  ['Rspack', "{ type: 'persistent' }"],
])("%s's cache on disk is used, and follows the types and the options", async (bundler, cache) => {
  const found = await createApp(bundler, chain).script(`${REBUILD}
    import { checkers } from './checkers.mjs';
    async function compiles(options) {
      const before = checkers().length;
      await build({ input, options, config: { cache: ${cache} } });
      return checkers().length > before;
    }
    const [cold, warm] = [await compiles(), await compiles()];
    const newOptions = await compiles({ fallback: 'error' });
    writeFileSync('src/base.ts', baseWith('second'));
    await compiles({ fallback: 'error' });
    report({ cold, warm, newOptions, after: output() });`);
  expect(found).toMatchObject({ cold: true, warm: false, newOptions: true, after: expect.stringContaining('second(') });
});
