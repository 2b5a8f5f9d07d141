import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));

export function compileContenders() {
  const tspc = join(folder, '..', 'node_modules', 'ts-patch', 'bin', 'tspc.js');
  for (const target of ['es2022', 'es2017']) {
    execFileSync(process.execPath, [tspc, '-p', folder, '--target', target, '--outDir', join(folder, 'out', target)], {
      stdio: 'inherit',
    });
  }
}

function measureOnce(engine, work, contender) {
  const [name, target = 'es2022'] = contender.split(' ');
  const flags = engine.isV8 ? ['--expose-gc'] : [];
  return Number(
    execFileSync(engine.path, [...flags, join(folder, 'out', target, 'measure.js'), work, name], { encoding: 'utf8' }),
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
