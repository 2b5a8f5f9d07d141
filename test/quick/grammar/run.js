// A long run: npm run test:grammar -- [--sites N] [--seed N] [--jobs N] [--examples N] [--typescript N]
// To compare a program that a failure has printed: npm run test:grammar -- --replay program.ts
import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import setup from '../../harness/global-setup.js';
import { Comparison } from './comparison.js';
import { describeFailure, explain, grouped, SITES_PER_FILE, survey } from './survey.js';

const DEFAULTS = { sites: 5000, seed: process.env.WRAPLESS_SEED ?? 1, jobs: 1, examples: 1, typescript: 7, job: 0 };

function readArguments() {
  const options = Object.fromEntries([...Object.keys(DEFAULTS), 'replay'].map((name) => [name, { type: 'string' }]));
  const { replay, ...given } = parseArgs({ options }).values;
  const numbers = Object.entries({ ...DEFAULTS, ...given }).map(([name, text]) => {
    const least = name === 'sites' || name === 'jobs' ? 1 : 0;
    if (!/^\d+$/.test(text) || text < least) throw new Error(`--${name} must be a whole number of at least ${least}`);
    return [name, Number(text)];
  });
  return { replay, ...Object.fromEntries(numbers) };
}

const { sites, seed, jobs, job, examples, typescript, replay } = readArguments();

/** Each job takes every file whose number leaves its own as the remainder. */
function surveyShare(comparison) {
  const files = Array.from({ length: Math.ceil(sites / SITES_PER_FILE) }, (_, index) => index);
  const share = files.filter((index) => index % jobs === job);
  return survey(comparison, seed, share, (found) => {
    console.error(`job ${job}: ${found.sites} sites, ${found.failures.length} failing`);
  });
}

const surveyInChild = (number) =>
  new Promise((resolve, reject) => {
    const child = fork(fileURLToPath(import.meta.url), [...process.argv.slice(2), `--job=${number}`]);
    child.on('message', resolve).on('close', (code) => reject(new Error(`job ${number} ended with ${code}`)));
  });

async function surveyAll(comparison) {
  const start = performance.now();
  const others = Array.from({ length: jobs - 1 }, (_, index) => surveyInChild(index + 1));
  const shares = await Promise.all([...others, surveyShare(comparison)]);
  const total = (name) => shares.reduce((sum, share) => sum + share[name], 0);
  const percent = (part, whole) => `${((100 * total(part)) / total(whole)).toFixed(1)}%`;
  const failures = shares.flatMap((share) => share.failures);
  const seconds = (performance.now() - start) / 1000;
  const groups = grouped(failures);
  for (const list of groups.values()) {
    for (const failure of list.slice(0, examples)) console.log(await explain(comparison, failure));
  }
  console.log(`Seed ${seed}: ${total('sites')} sites in ${seconds.toFixed(0)} s, of which ${failures.length} failed.`);
  console.log(
    `Inlined: ${percent('inlinedHooks', 'hooks')} of hooks, in ${percent('inlinedSites', 'sites')} of sites.`,
  );
  for (const [group, { length }] of groups) console.log(`${String(length).padStart(7)}  ${group}`);
  return failures.length;
}

async function replayFile(comparison) {
  const text = readFileSync(replay, 'utf8');
  const failures = await comparison.failuresOf(text);
  for (const failure of failures)
    console.log(`=== ${failure.build}: ${failure.kind}\n${describeFailure(text, failure)}`);
  if (failures.length === 0) console.log('Every build behaves as the uncompiled program does.');
  return failures.length;
}

const cleanUp = job === 0 ? setup() : undefined;
const comparison = new Comparison({ typescript });
try {
  if (job > 0) process.send(await surveyShare(comparison), () => process.disconnect());
  else if ((await (replay ? replayFile : surveyAll)(comparison)) > 0) process.exitCode = 1;
} finally {
  comparison.close();
  cleanUp?.();
}
