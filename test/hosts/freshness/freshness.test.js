import { dirname } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { internals } from '../../harness/type-chain.js';
import { edit, FILES, MAY_BECOME_GLOBAL, randomProject, requestsIn, variantOf } from './random-project.js';

// To search further: FRESHNESS_RUNS=100 FRESHNESS_SEED=7 npm test -- freshness
const SETTINGS = { numRuns: Number(process.env.FRESHNESS_RUNS ?? 1), seed: Number(process.env.FRESHNESS_SEED ?? 1) };

const names = Object.keys(FILES);
const choice = fc.noBias(fc.nat(1000));
const editable = names.filter((name) => FILES[name].length > 1);
const forEach = (keys, arbitrary) => fc.record(Object.fromEntries(keys.map((key) => [key, arbitrary])));

/** A first choice for each file, then one edit to each, in any order. */
const histories = fc.tuple(
  forEach(names, choice),
  fc.shuffledSubarray(editable, { minLength: editable.length }),
  forEach(editable, fc.record({ skipped: choice, keepsTime: fc.boolean(), isRunningFirst: fc.boolean() })),
);

const outputOf = (compiled) => [compiled?.code, compiled?.edits, compiled?.diagnostics.map(({ cause }) => cause)];

/** A new checker that sees every file: no cache, no prefilter, and nothing from an earlier build. */
function coldBuild(project) {
  const { Workspace, compileIn } = internals();
  const workspace = new Workspace(false);
  try {
    return requestsIn(project).map(([file, text]) => {
      const owner = workspace.projectFor(project.path(file));
      return outputOf(compileIn(owner, owner.viewOf(project.path(file), text), project.path(file), {}));
    });
  } finally {
    workspace.close();
  }
}

const examine = (compiler, project) =>
  requestsIn(project).map(([file, text]) => compiler.examine(project.path(file), text));

/** A new service has nothing in common with the running one but the cache on disk. */
function warmBuild(project) {
  const compiler = new (internals().Compiler)({});
  try {
    return examine(compiler, project).map(({ compiled }) => outputOf(compiled));
  } finally {
    compiler.close();
  }
}

async function buildInNewProcess(project) {
  const script = `
    const compiler = require('wrapless/compiler').createCompiler();
    console.log(JSON.stringify(${JSON.stringify(requestsIn(project))}.map((each) => compiler.transform(...each).code)));`;
  return JSON.parse(await project.run('--input-type=commonjs', '-e', script));
}

/** Whether a host that watches these would hear of a change to a path. */
function covers({ files, missing, folders }, project, file) {
  const path = project.path(file);
  const viaLink = project.path('node_modules', file);
  const isNamed = [...files, ...missing].some(
    (each) => each === path || each === viaLink || each.startsWith(`${path}/`),
  );
  return isNamed || missing.some((each) => path.startsWith(`${each}/`)) || isListed(path, folders);
}
const isListed = (path, folders) => path.endsWith('.d.ts') && folders.some((each) => dirname(path).startsWith(each));

test.each([6, 7])(
  'on TypeScript %i, no history of edits makes a result differ from a cold build',
  async (typescript) => {
    const outputs = new Set();
    const property = fc.asyncProperty(histories, async ([choices, order, edits]) => {
      const project = randomProject(choices, typescript);
      const running = new (internals().Compiler)({});
      const threaded = new (internals().ThreadedCompiler)({ cache: project.path('node_modules/.cache/threaded') });
      try {
        let before = examine(running, project);
        for (const file of order) {
          const { skipped, keepsTime, isRunningFirst } = edits[file];
          const step = `the edit to ${file}`;
          edit(project, file, variantOf(file, choices[file] + 1 + (skipped % (FILES[file].length - 1))), keepsTime);
          const early = isRunningFirst ? undefined : warmBuild(project);
          const after = examine(running, project);
          const cold = coldBuild(project);
          expect(
            after.map(({ compiled }) => outputOf(compiled)),
            `the running service after ${step}`,
          ).toEqual(cold);
          const answers = await Promise.all(examine(threaded, project));
          expect(
            answers.map(({ compiled }) => outputOf(compiled)),
            `the service with a thread after ${step}`,
          ).toEqual(cold);
          expect(early ?? warmBuild(project), `the cache after ${step}`).toEqual(cold);
          for (const [at, { compiled, dependencies }] of before.entries()) {
            const hasChanged = JSON.stringify(outputOf(compiled)) !== JSON.stringify(cold[at]);
            if (hasChanged && !MAY_BECOME_GLOBAL.includes(file))
              expect(covers(dependencies, project, file), `the dependencies of request ${at} before ${step}`).toBe(
                true,
              );
            outputs.add(cold[at][0]);
          }
          before = after;
        }
        const codes = requestsIn(project).map(([file, text]) => running.transform(project.path(file), text).code);
        expect(await buildInNewProcess(project)).toEqual(codes);
      } finally {
        running.close();
        threaded.close();
      }
    });
    await fc.assert(property, { ...SETTINGS, seed: SETTINGS.seed * 10 + typescript, endOnFailure: true });
    expect(outputs.size, 'different outputs that were compared').toBeGreaterThan(15);
  },
);
