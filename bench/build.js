// What wrapless adds to a build. Run it alone: node bench/build.js [ROW ...], with the rows of ROWS below.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeProject } from './build-project.js';

const WORKER = fileURLToPath(new URL('build-worker.js', import.meta.url));

const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });

/** Runs a job of the worker in a project. */
export const measure = (dir, ...args) => JSON.parse(node(dir, '--expose-gc', WORKER, ...args));

/** The time that a whole process takes. */
function timed(dir, ...args) {
  const start = performance.now();
  node(dir, ...args);
  return { first: performance.now() - start };
}

const WRAPLESS = join('node_modules', 'wrapless', 'dist', 'esm', 'cli', 'src', 'bin.js');
const clearCache = (dir) => rmSync(join(dir, 'node_modules', '.cache'), { recursive: true, force: true });

const tspc = (dir, side) =>
  timed(dir, join('node_modules', 'ts-patch', 'bin', 'tspc.js'), '-p', side === 'with' ? 'tsconfig.with.json' : '.');

/** The least of each figure over some runs: noise only ever adds. */
const best = (runs) =>
  Object.fromEntries(
    Object.entries(runs[0]).map(([name, value]) => [
      name,
      typeof value === 'number' ? Math.min(...runs.map((run) => run[name])) : value,
    ]),
  );

/** The two sides take turns, so that a slow spell of the machine meets both. */
function compare(rounds, run, sides = ['without', 'with']) {
  const runs = Array.from({ length: rounds }, () => sides.map(run));
  return Object.fromEntries(sides.map((side, index) => [side, best(runs.map((each) => each[index]))]));
}

/** A host without wrapless, with no cache and with a warm one, beside the type check that it is measured by. */
function compareHost(host, dir, rounds) {
  function run(side) {
    if (side === 'tsc') return timed(dir, join('node_modules', 'typescript', 'bin', 'tsc'), '--noEmit');
    if (side === 'cold') clearCache(dir);
    // The rebuilds have changed what the cache holds.
    if (side === 'warm') measure(dir, host, side);
    return measure(dir, host, side);
  }
  return compare(rounds, run, ['tsc', 'without', 'cold', 'warm']);
}

/** The second run of a program of seven files, with one call site. Both loaders keep what they compiled. */
function compareLoaders(dir, rounds) {
  const run = (loader) => timed(dir, '--import', loader, join('src', 'main.ts'));
  const loaders = ['tsx', 'wrapless/register'];
  loaders.forEach(run);
  return compare(5 * rounds, run, loaders);
}

/** `wrapless build` under `incremental`: the first build, one with no change, and one after an edit to one model. */
function compareIncremental(dir, rounds) {
  function run(side) {
    if (side === 'first') clearCache(dir);
    if (side === 'edited') appendFileSync(join(dir, 'src', 'f0', 'model.ts'), '\n');
    return timed(dir, WRAPLESS, 'build', '-p', 'tsconfig.incremental.json');
  }
  return compare(rounds, run, ['first', 'unchanged', 'edited']);
}

const ROWS = {
  tspc: (project, rounds) => compare(rounds + 1, (side) => tspc(project(200, 6), side)),
  babel: (project, rounds) => compareHost('babel', project(200, 7), rounds),
  babelToCommonJs: (project, rounds) => compareHost('babelToCommonJs', project(200, 7), rounds),
  babelWithOtherPlugin: (project, rounds) => compareHost('babelWithOtherPlugin', project(200, 7), rounds),
  vite: (project, rounds) => compareHost('vite', project(200, 7), rounds),
  loader: (project, rounds) => compareLoaders(project(1, 7), rounds),
  incremental: (project, rounds) => compareIncremental(project(200, 7), rounds),
  noCallSite: (project, rounds) =>
    best(Array.from({ length: rounds }, () => measure(project(200, 7, false), 'compiler'))),
  tenTimes: (project, rounds) =>
    Object.fromEntries(
      [6, 7].map((typescript) => [
        typescript,
        compare(
          Math.min(rounds, 2),
          (size) => measure(project(size === 'small' ? 200 : 2000, typescript), 'compiler'),
          ['small', 'large'],
        ),
      ]),
    ),
  memory: (project) => ({
    7: measure(project(2, 7), 'memory', '1000'),
    6: measure(project(2, 6, true, true), 'memory', '1000'),
  }),
};

/**
 * The figures for some rows or all: times in milliseconds, memory in megabytes. The project has 1,000 files
 * with 200 call sites. `tenTimes` and `memory` are by TypeScript's major version.
 */
