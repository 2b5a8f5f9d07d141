import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliProject, GREETER } from '../../harness/cli-project.js';
import { root } from '../../harness/project.js';

test('--help names every command and flag, as the manual does', async () => {
  const { status, stdout } = await cliProject().wrapless('build', '--help');
  expect(status).toBe(0);
  expect(stdout).toMatch(/build .*\n +check .*\n +explain /);
  const flagsIn = (text) => [...new Set(text.match(/(?<=-\w, |^ +|^\| `|-\w`, `)--[\w-]+/gm))].sort();
  expect(flagsIn(stdout)).toEqual(
    '--cache --checks --fallback --help --inline-hooks --json --passes --project --tsconfig --version --warnings --watch'.split(
      ' ',
    ),
  );
  expect(flagsIn(readFileSync(join(root, 'docs', 'cli.md'), 'utf8'))).toEqual(flagsIn(stdout));
});

test('--version needs no TypeScript', async () => {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const result = await cliProject({}, { typescript: null }).wrapless('--version');
  expect(result).toMatchObject({ status: 0, output: `${version}\n` });
});

test.each([
  [[], 'Name a command.'],
  [['biuld'], "There is no command 'biuld'. Did you mean 'build'?"],
  [['constructor'], 'The commands are build, check and explain.'],
  [['build', '--wacth'], "There is no flag '--wacth'. Did you mean '--watch'?"],
  [['build', '--outDir', 'lib'], "TypeScript's own options go in tsconfig."],
  [['build', '--json'], 'build does not take --json.'],
  [['build', '--watch=false'], '--watch takes no value.'],
  [['build', '-p', '--watch'], '-p needs a value.'],
  [['build', '-p', 'nowhere'], "There is no tsconfig at 'nowhere'."],
  [['build', 'src/main.ts'], 'build takes no files'],
  [['check', '--fallback', 'never'], "--fallback must be allow, warn or error, but got 'never'."],
  [['check', '--warnings', 'off'], "--warnings must be warn or error, but got 'off'."],
  [['build', '--checks', 'maybe'], '--checks must be true or false'],
  [['build', '--inline-hooks', 'maybe'], '--inline-hooks must be true or false'],
  [['build', '-p', '.', '--tsconfig', '.'], 'Give one of them.'],
  [['check'], 'There is no tsconfig.json in this folder or above it.'],
  [['explain'], 'explain takes one file'],
  [['explain', 'lost.ts:3'], "There is no file 'lost.ts'."],
  [['explain', 'package.json'], 'is not TypeScript'],
])('refuses %j', async (args, hint) => {
  const { status, stdout, stderr } = await cliProject({ 'tsconfig.json': null }).wrapless(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(hint);
  expect(stderr).toMatch(/^wrapless: .*\nRun `wrapless --help` for usage.\n$/);
});

test.each([
  ['7.0.2', ['build']],
  ['5.8.3', ['check']],
  ['7.0.2', ['explain', 'src/main.ts']],
  ['5.8.3', undefined],
])('TypeScript %s gets told what to install (%j)', async (version, args) => {
  const manifest = JSON.stringify({ name: 'typescript', version });
  const files = { 'src/main.ts': GREETER, 'node_modules/typescript/package.json': manifest };
  const project = cliProject(files, { typescript: null });
  const { status, output } = await (args
    ? project.wrapless(...args)
    : project.node('--import', 'wrapless/register', 'src/main.ts'));
  expect(status).toBe(1);
  expect(output).toContain(`but found ${version}. Run \`npm install --save-dev typescript@latest\`.`);
  expect(output).not.toMatch(/^\s+at /m);
});
