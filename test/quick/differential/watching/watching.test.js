// A program sees the same on a watched client as on the bare one, and the work of each handle is still reported.
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildWith, hosts, noCompiler } from '../../../harness/hosts.js';
import { clients, sourceOf } from './clients.js';
import { steps, traceOf } from './steps.js';

const seed = Number(process.env.WRAPLESS_SEED ?? 1);
const numRuns = 25 * Number(process.env.WRAPLESS_ROUNDS ?? 1);
const generated = fc.sample(clients, { seed, numRuns: 30 });
const files = Object.fromEntries(generated.map((client, index) => [`src/client${index}.ts`, sourceOf(client)]));

describe.each([
  ['compiled', hosts['wrapless build on TypeScript 7']],
  ['not compiled', noCompiler()],
])('%s', (mode, host) => {
  let project;
  beforeAll(async () => {
    project = await buildWith(host, files);
  });

  test.each(generated.map((client, index) => [index, client]))('client %i: %j', async (index) => {
    const file = `out/client${index}.js`;
    expect(project.read(file).includes('_withTable')).toBe(mode === 'compiled');
    const module = createRequire(project.path(file))(project.path(file));
    const property = fc.asyncProperty(steps, async (sequence) => {
      expect(await traceOf(module, sequence, false)).toEqual(await traceOf(module, sequence, true));
    });
    await fc.assert(property, { seed: seed + index, numRuns });
  });
});
