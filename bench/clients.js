// What `operations: true` costs on real clients: in the bundle, in the build, and for each operation.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { BIN } from '../test/harness/cli-hosts.js';
import layOutPackage from '../test/harness/global-setup.js';
import { projectOfWorkloads } from '../test/servers/harness/project.js';
import { startServers } from '../test/servers/harness/servers.js';

/** Those with the largest types. */
const CLIENTS = ['drizzle', 'ioredis', 'kysely', 'mongodb', 'mongoose', 'node-redis', 'octokit', 'postgres', 'stripe'];
const TRACINGS = ['bare', 'OpenTelemetry', 'wrapless'];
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
      for (const client of ['pg', 'ioredis']) {
        const row = [client];
        for (const tracing of TRACINGS)
          row.push(
            (await least(rounds, async () => Number(await project.run('out/cost.js', client, tracing)))).toFixed(1),
          );
        rows.push(row);
      }
    } finally {
      await stop();
    }
    return rows;
  });
