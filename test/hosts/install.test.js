import { exec } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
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

/** Loads each entry point of a package by `import` or `require`, and lists those that export nothing. */
function emptyEntries(app, { name, exports }, how) {
  const names = Object.keys(exports)
    .filter((path) => path !== './package.json')
    .map((path) => name + path.slice(1));
  const script = `(async () => {
    for (const name of ${JSON.stringify(names)}) {
      const entry = await ${how}(name);
      if (Object.keys(entry).length === 0) console.log(name);
    }
  })();`;
  writeFileSync(join(app, `${how}.cjs`), script);
  return run(app, `node ${how}.cjs`);
}

const nativeVersion = versionIn('test', 'versions', 'typescript7');

let tarball;
let runtimeTarball;
beforeAll(async () => {
  const folder = newFolder('pack');
  await run(root, `npm pack --ignore-scripts --pack-destination "${folder}" . ./packages/runtime/out`);
  [tarball, runtimeTarball] = ['wrapless', 'wrapless-runtime'].map((name) =>
    join(folder, `${name}-${manifest.version}.tgz`),
  );
});

/** The targets of the relative links in a package's pages that it does not have, by their paths in the package. */
const deadLinksIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((page) => page.endsWith('.md') && !page.startsWith('node_modules'))
    .flatMap((page) =>
      [
        ...readFileSync(join(folder, page), 'utf8')
          .replace(/^```[\s\S]*?^```|`.*?`/gm, '')
          .matchAll(/\]\((?!https?:)([^)#]+)/g),
      ].map(([, target]) => join(dirname(page), target)),
    )
    .filter((path) => !existsSync(join(folder, path)));

describe('the tarball', () => {
  let app;
  beforeAll(async () => {
    app = await install(tarball, `typescript@${nativeVersion}`);
  });

  test('has all that its pages link to, but for the source code, tests and benchmarks of the repository', () => {
    const dead = deadLinksIn(join(app, 'node_modules', 'wrapless'));
    expect(dead.filter((path) => !/^(packages|scripts|test|bench|layers\.json)\b/.test(path))).toEqual([]);
  });

  test('compiles a program with TypeScript 7 alone', () => expectToCompile(app));

  test('has no script that npm would ask leave to run', () => {
    const { scripts } = readJson(app, 'node_modules', 'wrapless', 'package.json');
    expect(Object.keys(scripts).filter((name) => /^(prepare|(pre|post)?install)$/.test(name))).toEqual([]);
  });

  test.each(['import', 'require'])('every entry point loads by %s, with no bundler or Babel installed', async (how) => {
    expect(await emptyEntries(app, manifest, how)).toBe('wrapless/register\n');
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

describe('a service that depends on @wrapless/runtime alone', () => {
  const SERVICE = `import { adapt, assertCompiled, wrap } from '@wrapless/runtime';
    import { timed } from '@wrapless/runtime/hooks';
    declare const console: { log(value: unknown): void };
    interface Greeter { greet(): string }
    assertCompiled();
    const timing = timed(({ path }) => console.log(path));
    console.log(wrap<Greeter>(adapt<Greeter>({ greet: () => 'hello' }), timing).greet());`;

  function writeService(folder) {
    const service = {
      name: 'service',
      type: 'module',
      files: ['out'],
      dependencies: { '@wrapless/runtime': `file:${runtimeTarball}` },
      devDependencies: { wrapless: `file:${tarball}`, typescript: nativeVersion },
    };
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify(service));
    writeFileSync(join(folder, 'tsconfig.json'), leanConfig({ rootDir: '.' }, { include: ['main.ts'] }));
    writeFileSync(join(folder, 'main.ts'), SERVICE);
  }

  const foldersIn = (...parts) =>
    readdirSync(join(...parts)).filter((name) => !/^\.|^node_modules$|\.yaml$/.test(name));

  async function expectToRun(app) {
    expect(await run(app, 'node out/main.js')).toBe('greet\nhello\n');
    const runtime = readJson(app, 'node_modules', '@wrapless', 'runtime', 'package.json');
    for (const how of ['import', 'require']) expect(await emptyEntries(app, runtime, how)).toBe('');
  }

  test('has one package after `npm ci --omit=dev`, and runs', async () => {
    const app = newFolder('service');
    writeService(app);
    await run(app, 'npm install --prefer-offline --no-audit --no-fund && npm exec --no -- wrapless build');
    await run(app, 'npm ci --omit=dev --prefer-offline --no-audit --no-fund');
    const installed = (await run(app, 'npm ls --all --omit=dev --parseable')).trim().split('\n').slice(1);
    expect(installed).toEqual([join(app, 'node_modules', '@wrapless', 'runtime')]);
    expect(foldersIn(app, 'node_modules').filter((name) => !name.startsWith('@'))).toEqual([]);
    await expectToRun(app);

    const runtime = join(app, 'node_modules', '@wrapless', 'runtime');
    expect(deadLinksIn(runtime)).toEqual([]);
    expect(readFileSync(join(runtime, 'README.md'), 'utf8').match(/(?<=^npm install .*)[^/ ]+\.tgz/gm)).toEqual(
      [runtimeTarball, tarball].map((path) => basename(path)),
    );
  });

  test('has one package after `pnpm deploy --prod`, and runs', async () => {
    const pnpm = `node "${join(root, 'node_modules', 'pnpm', 'bin', 'pnpm.cjs')}"`;
    const [workspace, deployed] = [newFolder('workspace'), newFolder('deployed')];
    const settings = 'packages: [service]\ninjectWorkspacePackages: true\nupdateNotifier: false\n';
    writeFileSync(join(workspace, 'pnpm-workspace.yaml'), settings);
    writeService(join(workspace, 'service'));
    await run(workspace, `${pnpm} install --prefer-offline && ${pnpm} --filter service exec wrapless build`);
    await run(workspace, `${pnpm} --filter service deploy --prod "${deployed}"`);
    expect(foldersIn(deployed, 'node_modules', '.pnpm')).toEqual([expect.stringMatching(/wrapless.runtime/)]);
    await expectToRun(deployed);
  });

  test('has the right types under every kind of resolution', () =>
    run(root, `npm exec --no -- attw --no-definitely-typed "${runtimeTarball}"`));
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
