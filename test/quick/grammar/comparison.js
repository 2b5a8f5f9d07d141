// Runs a file of sites with no compiler and with each set of build options, and finds the sites that differ.
import { Compiler, formatDiagnostic, splice, Workspace } from '../../../dist/esm/service/src/index.js';
import { createProject, tsconfig } from '../../harness/project.js';
import { modulesOf, programOf, WORLD_TYPES } from './program.js';
import { Realm, scriptOf } from './realm.js';

/** The builds that must behave as the uncompiled program does. The share of inlined hooks is that of the first. */
export const BUILDS = {
  compiled: {},
  'inlineHooks: false': { inlineHooks: false },
  'checks: false': { checks: false },
};

const eventOf = (line = 'nothing') => line.split(' ')[0];

function difference(expected, actual) {
  const line = [...expected, undefined].findIndex((each, index) => each !== actual[index]);
  if (line < 0) return undefined;
  const without = (pattern) => new Set([expected, actual].map((trace) => trace[line]?.replace(pattern, ''))).size === 1;
  const [wanted, found] = [eventOf(expected[line]), eventOf(actual[line])];
  let kind = wanted === found ? 'another value' : 'another event';
  if (wanted !== found && ['threw', 'rejected', 'unhandled', 'could'].includes(found)) kind = 'an unexpected error';
  if (without(/ \(microtask \d+\)/)) kind = 'another microtask';
  if (without(/ function \S*\//g)) kind = 'another function name';
  if (without(/#\d+/g)) kind = 'another identity';
  return { kind, line, expected, actual };
}

/** The output of a module, and its sites that make wrappers. */
function compile(compiler, [path, text], count) {
  const compiled = compiler.compile(path, text);
  const error = compiled?.diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(formatDiagnostic(error));
  const sites = compiled?.sites.filter(({ api, outcome }) => api !== 'defineHooks' && outcome === 'compiled') ?? [];
  if (sites.length !== count) throw new Error(`${sites.length} of ${count} sites were compiled`);
  return { sites, output: compiled ? splice(text, compiled).toString() : text };
}

export class Comparison {
  #workspace = new Workspace(false);
  #realm = new Realm();
  #builds;
  #project;
  #written = 0;

  constructor({ builds = BUILDS, typescript = 7 } = {}) {
    this.#builds = Object.entries(builds).map(([name, options]) => [name, new Compiler(options, this.#workspace)]);
    const config = tsconfig({ types: [], lib: ['es2022'] });
    const files = { 'tsconfig.json': config, 'src/world.d.ts': WORLD_TYPES };
    this.#project = createProject(files, { typescript });
  }

  /**
   * Returns a list for each file, with `{ hooks, failures }` for each site: what became of its hooks, and a failure for
   * each build that differs. A file that fails as a whole, as when its output does not parse, is split into sites.
   */
  async compare(files) {
    if (files.length === 0) return [];
    const programs = this.#write(files.map(programOf));
    const results = [];
    for (const [index, { sites }] of files.entries()) {
      results.push(await this.#compareFile(programs[index], sites.length));
    }
    const broken = files.filter((_, index) => !results[index]);
    const singles = await this.compare(
      broken.flatMap((file) => file.sites.map((site) => ({ ...file, sites: [site] }))),
    );
    return results.map((result, index) => result ?? singles.splice(0, files[index].sites.length).flat());
  }

  /** The failures of a program with one site. */
  async failuresOf(text) {
    const [{ failures }] = await this.#compareFile(this.#write([text])[0], 1);
    return failures;
  }

  /** Writes all the files before the first is compiled, because each change of the project costs a new checker. */
  #write(texts) {
    this.#written = Math.max(this.#written, texts.length);
    const programs = Array.from({ length: this.#written }, (_, index) => modulesOf(texts[index] ?? '', index));
    this.#project.write(Object.fromEntries(programs.flat()));
    this.#builds[0][1].expectChanges();
    return programs.map((modules) => modules.map(([name, text]) => [this.#project.path(name), text]));
  }

  /** Returns nothing if the file has several sites and fails as a whole. */
  async #compareFile(modules, count) {
    const results = Array.from({ length: count }, () => ({ hooks: undefined, failures: [] }));
    const runs = [];
    let source;
    try {
      source = scriptOf(modules.map(([, text]) => text));
    } catch ({ message }) {
      results[0].failures.push({ build: 'uncompiled', kind: 'the source does not parse', message });
      return count > 1 ? undefined : results;
    }
    for (const [build, compiler] of this.#builds) {
      let [kind, output] = ['the compiler fails'];
      try {
        const [shared, main] = [compile(compiler, modules[0], 0), compile(compiler, modules[1], count)];
        for (const [id, { hooks }] of main.sites.entries()) results[id].hooks ??= hooks.map(({ outcome }) => outcome);
        [kind, output] = ['the output does not parse', `${shared.output}\n${main.output}`];
        const script = scriptOf([shared.output, main.output]);
        kind = 'the output does not run';
        runs.push({ build, output, traces: await this.#realm.traces(script, count) });
        if (build !== 'compiled' || !main.output.includes('hasStamp')) continue;
        const traces = await this.#realm.traces(scriptOf([modules[0][1], main.output]), count);
        runs.push({ build: 'compiled without the shared module', output, traces });
      } catch ({ message }) {
        if (count > 1) return undefined;
        results[0].failures.push({ build, kind, message, output });
      }
    }
    for (const [id, expected] of (await this.#realm.traces(source, count)).entries()) {
      for (const { build, output, traces } of runs) {
        const found = difference(expected, traces[id]);
        if (found) results[id].failures.push({ build, output, ...found });
      }
    }
    return results;
  }

  close() {
    this.#workspace.close();
  }
}
