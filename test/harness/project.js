import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The published files of wrapless, laid out by the global set-up. */
export const packed = () => join(process.env.WRAPLESS_TEST_SCRATCH, 'store', 'node_modules', 'wrapless');

export function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path, 'junction');
}

const version = (name) => join(root, 'test', 'versions', name);
const TYPESCRIPT = {
  5: [version('typescript5'), 'typescript', 'ts-patch'],
  6: [root, 'typescript', 'ts-patch'],
  7: [version('typescript7'), 'typescript'],
};
const BABEL = { 7: root, 8: version('babel8') };
const VITEST = { 4: root, 5: version('vitest5') };
const VITEST_PACKAGES = ['vite', 'vitest', '@vitest/coverage-istanbul', '@vitest/coverage-v8'];
const BABEL_PACKAGES = ['@babel/core', '@babel/preset-typescript', '@babel/plugin-transform-modules-commonjs'];

/** The text of a strict tsconfig that compiles `src` to `out`. */
export const tsconfig = (compilerOptions = {}, rest = {}) =>
  JSON.stringify({
    compilerOptions: {
      target: 'es2022',
      lib: ['es2023', 'esnext.disposable'],
      module: 'nodenext',
      types: ['node'],
      strict: true,
      skipLibCheck: true,
      rootDir: 'src',
      outDir: 'out',
      ...compilerOptions,
    },
    include: ['src'],
    ...rest,
  });

/**
 * A user's project outside the checkout, with wrapless, one TypeScript, one Babel, `packages` and
 * any version of Vitest installed. It gets a package.json and a tsconfig.json unless `files` has its own, or `null` for none.
 */
export function createProject(
  files = {},
  { typescript = 6, babel = 7, vitest, packages = [], type = 'module', name = 'app' } = {},
) {
  const dir = mkdtempSync(join(process.env.WRAPLESS_TEST_SCRATCH, `${name}-`));
  const path = (...parts) => join(dir, ...parts);
  const install = (from, ...names) => {
    for (const name of names) link(join(from, 'node_modules', name), path('node_modules', name));
  };
  link(packed(), path('node_modules', 'wrapless'));
  if (typescript) install(...TYPESCRIPT[typescript]);
  install(BABEL[babel], ...BABEL_PACKAGES);
  if (vitest) install(VITEST[vitest], ...VITEST_PACKAGES);
  install(root, '@types/node', ...packages.filter((name) => !vitest || !VITEST_PACKAGES.includes(name)));

  const project = {
    dir,
    path,
    read: (file) => readFileSync(path(file), 'utf8'),
    write(more) {
      for (const [file, content] of Object.entries(more)) {
        if (content === null) continue;
        mkdirSync(dirname(path(file)), { recursive: true });
        writeFileSync(path(file), content);
      }
    },
    /** Runs Node in the project. Resolves to `{ status, stdout, stderr, output }` whatever the exit code. */
    node: (...args) =>
      new Promise((resolve) => {
        const options = {
          cwd: dir,
          timeout: 170_000,
          maxBuffer: 2 ** 28,
          env: { ...process.env, NODE_PATH: '', NO_COLOR: '1' },
        };
        execFile(process.execPath, args, options, (error, stdout, stderr) =>
          resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr, output: stdout + stderr }),
        );
      }),
    /** As `node`, but rejects with the output unless the exit code is 0. Resolves to what was printed. */
    async run(...args) {
      const { status, stdout, output } = await project.node(...args);
      if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${status}:\n${output}`);
      project.printed += output;
      return stdout;
    },
    /** All that the commands given to `run` have printed, warnings included. */
    printed: '',
  };
  project.write({ 'package.json': JSON.stringify({ private: true, type }), 'tsconfig.json': tsconfig(), ...files });
  return project;
}
