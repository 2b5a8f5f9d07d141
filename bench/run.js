// `npm run bench`: measures, prints tables, and with --write puts them and the chart in docs/.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { parseArgs } from 'node:util';
import { hostRows, measureBuilds } from './build.js';
import { DETAILS, QUESTIONS } from './call-rows.js';
import { compileContenders, measureCalls } from './calls.js';
import { drawChart } from './chart.js';
import { bundleSizes, SIZE_TARGETS } from './size.js';
import { measureTypes } from './types.js';

const PARTS = ['calls', 'sizes', 'builds', 'types', 'tables', 'operations', 'arguments'];
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    engine: { type: 'string', multiple: true, default: [] },
    only: { type: 'string', multiple: true, default: [] },
    rounds: { type: 'string', default: '1' },
    write: { type: 'boolean' },
  },
});
const rounds = Number(flags.rounds);
if (!(rounds >= 1) || positionals.some((part) => !PARTS.includes(part)) || (flags.write && flags.only.length > 0)) {
  console.error(
    `Usage: npm run bench -- [${PARTS.join('] [')}] [--engine PATH]... [--rounds N] [--write | --only TEXT...]`,
  );
  process.exit(2);
}

function engineAt(path) {
  const { stdout } = spawnSync(path, ['--version'], { encoding: 'utf8' });
  const version = stdout?.trim();
  return (
    version && {
      path,
      isV8: version.startsWith('v'),
      name: version.startsWith('v') ? `Node ${version.slice(1)}` : `Bun ${version}`,
    }
  );
}

/** This Node, `node24` and `bun` if they are on the path, and each --engine. */
function findEngines() {
  const missing = flags.engine.find((path) => !engineAt(path));
  if (missing) throw new Error(`--engine ${missing} does not run`);
  const found = [process.execPath, 'node24', ...flags.engine, 'bun'].map(engineAt).filter(Boolean);
  return [...new Map(found.map((engine) => [engine.name, engine])).values()];
}

const table = (rows) =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |`).join('\n');
const docsFile = (name) => new URL(`../docs/${name}`, import.meta.url);
const figure = (value) => value.toFixed(value < 100 ? 1 : 0);

function chart(engine, figureOf) {
  const bars = [
    ['Direct call', 'direct'],
    ['Class written by hand', 'hand'],
    ['wrapless', 'wrap'],
    ['By hand, with a hook', 'handCapturing'],
    ['wrapless, with a hook', 'before'],
    ['shimmer, with a hook', 'shimmer'],
    ['wrapless, not compiled', 'fallback'],
    ['delegates', 'delegates'],
    ['Proxy that caches its functions', 'cachingProxy'],
    ['Proxy', 'proxy'],
  ].map(([label, contender]) => ({ label, value: figureOf('call', contender), isOurs: label.startsWith('wrapless') }));
  return drawChart('Time for one method call', `${engine.name}. Shorter is better.`, bars);
}

function describeTarget(target = '') {
  if (typeof target !== 'object') return target;
  return Object.entries(target)
    .map(([family, ratio]) => `${ratio} on ${family}`)
    .join(', ');
}

/** The tables of calls, with the rows whose name or title has every word of some --only. */
function chosenTables() {
  const filters = flags.only.map((text) => text.toLowerCase().split(/\s+/));
  const isChosen = (text) =>
    filters.length === 0 || filters.some((words) => words.every((word) => text.includes(word)));
  const tables = [...Object.values(QUESTIONS), ...DETAILS]
    .map(({ title, rows }) => ({ title, rows: rows.filter(([name]) => isChosen(`${title} ${name}`.toLowerCase())) }))
    .filter(({ rows }) => rows.length > 0);
  if (tables.length === 0) throw new Error(`No row of bench/call-rows.js matches --only ${flags.only.join(', ')}`);
  return tables;
}

/** What the page gets in place of a part's whole report. */
const written = {};

/** It needs the clients, which only `npm run bench:clients` installs. */
const clients = () => import('./clients.js');

const measurers = {
  tables: async () => table(await (await clients()).measureTables(rounds)),
  operations: async () => table(await (await clients()).measureOperations(rounds)),
  arguments: async () => table((await import('./arguments.js')).measureArguments(rounds)),
  types: () => table(measureTypes(rounds)),
  calls() {
    const grid = chosenTables();
    const measured = grid.flatMap(({ rows }) => rows);
    compileContenders(measured);
    const engines = findEngines();
    const figures = engines.map((engine) => {
      console.error(`Measuring calls on ${engine.name}…`);
      return measureCalls(engine, measured, rounds);
    });
    if (flags.write) writeFileSync(docsFile('calls.svg'), chart(engines[0], figures[0]));
    const line = ([name, work, ours, peer, target]) => [
      name,
      describeTarget(target),
      ...figures.map((figureOf, index) => {
        const ratio = figureOf(work, ours) / figureOf(work, peer);
        const shown = ratio.toFixed(ratio < 2 ? 2 : 1);
        const limit = typeof target === 'object' ? target[engines[index].isV8 ? 'V8' : 'Bun'] : target;
        return `${Number(shown) > limit ? `**${shown}**` : shown} (${figure(figureOf(work, ours))})`;
      }),
    ];
    const tableOf = ({ title, rows }) =>
      table([[title, 'Target', ...engines.map(({ name }) => name)], ...rows.map(line)]);
    if (flags.write) for (const [place, question] of Object.entries(QUESTIONS)) written[place] = tableOf(question);
    return grid.map(tableOf).join('\n\n');
  },
  async sizes() {
    const rows = Object.entries(await bundleSizes()).map(([name, { minified, bytes }]) => {
      const target = SIZE_TARGETS[name];
      return [name, minified, bytes > target ? `**${bytes}**` : bytes, target ?? ''];
    });
    return table([['Bundle', 'Minified', 'Gzipped', 'Target'], ...rows]);
  },
  builds: () => table(hostRows(measureBuilds({ rows: ['vite', 'babel'], rounds }))),
};

const sections = { machine: `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()}.` };
console.log(sections.machine);
for (const part of positionals.length > 0 ? positionals : ['calls', 'sizes']) {
  sections[part] = await measurers[part]();
  console.log(`\n${sections[part]}`);
}

if (flags.write) {
  const page = readFileSync(docsFile('performance.md'), 'utf8');
  const filled = page.replace(/<!-- (\w+) -->\n[\s\S]*?<!-- end -->/g, (whole, part) =>
    (written[part] ?? sections[part]) ? `<!-- ${part} -->\n${written[part] ?? sections[part]}\n<!-- end -->` : whole,
  );
  writeFileSync(docsFile('performance.md'), filled);
}
