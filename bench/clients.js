// What `operations: true` costs on real clients: in the bundle, in the build, and for each operation.
import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { BIN } from '../test/harness/cli-hosts.js';
import layOutPackage from '../test/harness/global-setup.js';
import { projectOfWorkloads } from '../test/servers/harness/project.js';
import { startServers } from '../test/servers/harness/servers.js';

/** Those with the largest types. */
const CLIENTS = ['drizzle', 'ioredis', 'kysely', 'mongodb', 'mongoose', 'node-redis', 'octokit', 'postgres', 'stripe'];
const TRACINGS = ['bare', 'OpenTelemetry', 'wrapless'];
const [WARM_UP, BATCHES] = [60, 60];
const INSTRUMENTED = 'instrument(raw, [traced(tracer), { operations: true }])';

async function least(rounds, measure) {
  const figures = [];
  while (figures.length < rounds) figures.push(await measure());
  return Math.min(...figures);
}

async function withPackage(work) {
  const remove = layOutPackage();
  try {
    return await work();
  } finally {
    remove();
  }
}

/** In seconds: the check by `tsc`, and all of `wrapless build`. */
async function timesOf(project, rounds) {
  const check = await least(rounds, async () => {
    const printed = await project.run('node_modules/typescript/bin/tsc', '--noEmit', '--extendedDiagnostics');
    return Number(/Check time:\s*([\d.]+)s/.exec(printed)[1]);
  });
  const build = await least(rounds, async () => {
    const start = performance.now();
    await project.run(BIN, 'build');
    return (performance.now() - start) / 1000;
  });
  return [check, build];
}

async function rowFor(name, rounds) {
  const [project, file] = [projectOfWorkloads(6, [name]), `src/${name}.ts`];
  const flagged = await timesOf(project, rounds);
  const { code } = transformSync(project.read(`out/${name}.js`), { minify: true });
  project.write({ [file]: project.read(file).replace(INSTRUMENTED, 'raw') });
  const bare = await timesOf(project, rounds);
  const added = bare.map((time, index) => `${time.toFixed(1)} + ${Math.max(0, flagged[index] - time).toFixed(1)}`);
  return [name, Math.round(Buffer.byteLength(code) / 1000), ...added];
}

/** The rows of a table. */
export const measureTables = (rounds) =>
  withPackage(async () => {
    const rows = [['Client', 'Module, minified (KB)', 'Type check (s)', 'Build (s)']];
    for (const name of CLIENTS) rows.push(await rowFor(name, rounds));
    return rows;
  });

const answerOf = (child) =>
  new Promise((resolve, reject) => {
    const fail = () => reject(new Error('A process of the benchmark has ended.'));
    child.once('exit', fail).once('message', (answer) => {
      child.off('exit', fail);
      resolve(answer);
    });
  });

/** A system call's cost moves by more than a span's, so the processes take turns in short batches. Gives the medians. */
async function costsOf(project, client, rounds) {
  const children = TRACINGS.map((tracing) => fork(project.path('out/cost.js'), [client, tracing]));
  const times = children.map(() => []);
  try {
    await Promise.all(children.map(answerOf));
    for (let turn = 0; turn < WARM_UP + rounds * BATCHES; turn++) {
      for (const [index, child] of children.entries()) {
        child.send('go');
        times[index].push(await answerOf(child));
      }
    }
  } finally {
    for (const child of children) child.kill();
  }
  return times.map((all) => all.slice(WARM_UP).sort((a, b) => a - b)).map((all) => all[all.length >> 1].toFixed(1));
}

/** The rows of a table. */
export const measureOperations = (rounds) =>
  withPackage(async () => {
    const project = projectOfWorkloads(7, ['cost']);
    project.write({ 'src/cost.ts': readFileSync(new URL('clients/cost.ts', import.meta.url), 'utf8') });
    await project.run(BIN, 'build');
    const { ports, stop } = await startServers(['postgres', 'redis']);
    process.env.WRAPLESS_TEST_PORTS = JSON.stringify(ports);
    const rows = [['Client', 'Bare (µs)', "OpenTelemetry's instrumentation (µs)", '`traced` (µs)']];
    try {
      for (const client of ['pg', 'ioredis']) rows.push([client, ...(await costsOf(project, client, rounds))]);
    } finally {
      await stop();
    }
    return rows;
  });
