// Compiles the cases into test/released/<version>, which every later runtime must run.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { caseFiles } from '../test/harness/cases.js';
import { tsconfig } from '../test/harness/project.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const folder = join('test', 'released', JSON.parse(readFileSync('package.json', 'utf8')).version);
if (existsSync(folder)) {
  console.error(`${folder} exists, and released output is never rewritten. Raise the version first.`);
  process.exit(1);
}

const scratch = join('.scratch', 'release');
const options = { removeComments: true, plugins: [{ transform: '../../dist/cjs/transformer.js' }] };
// The toolkit needs no compiler.
const config = tsconfig(options, { exclude: ['src/toolkit.ts'] });
try {
  for (const [name, text] of Object.entries({ ...caseFiles, 'tsconfig.json': config })) {
    mkdirSync(dirname(join(scratch, name)), { recursive: true });
    writeFileSync(join(scratch, name), text);
  }
  const tspc = join('node_modules', 'ts-patch', 'bin', 'tspc.js');
  execFileSync(process.execPath, [tspc, '-p', scratch, '--outDir', folder, '--noEmitOnError'], { stdio: 'inherit' });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
