// `npm start`: compiles main.ts with ts-patch and with Babel, shows what each made of it, and runs that.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformFileAsync } from '@babel/core';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
const example = join('examples', 'start');
const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

const hosts = {
  'ts-patch'(output) {
    node(join('node_modules', 'ts-patch', 'bin', 'tspc.js'), '-p', example, '--outDir', dirname(output));
  },
  async Babel(output) {
    const { code } = await transformFileAsync(join(example, 'main.ts'));
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, code);
  },
};

function show(heading, text) {
  console.log(`\n--- ${heading}\n`);
  if (text) console.log(text);
}

const wrappingIn = (code) => /^function audited[\s\S]*?^\}/m.exec(code)[0];

show(
  `A wrapper with hooks, in ${join(example, 'main.ts')}`,
  wrappingIn(readFileSync(join(example, 'main.ts'), 'utf8')),
);
for (const [name, compile] of Object.entries(hosts)) {
  const output = join(example, 'out', name.toLowerCase(), 'main.js');
  await compile(output);
  const code = readFileSync(output, 'utf8');
  const [first, ...others] = code.match(/^( +)class \w+[\s\S]*?^\1\}/gm);
  show(`${name} made of it`, `${wrappingIn(code)}\n\n${first}`);
  show(`${name} made ${others.length} more classes, for a view of a Map and for an SDK. They are in ${output}`);
  show(`Running what ${name} made`);
  node(output);
}
