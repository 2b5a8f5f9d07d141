// Compiles the cases into test/released/<version>, which every later runtime must run.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const folder = join('test', 'released', JSON.parse(readFileSync('package.json', 'utf8')).version);
if (existsSync(folder)) {
  console.error(`${folder} exists, and released output is never rewritten. Raise the version first.`);
  process.exit(1);
}
const tspc = join('node_modules', 'ts-patch', 'bin', 'tspc.js');
execFileSync(process.execPath, [tspc, '-p', join('test', 'tsconfig.cases.json'), '--outDir', folder], {
  stdio: 'inherit',
});
