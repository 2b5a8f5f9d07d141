export const BIN = 'node_modules/wrapless/dist/esm/cli/src/bin.js';

const build = (typescript, type) => ({
  project: { typescript, type },
  compilerOptions: () => ({ sourceMap: true }),
  build: (project, _, { fallback = 'allow', checks = true }) =>
    project.run(BIN, 'build', '--fallback', fallback, '--checks', String(checks)),
});

const SEPARATOR = '\u001e';

const IMPORT_EACH = `
  for (const source of JSON.parse(process.argv[2])) {
    const failure = await import('./' + source).then(() => null, (error) => String(error?.stack ?? error));
    await new Promise(setImmediate);
    process.stdout.write(${JSON.stringify(SEPARATOR)} + JSON.stringify(failure) + ${JSON.stringify(SEPARATOR)});
  }`;

/** One process runs every source, because each would start a checker of its own. `run` tells how one fared. */
const register = (typescript, type) => ({
  project: { typescript, type },
  async build(project, sources, { fallback = '', checks = '' }) {
    // Programs before the modules that they import, since the order of loading matters in a cycle.
    const ordered = sources.toSorted((a, b) => a.split('/').length - b.split('/').length);
    project.write({
      'import-each.mjs': IMPORT_EACH,
      'loader.env': `WRAPLESS_FALLBACK=${fallback}\nWRAPLESS_CHECKS=${checks}`,
    });
    const flags = ['--env-file=loader.env', '--import', 'wrapless/register'];
    const parts = (await project.run(...flags, 'import-each.mjs', JSON.stringify(ordered))).split(SEPARATOR);
    project.runs = new Map(
      ordered.map((source, index) => [source, { stdout: parts[2 * index], failure: JSON.parse(parts[2 * index + 1]) }]),
    );
    for (const { failure } of project.runs.values()) if (/\bWL\d{4}: /.test(failure)) throw new Error(failure);
  },
  async run(project, source) {
    const { stdout, failure } = project.runs.get(source);
    if (failure !== null) throw new Error(stdout + failure);
    return stdout;
  },
});

export const cliHosts = {
  'wrapless build': build(6, 'module'),
  'wrapless build on TypeScript 7': build(7, 'module'),
  'wrapless/register': register(6, 'module'),
  'wrapless/register on TypeScript 7': register(7, 'module'),
  'wrapless/register on TypeScript 7, CommonJS': register(7, 'commonjs'),
};
