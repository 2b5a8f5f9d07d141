// Under each tool that measures coverage, a compiled file has the figures of the same file without the compiler.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { jestConfig, runJest } from '../harness/jest-hosts.js';
import { createProject, packed } from '../harness/project.js';
import { leanConfig } from '../harness/type-chain.js';

const MAILER = `import { adapt, instrument, wrap, Wrapper } from 'wrapless';

export interface Mailer {
  send(to: string): string;
  close(): void;
}
export const log: string[] = [];
const real: Mailer = {
  send: (to) => to,
  close() {},
};

export function watched(label: string) {
  return wrap<Mailer>(real, {
    before(call) {
      if (call.args[0] === 'ada') log.push(label);
      else log.push(call.path);
    },
    error(_call, error) {
      log.push(String(error));
    },
  });
}
export const client = instrument({ mail: real }, { after: (call) => void log.push(call.path) });
export const view = adapt<Pick<Mailer, 'send'>>(real, { forward: ['send'] });
export class Loud extends Wrapper<Mailer> {
  override send(to: string) {
    return to.toUpperCase();
  }
}
export const loud = new Loud(real);
export const direct = new Wrapper<Mailer>(real);
`;

/** It also notes how the wrapper was made, so that no two runs are the same for want of a compiler. */
const testOf = (imports) => `${imports}
  test('sends', () => {
    for (const to of ['ada', 'bob']) watched('first').send(to);
    for (const each of [client.mail, view, loud, direct]) each.send('eve');
    expect(log).toEqual(['first', 'send', 'mail.send']);
    const method = String(watched('second').send);
    writeFileSync('made', /mailer/i.test(method) ? (method.includes('ada') ? 'inlined' : 'compiled') : 'not compiled');
  });`;
const NAMES = '{ client, direct, log, loud, view, watched }';

const files = {
  'tsconfig.json': leanConfig(),
  'src/mailer.ts': MAILER,
  'src/untested.ts': `import { wrap } from 'wrapless';
    export const noted = (set: Set<string>) => wrap<Pick<Set<string>, 'has'>>(set, { after() { set.clear(); } });`,
};

/** The line and the count of each statement, function and branch, by file. */
function figuresIn(project, file = 'coverage/coverage-final.json') {
  const report = JSON.parse(project.read(file));
  const counted = (places, counts) =>
    Object.entries(places)
      .map(([id, place]) => `line ${(place.loc ?? place).start.line}: ${counts[id]}`)
      .sort();
  return Object.fromEntries(
    Object.values(report).map(({ path, statementMap, s, fnMap, f, branchMap, b }) => [
      path.split(/[\\/]/).at(-1),
      { statements: counted(statementMap, s), functions: counted(fnMap, f), branches: counted(branchMap, b) },
    ]),
  );
}

/** Each way to turn coverage on. One process takes them in turn, and keeps what each has measured. */
const VITEST_RUNS = `
  import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
  import { createVitest, parseCLI, startVitest } from 'vitest/node';
  const made = {};
  const keep = (name) => {
    made[name] = readFileSync('made', 'utf8');
    if (!name.includes('off')) copyFileSync('coverage/coverage-final.json', name + '.json');
  };
  const run = async (name, config, flags) => {
    await startVitest('test', [], parseCLI('vitest run --config ' + config + flags).options);
    keep(name);
  };
  await run('uncompiled', 'plain.config.js', ' --coverage');
  await run('flag', 'vitest.config.js', ' --coverage');
  await run('config', 'projects.config.js', '');

  const vitest = await createVitest('test', { watch: false });
  const specifications = await vitest.globTestSpecifications();
  await vitest.standalone();
  await vitest.runTestSpecifications(specifications, true);
  keep('off');
  await vitest.enableCoverage();
  await vitest.runTestSpecifications(specifications, true);
  keep('later');
  await vitest.close();
  writeFileSync('made.json', JSON.stringify(made));`;

