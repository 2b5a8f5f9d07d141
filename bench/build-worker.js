// One measurement of bench/build.js, in a process of its own whose folder is the project. Prints JSON.
import { execFileSync } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { baseTypes } from './build-project.js';

const require = createRequire(resolve('package.json'));
const [job, argument] = process.argv.slice(2);
const isWithUs = argument !== 'without';
const SITE = resolve('src', 'f0', 'service.ts');
const MEGABYTE = 2 ** 20;

const children = [];
subscribe('child_process', ({ process: child }) => children.push(child));
let hasThread = false;
subscribe('worker_threads', () => (hasThread = true));
const nativeChecker = () => children.find(({ spawnargs }) => spawnargs?.includes('--api'));

const sources = () =>
  readdirSync('src', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => resolve('src', name));

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The resident size of the native checker in megabytes, or 0 if there is none. */
function nativeMemory() {
  const pid = nativeChecker()?.pid;
  if (!pid) return 0;
  const run = (...command) => execFileSync(command[0], command.slice(1), { encoding: 'utf8' });
  if (process.platform === 'linux') return /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;
  if (process.platform !== 'win32') return run('ps', '-o', 'rss=', '-p', `${pid}`) / 1024;
  return run('tasklist', '/fi', `pid eq ${pid}`, '/fo', 'csv', '/nh').split('","').at(-1).replace(/\D/g, '') / 1024;
}

function heap() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / MEGABYTE;
}

/** The median time to build a call site again after its base interface has changed. */
async function rebuilds(build) {
  const times = [];
  for (let round = 0; round < 11; round++) {
    writeFileSync(join('src', 'base.ts'), baseTypes(`added${round}(): void;`));
    // As a watcher does, which waits for the write to end.
    await sleep(50);
    let code;
    times.push(await timed(async () => (code = await build())));
    if (isWithUs && !code.includes(`added${round}`)) throw new Error('The rebuild is stale');
  }
  writeFileSync(join('src', 'base.ts'), baseTypes());
  return times.sort((a, b) => a - b)[5];
}

/** Times the first build of this process, and then rebuilds, which a start with a warm cache goes without. */
async function buildAndRebuild(build, rebuild) {
  const first = await timed(build);
  const startedChecker = hasThread || !!nativeChecker();
  return { first, startedChecker, rebuild: argument === 'warm' ? 0 : await rebuild() };
}

const newCompiler = () =>
  new (require('./node_modules/wrapless/dist/cjs/service/src/index.js').Compiler)({ fallback: 'error', cache: false });

const otherPlugin = () => ({ visitor: {} });

function babel(...others) {
  const { transformFileSync } = require('@babel/core');
  const plugins = isWithUs ? ['wrapless/babel', ...others] : others;
  const build = (file) => transformFileSync(file, { presets: ['@babel/preset-typescript'], plugins }).code;
  return buildAndRebuild(
    () => sources().map(build),
    () => rebuilds(() => build(SITE)),
  );
}

const jobs = {
  babel,

  babelToCommonJs: () => babel('@babel/plugin-transform-modules-commonjs'),

  /** With a plugin that we do not know, even an idle one, Babel has to parse and walk the generated classes too. */
  babelWithOtherPlugin: () => babel(otherPlugin),

  async vite() {
    const { build, createServer } = await import(pathToFileURL(require.resolve('vite')));
    const config = () => ({
      configFile: false,
      logLevel: 'error',
      plugins: isWithUs ? [require('wrapless/vite')()] : [],
    });
    const lib = { entry: 'src/main.ts', formats: ['es'] };
    async function serve() {
      const server = await createServer({
        ...config(),
        server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
        optimizeDeps: { noDiscovery: true },
      });
      const { client } = server.environments;
      const request = async () => {
        client.moduleGraph.onFileChange(SITE.replaceAll('\\', '/'));
        return (await client.transformRequest('/src/f0/service.ts')).code;
      };
      await request();
      return rebuilds(request).finally(() => server.close());
    }
    return buildAndRebuild(() => build({ ...config(), build: { lib, write: false } }), serve);
  },

  /** Our share of any host's build: loading the compiler, and giving it every file. */
  async compiler() {
    const texts = sources().map((file) => [file, readFileSync(file, 'utf8')]);
    const before = heap();
    let compiler;
    let sites = 0;
    const time = await timed(() => {
      compiler = newCompiler();
      for (const [file, text] of texts) sites += compiler.compile(file, text)?.sites.length ?? 0;
    });
    const memory = heap() - before + nativeMemory();
    compiler.close();
    const startedChecker = Object.keys(require.cache).some((path) => /node_modules.typescript./.test(path));
    return { time, memory, sites, files: texts.length, startedChecker };
  },

  /** Megabytes held at each fifth of a run of rebuilds. */
  memory() {
    const compiler = newCompiler();
    const text = readFileSync(SITE, 'utf8');
    const samples = { node: [], native: [] };
    for (let round = 1; round <= argument; round++) {
      writeFileSync(join('src', 'base.ts'), baseTypes(`added${round}(): void;`));
      // Every other time, the host's text is not the one on disk.
      const { code } = compiler.compile(SITE, round % 2 ? `${text}// ${round}` : text);
      if (!code.includes(`added${round}(`)) throw new Error('The rebuild is stale');
      if (round % (argument / 5) > 0) continue;
      samples.node.push(heap());
      samples.native.push(nativeMemory());
    }
    writeFileSync(join('src', 'base.ts'), baseTypes());
    return samples;
  },
};

console.log(JSON.stringify(await jobs[job]()));
