/** Runs Jest in a project, with a cache of its own. Resolves to `{ status, stdout, output }`. */
export const runJest = (project, ...args) =>
  project.node(
    'node_modules/jest/bin/jest.js',
    '--runInBand',
    '--no-watchman',
    '--cacheDirectory=node_modules/.jest',
    ...args,
  );

export const jestConfig = (transformer, rest = {}) =>
  JSON.stringify({
    transform: { '\\.[cm]?tsx?$': transformer },
    // TypeScript's sources name each other as they will be after a build.
    moduleNameMapper: { '^(\\.\\.?/.*)\\.[cm]?js$': '$1' },
    moduleFileExtensions: ['js', 'ts', 'tsx', 'mts', 'cts', 'json'],
    ...rest,
  });

/** One run of Jest, with no Babel configuration, loads each source in a test of its own. */
const jest = (typescript) => ({
  project: { typescript, type: 'commonjs', packages: ['jest'] },
  async build(project, sources, options) {
    project.write({
      'jest.config.json': jestConfig(['wrapless/jest', options], { testMatch: ['<rootDir>/programs.test.js'] }),
      'programs.test.js': PROGRAMS.replace('SOURCES', JSON.stringify(sources)),
    });
    const { output } = await runJest(project, '--json', '--outputFile=results.json');
    project.printed += output;
    if (/ - error WL\d+/.test(output) || !/Tests: +[1-9]/.test(output)) throw new Error(output);
  },
  async run(project, source) {
    const [{ assertionResults }] = JSON.parse(project.read('results.json')).testResults;
    const { status, failureMessages } = assertionResults.find(({ title }) => title === source);
    if (status !== 'passed') throw new Error(failureMessages.join('\n'));
    return JSON.parse(project.read('printed.json'))[source];
  },
});

const PROGRAMS = `
  const { format } = require('node:util');
  const printed = {};
  const timers = new Set();
  const { setTimeout: start, clearTimeout: clear } = globalThis;
  globalThis.setTimeout = (callback, delay, ...rest) => {
    const timer = start(() => timers.delete(timer) && callback(...rest), delay);
    return timers.add(timer) && timer;
  };
  globalThis.clearTimeout = (timer) => timers.delete(timer) && clear(timer);
  test.each(SOURCES)('%s', async (source) => {
    printed[source] = '';
    console.log = (...values) => (printed[source] += format(...values) + '\\n');
    jest.resetModules();
    require('./' + source);
    // The program has ended when a turn of the event loop leaves no timer.
    do {
      await new Promise((resolve) => start(resolve, 1));
      await new Promise((resolve) => setImmediate(resolve));
    } while (timers.size > 0);
  }, 120_000);
  afterAll(() => require('node:fs').writeFileSync('printed.json', JSON.stringify(printed)));`;

export const jestHosts = { Jest: jest(6), 'Jest on TypeScript 7': jest(7) };