describe.each([
  [4, 'v8'],
  [4, 'istanbul'],
  [5, 'v8'],
  [5, 'istanbul'],
])('Vitest %i with %s', (version, provider) => {
  test('counts what it counts without us, however coverage is turned on, and warns of nothing', async () => {
    const coverage = JSON.stringify({ provider, reporter: ['json'], include: ['src/**'] });
    const config = (body) => `import wrapless from 'wrapless/vite';
      const [test, coverage] = [{ pool: 'threads' }, ${coverage}];
      export default ${body};`;
    const project = createProject(
      {
        ...files,
        'mailer.test.js': testOf(`import { writeFileSync } from 'node:fs';
          import { expect, test } from 'vitest';
          import ${NAMES} from './src/mailer.js';`),
        'plain.config.js': config('{ test: { ...test, coverage } }'),
        'vitest.config.js': config('{ plugins: [wrapless()], test: { ...test, coverage } }'),
        'projects.config.js': config(
          '{ test: { projects: [{ plugins: [wrapless()], test }], coverage: { ...coverage, enabled: true } } }',
        ),
        'runs.mjs': VITEST_RUNS,
      },
      { typescript: 7, vitest: version },
    );
    await project.run('runs.mjs');

    expect(project.printed).toContain(`v${version}.`);
    expect(project.printed).not.toMatch(/deprecat/i);
    expect(JSON.parse(project.read('made.json'))).toEqual({
      uncompiled: 'not compiled',
      flag: 'compiled',
      config: 'compiled',
      off: 'inlined',
      later: 'compiled',
    });
    const expected = figuresIn(project, 'uncompiled.json');
    expect(expected['mailer.ts'].statements).toEqual(expect.arrayContaining(['line 17: 1', 'line 20: 0']));
    for (const way of ['flag', 'config', 'later']) expect(figuresIn(project, `${way}.json`), way).toEqual(expected);
  });
});

const BABEL = { presets: ['@babel/preset-typescript'], plugins: ['@babel/plugin-transform-modules-commonjs'] };
const tsJest = (before) => ['ts-jest', { diagnostics: false, astTransformers: { before } }];
const TRANSFORMER = createRequire(join(packed(), 'package.json')).resolve('wrapless/transformer');

test.each([
  ['wrapless/jest', 'babel', ['wrapless/jest', BABEL], ['babel-jest', BABEL]],
  ['wrapless/jest', 'v8', ['wrapless/jest', BABEL], ['babel-jest', BABEL]],
  ['ts-jest', 'babel', tsJest([{ path: TRANSFORMER, options: { inlineHooks: false } }]), tsJest([])],
])('%s with the provider %s counts what Jest counts without us', async (tool, coverageProvider, ours, plain) => {
  const settings = { coverageProvider, coverageReporters: ['json'], collectCoverageFrom: ['src/**'] };
  const project = createProject(
    {
      ...files,
      'tsconfig.json': leanConfig({ isolatedModules: true }),
      'mailer.test.js': testOf(`const { writeFileSync } = require('node:fs');
        const ${NAMES} = require('./src/mailer.ts');`),
      'plain.json': jestConfig(plain, settings),
      'ours.json': jestConfig(ours, settings),
    },
    { typescript: tool === 'ts-jest' ? 6 : 7, type: 'commonjs', packages: ['jest', 'babel-jest', 'ts-jest'] },
  );
  async function madeBy(...args) {
    const { status, output } = await runJest(project, '--config', ...args);
    expect(status, output).toBe(0);
    return project.read('made');
  }
  expect(await madeBy('plain.json', '--coverage')).toBe('not compiled');
  const expected = figuresIn(project);
  expect(expected['mailer.ts'].statements).toEqual(expect.arrayContaining(['line 17: 1', 'line 20: 0']));
  // Nothing that this run leaves in the cache may serve the next.
  if (coverageProvider === 'v8') expect(await madeBy('ours.json')).toBe('inlined');
  expect(await madeBy('ours.json', '--coverage')).toBe('compiled');
  expect(figuresIn(project)).toEqual(expected);
});
