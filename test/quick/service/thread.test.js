import { expect, test } from 'vitest';
import { createProject } from '../../harness/project.js';
import { chain, leanConfig } from '../../harness/type-chain.js';

const FILES = {
  ...chain(),
  'src/entry.ts': "import './plain.js';\nimport './between.js';",
  'src/plain.ts': 'export const plain = 1;',
  'src/between.ts': "import './main.js';",
};

/** Runs statements in a process of their own, and gives the value that they return. */
async function run(body, { typescript = 7, files, flags = [] } = {}) {
  const script = `
    const { readFileSync, writeFileSync } = require('node:fs');
    const { setTimeout: sleep } = require('node:timers/promises');
    const threads = [];
    process.on('worker', (worker) => threads.push(worker));
    const { ThreadedCompiler } = require('./node_modules/wrapless/dist/cjs/service/src/index.js');
    let compiler = new ThreadedCompiler({});
    const fileAt = (name) => [require('node:path').resolve(name), readFileSync(name, 'utf8')];
    const examine = (name) => compiler.examine(...fileAt(name));
    const membersIn = ({ compiled }) => compiled.code.match(/(?<=^    )(one|two)(?=\\()/gm).join();
    const hasTypeScript = () => Object.keys(require.cache).some((path) => /typescript.(lib|dist)/.test(path));
    (async () => { ${body} })().then((value) => console.log(JSON.stringify(value)));`;
  const project = createProject({ ...FILES, ...files, 'script.cjs': script }, { typescript });
  return JSON.parse(await project.run(...flags, 'script.cjs'));
}

const EDIT = "writeFileSync('src/types/base.ts', readFileSync('src/types/base.ts', 'utf8').replace('one', 'two'));";

test.each([6, 7])('on TypeScript %i, other files are answered while the checker loads', async (typescript) => {
  const found = await run(
    `const site = examine('src/main.ts');
    const isAnsweredAtOnce = !(examine('src/plain.ts') instanceof Promise);
    const [first, again] = [await site, await examine('src/main.ts')];
    ${EDIT}
    const edited = compiler.examineNow(...fileAt('src/main.ts'));
    const members = [first, again, edited].map(membersIn);
    const hasSameGrounds = JSON.stringify(first.dependencies) === JSON.stringify(again.dependencies);
    return { isAnsweredAtOnce, members, hasSameGrounds, ...first.dependencies, isHere: hasTypeScript() };`,
    { typescript },
  );
  expect(found).toMatchObject({
    isAnsweredAtOnce: true,
    members: ['one', 'one', 'two'],
    hasSameGrounds: true,
    files: expect.arrayContaining([expect.stringMatching(/types\/base\.ts$/), expect.stringMatching(/index\.d\.ts$/)]),
    isHere: false,
  });
});

test('the checker starts at the first file that leads to a call site, unless that is in the cache', async () => {
  const counts = await run(`
    const counts = [];
    for (const name of ['src/plain.ts', 'src/entry.ts', 'src/main.ts', 'close', 'src/entry.ts', 'src/main.ts']) {
      if (name !== 'close') await examine(name);
      else {
        compiler.close();
        compiler = new ThreadedCompiler({});
      }
      await sleep(0);
      counts.push(threads.length);
    }
    return counts;`);
  expect(counts).toEqual([0, 1, 1, 1, 1, 1]);
});

test('answers that are awaited still come after a close, and one that is not keeps no process alive', async () => {
  const found = await run(`
    const site = examine('src/main.ts');
    compiler.close();
    const members = membersIn(await site);
    compiler = new ThreadedCompiler({ cache: false });
    examine('src/entry.ts');
    return [members, hasTypeScript()];`);
  expect(found).toEqual(['one', false]);
});

test('a thread that dies costs only time', async () => {
  const found = await run(`
    const site = examine('src/main.ts');
    await sleep(0);
    await threads[0].terminate();
    const first = await site;
    ${EDIT}
    return [membersIn(first), membersIn(await examine('src/main.ts')), threads.length];`);
  expect(found).toEqual(['one', 'two', 1]);
});

test('so does one that throws while the host is blocked', async () => {
  const files = { 'crash.cjs': "require('node:worker_threads').workerData.port.postMessage = () => { throw 0; };" };
  const body = `
    process.env.NODE_OPTIONS = '--require ./crash.cjs';
    const wait = Atomics.wait;
    let waited;
    Atomics.wait = (...args) => (waited = wait(...args));
    return [membersIn(compiler.examineNow(...fileAt('src/main.ts'))), waited];`;
  expect(await run(body, { files })).toEqual(['one', 'ok']);
});

test('an answer that was on its way when a change was told of is not used', async () => {
  const found = await run(`
    await examine('src/main.ts');
    const site = examine('src/main.ts');
    // The thread answers meanwhile.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
    ${EDIT}
    compiler.expectChanges();
    return membersIn(await site);`);
  expect(found).toBe('two');
});

test('where threads are forbidden, the checker runs in the main one', async () => {
  const permission = process.allowedNodeEnvironmentFlags.has('--permission') ? 'permission' : 'experimental-permission';
  const flags = [`--${permission}`, '--allow-fs-read=*', '--allow-fs-write=*', '--no-warnings'];
  const body = "return [membersIn(await examine('src/main.ts')), threads.length];";
  expect(await run(body, { typescript: 6, flags })).toEqual(['one', 0]);
});

test('a broken tsconfig comes back as a diagnostic', async () => {
  const files = { 'tsconfig.json': leanConfig({ target: 'none' }) };
  const body = "return (await examine('src/main.ts')).compiled.diagnostics.map(({ cause }) => cause);";
  expect(await run(body, { files })).toEqual([expect.stringContaining('--target')]);
});
