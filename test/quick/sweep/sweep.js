// Compiles `wrap<X>` and `adapt<X>` for the platform's types, and runs what comes out.
import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';
import * as helpers from '../../../dist/esm/runtime/src/helpers.js';
import { adapt } from '../../../dist/esm/runtime/src/index.js';
import { Compiler, splice } from '../../../dist/esm/service/src/index.js';
import { createProject, tsconfig } from '../../harness/project.js';
import { checkSite } from './check-site.js';
import { libraryOf, platformTypes, titleOf } from './platform-types.js';

const TYPES_IN_A_FILE = 100;

function sourceOf(types) {
  const modules = [...new Set(types.flatMap(({ module }) => module ?? []))];
  const sites = types.flatMap(({ module, name }) => {
    const type = module ? `module${modules.indexOf(module)}.${name}` : name;
    return [`wrap<${type}>(target, { around: (call, next) => next() })`, `adapt<${type}>(target)`];
  });
  return [
    "import { adapt, wrap } from 'wrapless';",
    ...modules.map((module, index) => `import type * as module${index} from '${module}';`),
    `export const makers = [\n${sites.map((site) => `  (target: any) => ${site},\n`).join('')}];\n`,
  ].join('\n');
}

/** An adapter that is left to the runtime is built, and gives the listing that it was built from. */
const MODULES = {
  'wrapless/helpers': helpers,
  wrapless: { adapt: (source, options, listing) => adapt(source, options, listing) && listing },
};

function load(output) {
  const { code } = transformSync(output, { loader: 'ts', format: 'cjs', logLevel: 'error' });
  const module = {};
  const require = (name) => MODULES[name] ?? createRequire(import.meta.url)(name);
  new Function('module', 'require', `'use strict';${code}`)(module, require);
  return module.exports.makers;
}

/** Every site, in the order of the types. With `library`, the checker reads those files in place of its own. */
function compileAll(types, typescript, library) {
  const texts = {};
  for (let start = 0; start < types.length; start += TYPES_IN_A_FILE) {
    texts[`src/from-${start}.ts`] = sourceOf(types.slice(start, start + TYPES_IN_A_FILE));
  }
  const config = library
    ? tsconfig({ lib: undefined, noLib: true }, { files: library })
    : tsconfig({ lib: ['esnext', 'dom', 'dom.iterable', 'dom.asynciterable'] });
  const project = createProject({ 'tsconfig.json': config, ...texts }, { typescript });
  const compiler = new Compiler({});
  try {
    return Object.entries(texts).flatMap(([name, text]) => {
      const result = compiler.compile(project.path(name), text);
      if (result.sites.length === 0) throw new Error(`${name}: ${result.diagnostics[0].cause}`);
      const makers = load(splice(text, result).toString());
      return result.sites.map((report, index) => ({ report, make: makers[index] }));
    });
  } finally {
    compiler.close();
  }
}

/**
 * Sweeps the types that `pick(title, index)` accepts. Version 7 is also compared with version 6 reading the library
 * of 7, since their own libraries differ.
 */
export function sweep(version, pick = () => true) {
  const library = libraryOf(version);
  const { types: all, unnamed } = platformTypes(library);
  const types = all.filter((type, index) => pick(titleOf(type), index));
  const sites = compileAll(types, version);
  const others = version === 7 ? compileAll(types, 6, library) : sites;
  const members = types.reduce((sum, type) => sum + type.members.length, 0);
  const counts = { types: types.length, members, unnamed };
  const faults = [];
  for (const [index, { report, make }] of sites.entries()) {
    const type = types[Math.floor(index / 2)];
    const fault = (message) => faults.push(`${report.api}<${titleOf(type)}>: ${message}`);
    const outcome = `${report.api} ${report.findings[0]?.code ?? report.outcome}`;
    counts[outcome] = (counts[outcome] ?? 0) + 1;
    try {
      checkSite(type, report, make);
    } catch (error) {
      fault(error.message);
    }
    const [ours, theirs] = [report, others[index].report].map(({ findings, code }) => [
      ...findings.map(({ cause }) => cause),
      ...code.split('\n'),
      'the end',
    ]);
    const line = ours.findIndex((text, at) => text !== theirs[at]);
    if (line >= 0) fault(`the checkers differ:\n  7: ${ours[line].trim()}\n  6: ${theirs[line].trim()}`);
  }
  return { counts, faults };
}
