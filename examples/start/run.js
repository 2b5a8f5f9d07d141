// `npm start`: compiles main.ts with ts-patch and with Babel, shows what each made of it, and runs that.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformFileAsync } from '@babel/core';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
const example = join('examples', 'start');
const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });
const SHOWN_LINES = 45;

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

const callSitesIn = (code) => code.match(/^const (file|ai) = [\s\S]*?^\}\);|^const view = .*/gm).join('\n');

function abridge(definition, path) {
  const lines = definition.split('\n');
  const cut = lines.findIndex(
    (line, index) => index >= SHOWN_LINES && /^( {4}| {8})\}$/.test(line) && /^\s*\S+.*\{$/.test(lines[index + 1]),
  );
  return cut < 0
    ? definition
    : `${lines.slice(0, cut + 1).join('\n')}\n… ${lines.length - cut - 1} more lines in ${path}`;
}

show(`The call sites in ${join(example, 'main.ts')}`, callSitesIn(readFileSync(join(example, 'main.ts'), 'utf8')));
for (const [name, compile] of Object.entries(hosts)) {
  const output = join(example, 'out', name.toLowerCase(), 'main.js');
  await compile(output);
  const code = readFileSync(output, 'utf8');
  show(`${name}: the call sites became`, callSitesIn(code));
  const classes = [...code.matchAll(/^( +)class (\w+)[\s\S]*?^\1\}/gm)];
  for (const [definition, , className] of classes.slice(0, 2))
    show(`${name}: ${className}`, abridge(definition, output));
  show(`${name}: the client got ${classes.length - 2} classes, each defined on first use. They are in ${output}`);
  show(`${name}: running it`);
  node(output);
}
