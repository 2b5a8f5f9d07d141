import { expect, test } from 'vitest';
import { bundlers } from '../../harness/bundler-hosts.js';
import { chain, createApp } from './app.js';

test.each(Object.keys(bundlers))('%s in watch mode follows a base interface, missing or broken', async (bundler) => {
  const app = createApp(bundler, { ...chain, 'src/base.ts': null });
  const found = await app.findings('watch.mjs');
  expect(found.broken).toMatch(/WL1001.*Base/);
  expect(found.changed).not.toContain('mended');
  expect(found.brokenAgain).toMatch(/WL1001.*Gone/);
  expect(found.mendedAgain).toContain('own(');
  expect(found.installed).not.toContain('again(');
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
  ['Rollup', 'first.cache'],
  ['webpack', "{ type: 'filesystem' }"],
])("%s's cache gives up a module once its barrel passes the API on", async (bundler, cache) => {
  const app = createApp(bundler, {
    'src/main.ts': "import { wrap } from './api.js';\nconsole.log(wrap<{ one(): void }>({} as never));",
    'src/api.ts': 'export const wrap = <T>(target: T) => target;',
  });
  const found = await app.script(`${REBUILD}
    let first = {};
    first = await build({ input, config: { cache: ${cache} } });
    const before = output();
    writeFileSync('src/api.ts', "export { wrap } from 'wrapless';");
    await build({ input, config: { cache: ${cache} } });
    report({ before, after: output() });`);
  expect([found.before, found.after].map((code) => code.includes('one('))).toEqual([false, true]);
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

const FAR_AWAY = {
  ...chain,
  'src/main.ts': `${chain['src/main.ts']}\nimport './user.js';`,
  'src/user.ts': `import type { Kit } from './kit.js';
    export const use = (kit: Kit) => kit.tool.guard<{ guarded(): void }>({} as never);`,
  'src/kit.ts': "import type { Tool } from './tool.js';\nexport interface Kit { tool: Tool }",
  'src/tool.ts': 'export interface Tool { guard<T>(target: T): T }',
};

const FAR_EDITS = {
  added: ['src/more.ts', "export {};\ndeclare module './base.js' { interface Base { added(): void } }"],
  guarded: [
    'src/tool.ts',
    "import type { Shape } from 'wrapless';\nexport interface Tool { guard<T extends object>(target: T, shape?: Shape<T>): T }",
  ],
};

test.each([
  ['webpack', "{ type: 'filesystem' }"],
  ['Rspack', "{ type: 'persistent' }"],
])("%s's cache follows a file that nothing imports, and a `Shape` on a distant type", async (bundler, cache) => {
  const { seen } = await createApp(bundler, FAR_AWAY).script(`${REBUILD}
    const edits = ${JSON.stringify(FAR_EDITS)};
    const seen = [];
    for (const edit of [undefined, ...Object.values(edits), undefined]) {
      if (edit) writeFileSync(...edit);
      await build({ input, config: { cache: ${cache} } });
      seen.push(Object.keys(edits).filter((name) => output().includes(name + '(')).join());
    }
    report({ seen });`);
  expect(seen).toEqual(['', 'added', 'added,guarded', 'added,guarded']);
});

test.each(Object.keys(bundlers))("%s's next rebuild takes in a file that nothing imports", async (bundler) => {
  const app = createApp(bundler, { ...chain, 'src/main.ts': `${chain['src/main.ts']}\nimport './other.js';` });
  app.write({ 'src/other.ts': 'console.log(1);' });
  const { after } = await app.script(`${REBUILD}
    import { watch } from './bundler.mjs';
    import { editUntil } from './edits.mjs';
    let onBuilt;
    const built = (mark) => new Promise((resolve) => (onBuilt = () => output().includes(mark) && resolve(output())));
    const first = built('first(');
    const stop = await watch({ input }, () => onBuilt());
    await first;
    // At its first rebuild, webpack distrusts all files that are as young as the build.
    await editUntil('src/other.ts', "console.log('settled');", built('settled'));
    writeFileSync(...${JSON.stringify(FAR_EDITS.added)});
    report({ after: await editUntil('src/other.ts', "console.log('edited');", built('edited')) });
    await stop();`);
  expect(after).toContain('added(');
});
