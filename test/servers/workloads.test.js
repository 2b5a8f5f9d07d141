// Real clients against real servers: bare, and with `operations: true`, compiled and not.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { BIN } from '../harness/cli-hosts.js';
import { root } from '../harness/project.js';
import { projectOfWorkloads, workloads } from './harness/project.js';

const TSC = 'node_modules/typescript/bin/tsc';
const FIRST_SEVEN = ['got', 'grpc', 'ioredis', 'kysely', 'mongodb', 'octokit', 'pg'];
/** Those whose types are hardest on the checker. */
const LARGE_TYPES = ['kysely', 'node-redis', 'octokit', 'postgres'];

/** The steps in which an operation gets no right span. Each is a case that the docs list. */
const MISSED = {
  ioredis: ['a failure given as a value'],
  pg: ['a cursor', 'a cursor', 'a cursor'],
  postgrest: ['a failure given as a value'],
  sequelize: ['a row in a list'],
};

let project;
let classic;
const runs = {};

beforeAll(async () => {
  project = projectOfWorkloads(7);
  classic = projectOfWorkloads(6, LARGE_TYPES).node(BIN, 'build', '--fallback', 'error');
  const run = async (folder, mode) => JSON.parse(await project.run(`${folder}/harness/run.js`, mode, ...workloads));
  const built = project.node(BIN, 'build', '--fallback', 'error');
  await project.run(TSC, '--noCheck', '--outDir', 'plain');
  // One after the other, since they use the same tables.
  runs.bare = await run('plain', 'bare');
  runs['not compiled'] = await run('plain', 'traced');
  expect(await built).toMatchObject({ status: 0, output: expect.not.stringMatching(/WL\d{4}/) });
  runs.compiled = await run('out', 'traced');
});

const rightIn = ({ operations, missed }) => operations - missed.length;
const total = (numbers) => numbers.reduce((sum, each) => sum + each, 0);

describe.each(['compiled', 'not compiled'])('%s', (mode) => {
  describe.each(workloads)('%s', (name) => {
    test('gives the results of the bare client', () => {
      const { results } = runs[mode].scores[name];
      expect(results).toEqual(runs.bare.scores[name].results);
      expect(Object.values(results)).not.toContain("'hangs'");
    });

    test('gives each operation a span of its length and outcome', () => {
      const { missed, spans } = runs[mode].scores[name];
      expect(missed, JSON.stringify(spans, null, 1)).toEqual(MISSED[name] ?? []);
    });
  });

  test('leaves no rejection unhandled', () => expect(runs[mode].unhandled).toEqual([]));

  test('the first seven clients have 62 right spans or more, and 12 needless ones or fewer', () => {
    const scores = FIRST_SEVEN.map((name) => runs[mode].scores[name]);
    expect(total(scores.map(({ operations }) => operations))).toBe(68);
    expect(total(scores.map(rightIn))).toBeGreaterThanOrEqual(62);
    expect(total(scores.map(({ needless }) => needless.length))).toBeLessThanOrEqual(12);
  });
});

test.each(workloads)('%s compiles to a table, of 200 KB or less', (name) => {
  const { code } = transformSync(project.read(`out/${name}.js`), { minify: true });
  expect(code).toContain('_withTable');
  expect(Buffer.byteLength(code)).toBeLessThanOrEqual(200_000);
});

test('TypeScript 6 checks and compiles the largest types too', async () =>
  expect(await classic).toMatchObject({ status: 0, output: expect.not.stringMatching(/WL\d{4}/) }));

test('the table in the docs says what was seen (write it with `npm run test:servers -- -u`)', async () => {
  const rows = workloads.map((name) => {
    const [compiled, plain] = [runs.compiled.scores[name], runs['not compiled'].scores[name]];
    const share = (score) => `${rightIn(score)} of ${score.operations}`;
    const others = [...new Set(compiled.needless)].map((span) => `\`${span}\``).join(', ');
    return [name, share(compiled), share(plain), others && `${compiled.needless.length}: ${others}`];
  });
  const head = ['Client', 'Right, compiled', 'Right, not compiled', 'Other spans'];
  const table = [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`.replace('|  |', '| |'));
  const page = join(root, 'docs', 'clients.md');
  const filled = readFileSync(page, 'utf8').replace(
    /(?<=<!-- clients -->\n)[\s\S]*?(?=<!-- end -->)/,
    `${table.join('\n')}\n`,
  );
  expect(filled).toContain(table[0]);
  await expect(filled).toMatchFileSnapshot(page);
});
