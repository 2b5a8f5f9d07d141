import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));

/** What `tspc` is told for each build of the contenders. */
const BUILDS = {
  default: ['-p', folder],
  es2017: ['-p', folder, '--target', 'es2017'],
  unchecked: ['-p', join(folder, 'tsconfig.unchecked.json')],
};

const buildOf = (contender) => contender.split(' ')[1] ?? 'default';

/** Makes the builds that these rows need. */
export function compileContenders(rows) {
  const tspc = join(folder, '..', 'node_modules', 'ts-patch', 'bin', 'tspc.js');
  for (const build of new Set(rows.flatMap(([, , ours, peer]) => [buildOf(ours), buildOf(peer)])))
    execFileSync(process.execPath, [tspc, ...BUILDS[build], '--outDir', join(folder, 'out', build)], {
      stdio: 'inherit',
    });
}

function measureOnce(engine, work, contender) {
  const [name] = contender.split(' ');
  const flags = engine.isV8 ? ['--expose-gc'] : [];
  return Number(
    execFileSync(engine.path, [...flags, join(folder, 'out', buildOf(contender), 'measure.js'), work, name], {
      encoding: 'utf8',
    }),
  );
}

/**
 * Measures each contender in a process of its own, `rounds` times in turn, and keeps its best figure,
 * since noise only ever adds time. Returns a function from the work and the contender to that figure.
 */
export function measureCalls(engine, rows, rounds) {
  const pairs = new Set(rows.flatMap(([, work, ours, peer]) => [`${work}/${ours}`, `${work}/${peer}`]));
  const best = new Map();
  for (let round = 0; round < rounds; round++) {
    for (const pair of pairs)
      best.set(pair, Math.min(best.get(pair) ?? Number.POSITIVE_INFINITY, measureOnce(engine, ...pair.split('/'))));
  }
  return (work, contender) => best.get(`${work}/${contender}`);
}
