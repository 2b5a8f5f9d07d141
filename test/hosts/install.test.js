import { exec } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { GREETER, leanConfig } from '../harness/cli-project.js';
import { root } from '../harness/project.js';

const readJson = (...parts) => JSON.parse(readFileSync(join(...parts), 'utf8'));
const manifest = readJson(root, 'package.json');
const versionIn = (...parts) => readJson(root, ...parts, 'node_modules', 'typescript', 'package.json').version;
const newFolder = (name) => mkdtempSync(join(process.env.WRAPLESS_TEST_SCRATCH, `${name}-`));

/** What `npm test` says about the checkout would send npm back there. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_local_prefix|NODE_PATH|GIT_(DIR|INDEX_FILE))$/i.test(name),
  ),
);

/** Through the system's own shell, because on Windows npm is a script for it. */
const run = (cwd, command) =>
  new Promise((resolve, reject) => {
    exec(command, { cwd, env }, (error, stdout, stderr) =>
      error ? reject(new Error(`${command} failed:\n${stdout}${stderr}`)) : resolve(stdout),
    );
  });

/** A new project with these packages and a program that runs only if it is compiled. */
async function install(...packages) {
  const app = newFolder('installed');
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  writeFileSync(join(app, 'tsconfig.json'), leanConfig({ rootDir: '.' }, { include: ['main.ts'] }));
  writeFileSync(join(app, 'main.ts'), GREETER);
  await run(app, `npm install --prefer-offline --no-audit --no-fund ${packages.map((each) => `"${each}"`).join(' ')}`);
  return app;
}

async function expectToCompile(app) {
  await run(app, 'npm exec --no -- wrapless build');
  expect(await run(app, 'node out/main.js')).toBe('hello\n');
  expect(await run(app, 'node --import wrapless/register main.ts')).toBe('hello\n');
}

describe('the tarball', () => {
  let tarball;
  let app;
  beforeAll(async () => {
    const folder = newFolder('pack');
    await run(root, `npm pack --ignore-scripts --pack-destination "${folder}"`);
    tarball = join(folder, `wrapless-${manifest.version}.tgz`);
    app = await install(tarball, `typescript@${versionIn('test', 'versions', 'typescript7')}`);
  });

  test('compiles a program with TypeScript 7 alone', () => expectToCompile(app));

  test('has no script that npm would ask leave to run', () => {
    const { scripts } = readJson(app, 'node_modules', 'wrapless', 'package.json');
    expect(Object.keys(scripts).filter((name) => /^(prepare|(pre|post)?install)$/.test(name))).toEqual([]);
  });

  test.each(['import', 'require'])('every entry point loads by %s, with no bundler or Babel installed', async (how) => {
    const names = Object.keys(manifest.exports)
      .filter((path) => path !== './package.json')
      .map((path) => `wrapless${path.slice(1)}`);
    const script = `(async () => {
      for (const name of ${JSON.stringify(names)}) {
        const entry = await ${how}(name);
        if (Object.keys(entry).length === 0) console.log(name);
      }
    })();`;
    writeFileSync(join(app, `${how}.cjs`), script);
    expect(await run(app, `node ${how}.cjs`), 'the entry points that export nothing').toBe('wrapless/register\n');
  });

  test('passes publint', () => run(root, `npm exec --no -- publint run --strict "${tarball}"`));

  test('has the right types under every kind of resolution', () =>
    run(root, `npm exec --no -- attw --no-definitely-typed "${tarball}"`));

  test.each([
    [versionIn('test', 'versions', 'typescript5'), true],
    [versionIn(), true],
    ['5.8.3', false],
    // Vite's templates pin it. The install has to succeed for WL1015 to say what to do.
    ['7.0.2', true],
  ])('npm takes TypeScript %s for a peer: %s', async (version, isAccepted) => {
    const folder = newFolder('peer');
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: { wrapless: '*', typescript: '*' } }));
    for (const each of [
      { name: 'typescript', version },
      { ...manifest, dependencies: {} },
    ]) {
      mkdirSync(join(folder, 'node_modules', each.name), { recursive: true });
      writeFileSync(join(folder, 'node_modules', each.name, 'package.json'), JSON.stringify(each));
    }
    const listing = run(folder, 'npm ls typescript');
    await (isAccepted ? listing : expect(listing).rejects.toThrow(/invalid/));
  });
});

test('an install from git builds the package and compiles a program', { timeout: 600_000 }, async () => {
  const repository = newFolder('repository');
  const names = await run(root, 'git ls-files -z --cached --others --exclude-standard');
  for (const name of names.split('\0'))
    if (name && existsSync(join(root, name))) cpSync(join(root, name), join(repository, name));
  // npm would install every tool of the tests to build it. The build needs only these.
  const { typescript, '@types/node': types } = manifest.devDependencies;
  const devDependencies = { typescript, '@types/node': types };
  writeFileSync(join(repository, 'package.json'), JSON.stringify({ ...manifest, devDependencies }));
  await run(repository, 'git init --quiet && git add --all');
  await run(repository, 'git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -qm Test');
  await expectToCompile(await install(`git+${pathToFileURL(repository)}`, `typescript@${versionIn()}`));
});
