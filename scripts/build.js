// Builds dist/esm and dist/cjs from packages/*/src, and the package @wrapless/runtime in packages/runtime/out.
// Type errors are left to `npm run typecheck`. For an install from git it runs as `postprepare`: of a script named
// `prepare`, npm would warn everyone who installs the tarball.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { writeCopiesOut } from './copies.js';
import { entries } from './entries.js';
import { bundlePrinter, joinModules } from './join.js';
import { runtimePackage } from './runtime-package.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const files = new Map();

const config = ts.getParsedCommandLineOfConfigFile(
  join(root, 'tsconfig.json'),
  { noEmit: false, noCheck: true, declaration: true, outDir: dist },
  { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (diagnostic) => fail([diagnostic]) },
);

function fail(diagnostics) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  process.exit(1);
}

function toCommonJs(code) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: config.options.target };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}

/** All workspaces ship in one package, so an import of one by its name becomes a relative import. */
function linkWorkspaces(name, code) {
  return code.replace(
    /(?<=(?:from |import\()['"])@wrapless\/([\w-]+)([\w/-]*)(?=['"])/g,
    (specifier, workspace, subpath) => {
      const manifest = JSON.parse(readFileSync(join(root, 'packages', workspace, 'package.json'), 'utf8'));
      const source = manifest.exports?.[`.${subpath}`];
      if (!source) throw new Error(`${name} imports ${specifier}, which that workspace does not export.`);
      const built = join(workspace, source).replace(/ts$/, 'js');
      return relative(dirname(name), built).replaceAll('\\', '/');
    },
  );
}

const program = ts.createProgram(config.fileNames, config.options);
const modules = new Map();
function keep(path, emitted) {
  const name = relative(dist, path).replaceAll('\\', '/');
  const linked = linkWorkspaces(name, emitted);
  const text = /\.d\.c?ts$/.test(name) ? linked.replace(/(['"]\.[^'"\n]*)\.(c?)ts(['"])/g, '$1.$2js$3') : linked;
  modules.set(name, text);
}
const { diagnostics } = program.emit(undefined, keep, undefined, false, { before: [writeCopiesOut] });
const errors = [...program.getSyntacticDiagnostics(), ...diagnostics];
if (errors.length > 0) fail(errors);

await joinModules(modules);
await bundlePrinter(modules, root);
for (const [name, text] of modules) {
  files.set(join('esm', name), text);
  files.set(join('cjs', name), name.endsWith('.js') ? toCommonJs(text) : text);
}

files.set(join('cjs', 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

// `require('wrapless/webpack')` gives the plugin itself, which is also its own `default`.
for (const { name, module } of entries.filter(({ isPlugin }) => isPlugin)) {
  files.set(
    join('cjs', `${name}.js`),
    `const entry = require('./${module}.js');\nmodule.exports = Object.assign(entry.default, entry);\n`,
  );
  files.set(
    join('cjs', `${name}.d.ts`),
    `import entry = require('./${module}.js');\ndeclare const plugin: typeof entry.default & typeof entry;\nexport = plugin;\n`,
  );
}

function replaceFolder(folder, contents) {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, text] of contents) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}

replaceFolder(dist, files);
replaceFolder(join(root, 'packages', 'runtime', 'out'), runtimePackage(files));