export function measureBuilds({ rows = Object.keys(ROWS), rounds = 3 } = {}) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'wrapless-bench-')));
  const projects = new Map();
  function project(features, typescript, hasCallSites = true, isLean = false) {
    const name = [features, typescript, hasCallSites, isLean].join('-');
    if (!projects.has(name))
      projects.set(name, writeProject(join(scratch, name), { features, typescript, hasCallSites, isLean }));
    return projects.get(name);
  }
  try {
    return Object.fromEntries(rows.map((row) => [row, ROWS[row](project, rounds)]));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const ms = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
const ratio = (a, b) => `${(a / b).toFixed(2)}×`;

function describeHost(name, { tsc, without, cold, warm }) {
  const added = ({ first }) => `${ms(first - without.first)} more: ${ratio(first - without.first, tsc.first)} tsc`;
  return [
    `${name}: ${ms(without.first)} without wrapless, beside ${ms(tsc.first)} for tsc`,
    `${name}, no cache: ${added(cold)}`,
    `${name}, warm cache: ${added(warm)}, ${warm.startedChecker ? 'but a' : 'no'} checker started`,
    `${name}, rebuild: ${ms(cold.rebuild - without.rebuild)} more`,
  ];
}

const LINES = {
  tspc: ({ without, with: { first } }) => [
    `tspc: ${ms(without.first)} without, ${ms(first)} with: ${ratio(first, without.first)}`,
  ],
  babel: (figures) => describeHost('Babel', figures),
  babelToCommonJs: (figures) => describeHost('Babel to CommonJS', figures),
  babelWithOtherPlugin: (figures) => describeHost('Babel with another plugin', figures),
  vite: (figures) => describeHost('Vite', figures),
  loader: ({ tsx, 'wrapless/register': { first } }) => [
    `The loader's second run: ${ms(first)}, beside ${ms(tsx.first)} for tsx: ${ratio(first, tsx.first)}`,
  ],
  incremental: ({ first, unchanged, edited }) => [
    `wrapless build, incremental: ${ms(first.first)} at first, ${ms(unchanged.first)} with no change, ` +
      `${ms(edited.first)} after an edit`,
  ],
  noCallSite: ({ time, files, startedChecker }) => [
    `No call site: ${(time / files).toFixed(3)} ms a file, ${startedChecker ? 'but a' : 'no'} checker started`,
  ],
  tenTimes: (figures) =>
    Object.entries(figures).map(
      ([version, { small, large }]) =>
        `Ten times the size, TypeScript ${version}: ${ms(small.time)} to ${ms(large.time)}: ${ratio(large.time, small.time)}; ` +
        `${small.memory.toFixed(0)} to ${large.memory.toFixed(0)} MB: ${ratio(large.memory, small.memory)}`,
    ),
  memory: (figures) =>
    Object.entries(figures).flatMap(([version, samples]) =>
      Object.entries(samples)
        .filter(([, sizes]) => sizes[0] > 0)
        .map(
          ([where, sizes]) =>
            `Every 200 rebuilds, TypeScript ${version}, ${where}: ${sizes.map((each) => each.toFixed(1)).join(', ')} MB`,
        ),
    ),
};

/** The rows of a table of what wrapless adds to Vite and to Babel. A figure that misses its target is bold. */
export function hostRows({ vite, babel }) {
  const rows = Object.entries({ Vite: vite, Babel: babel }).map(([name, { tsc, without, cold, warm }]) => {
    const added = ({ first }, target) => {
      const shown = ratio(first - without.first, tsc.first);
      return `${Number.parseFloat(shown) > target ? `**${shown}**` : shown} (${ms(first - without.first)})`;
    };
    return [name, ms(without.first), added(cold, 2), added(warm, 0.6), ms(cold.rebuild - without.rebuild)];
  });
  return [['Host', 'Without wrapless', 'No cache (target 2×)', 'Warm cache (target 0.6×)', 'A rebuild'], ...rows];
}

/** The figures as lines of text. */
const describeBuilds = (figures) => Object.entries(figures).flatMap(([row, each]) => LINES[row](each));

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const asked = process.argv.slice(2);
  const unknown = asked.find((row) => !Object.hasOwn(ROWS, row));
  if (unknown) throw new Error(`There is no row '${unknown}'. The rows are ${Object.keys(ROWS).join(', ')}`);
  console.log(describeBuilds(measureBuilds(asked.length > 0 ? { rows: asked } : {})).join('\n'));
}
