// After a change to a shared hook, each module that holds a copy is built again, so that its stamp fits.
import { expect, test } from 'vitest';
import { bundlers } from '../../harness/bundler-hosts.js';
import { BIN } from '../../harness/cli-hosts.js';
import { hosts } from '../../harness/hosts.js';
import { createProject } from '../../harness/project.js';
import { watch } from '../../harness/type-chain.js';
import { createApp } from '../bundlers/app.js';
import { filesWith, hooksWith, outcomeIn, TRANSFORMER, TSPC } from './program.js';

const EDITING = `
  import { readFileSync, writeFileSync } from 'node:fs';
  import { age, editUntil } from './edits.mjs';
  const [input, edit] = [{ main: 'src/main.ts' }, ['src/hooks.ts', ${JSON.stringify(hooksWith('second'))}]];
  age('src');`;

test.each(Object.keys(bundlers))('%s in watch mode', async (bundler) => {
  const app = createApp(bundler, filesWith('first'));
  await app.script(`${EDITING}
    import { watch } from './bundler.mjs';
    let onBuilt;
    const has = (word) => readFileSync('out/main.js', 'utf8').includes(word);
    const built = (word) => new Promise((resolve) => (onBuilt = () => has(word) && resolve()));
    const first = built('first');
    const stop = await watch({ input }, () => onBuilt());
    await first;
    await editUntil(...edit, built('second'));
    await stop();
    report({});`);
  expect(await outcomeIn(app)).toBe('ran second, inlined');
});

test.each([
  ['Rollup', 'first.cache'],
  ['webpack', "{ type: 'filesystem' }"],
  ['Rspack', "{ type: 'persistent' }"],
])('%s with a warm cache', async (bundler, cache) => {
  const app = createApp(bundler, filesWith('first'));
  await app.script(`${EDITING}
    let first = {};
    first = await build({ input, config: { cache: ${cache} } });
    writeFileSync(...edit);
    await build({ input, config: { cache: ${cache} } });
    report({});`);
  expect(await outcomeIn(app)).toBe('ran second, inlined');
});

test("Vite's dev server", async () => {
  const { seen } = await createApp('Vite', filesWith('first')).script(`${EDITING}
    import { createServer } from 'vite';
    import wrapless from 'wrapless/vite';
    const settings = { middlewareMode: true, ws: false };
    const server = await createServer({ logLevel: 'error', plugins: [wrapless()], server: settings, ssr: { external: ['wrapless'] } });
    const load = async () => (await server.ssrLoadModule('/src/main.ts')).outcome;
    async function changed() {
      while (!(await load()).includes('second')) await new Promise((resolve) => setTimeout(resolve, 50));
      return load();
    }
    const seen = [await load(), await editUntil(...edit, changed())];
    await server.close();
    report({ seen });`);
  expect(seen).toEqual(['ran first, inlined', 'ran second, inlined']);
});

/** tsc says that it is watching just before it starts to. */
const LATE_OUTPUT = `
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = (text) => !!setTimeout(write, 50, text);`;

test.each([
  ['tspc', 6, [TSPC, '--watch'], TRANSFORMER],
  ['wrapless build', 7, [BIN, 'build', '--watch'], {}],
])('%s in watch mode', async (_, typescript, command, options) => {
  const project = createProject({ ...filesWith('first', options), 'late.cjs': LATE_OUTPUT }, { typescript });
  const next = watch(project, /Watching for/, '--require', './late.cjs', ...command);
  await next();
  project.write({ 'src/hooks.ts': hooksWith('second') });
  do await next();
  while (!project.read('out/hooks.js').includes('second'));
  expect(await outcomeIn(project)).toBe('ran second, inlined');
});

test.each(['tspc, ES modules', 'wrapless build on TypeScript 7', 'Babel 8 on TypeScript 7', 'Jest on TypeScript 7'])(
  '%s with a warm cache',
  async (name) => {
    const host = hosts[name];
    const project = createProject(
      filesWith('first', { ...host.compilerOptions?.({}), incremental: true }),
      host.project,
    );
    const sources = ['src/main.ts', 'src/barrel.ts', 'src/hooks.ts'];
    await host.build(project, sources, {});
    project.write({ 'src/hooks.ts': hooksWith('second') });
    await host.build(project, sources, {});
    expect((await (host.run?.(project, sources[0]) ?? outcomeIn(project))).trim()).toBe('ran second, inlined');
  },
);
