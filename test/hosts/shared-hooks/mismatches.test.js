// A copy never runs in place of a set that differs from what was copied.
import { expect, test } from 'vitest';
import { BIN } from '../../harness/cli-hosts.js';
import { jestConfig, runJest } from '../../harness/jest-hosts.js';
import { createProject } from '../../harness/project.js';
import { filesWith, hooksWith, outcomeIn } from './program.js';

test('one module is built without the other, or at another time', async () => {
  const project = createProject(filesWith('first'), { typescript: 7 });
  async function outputsOf(...command) {
    await project.run(...command);
    return { main: project.read('out/main.js'), hooks: project.read('out/hooks.js') };
  }
  const compiled = await outputsOf(BIN, 'build');
  const plain = await outputsOf('node_modules/typescript/bin/tsc');
  project.write({ 'src/hooks.ts': hooksWith('second') });
  const later = await outputsOf(BIN, 'build');
  const seen = [];
  for (const [{ main }, { hooks }] of [
    [compiled, compiled],
    [compiled, plain],
    [plain, compiled],
    [compiled, later],
    [later, compiled],
  ]) {
    project.write({ 'out/main.js': main, 'out/hooks.js': hooks });
    seen.push(await outcomeIn(project));
  }
  expect(seen).toEqual([
    'ran first, inlined',
    'ran first, general',
    'ran first, general',
    'ran second, general',
    'ran first, general',
  ]);
});

const MOCKED = "{ around: () => 'mocked' }";

/** The arguments of a mock after the path, and the outcome. `ACTUAL` stands for the real module. */
const MOCKS = {
  none: [undefined, 'ran first, inlined'],
  replaced: [`() => ({ tagging: ${MOCKED} })`, 'mocked, general'],
  emptied: ['() => ({ tagging: {} })', 'ran, general'],
  otherHook: ["() => ({ tagging: { before() { throw 'denied'; } } })", 'denied'],
  spread: [`ASYNC () => ({ tagging: { ...ACTUAL.tagging, ...${MOCKED} } })`, 'mocked, general'],
  passedOn: ['ASYNC () => ({ ...ACTUAL })', 'ran first, inlined'],
  automatic: ['', 'undefined, general'],
};

const testsFor = (write) =>
  Object.fromEntries(Object.entries(MOCKS).map(([name, [mock, outcome]]) => [`${name}.test.js`, write(mock, outcome)]));

test('vi.mock of the shared module', async () => {
  const write = (mock, outcome) =>
    `import { expect, test, vi } from 'vitest';
    ${mock === undefined ? '' : `vi.mock('./src/hooks.ts', ${mock});`}
    test('outcome', async () => {
      expect(await import('./src/main.ts').then(({ outcome }) => outcome, String)).toBe('${outcome}');
    }, 170_000);`
      .replace('ASYNC', 'async')
      .replace('ACTUAL', "(await vi.importActual('./src/hooks.ts'))");
  const project = createProject(
    {
      ...filesWith('first'),
      ...testsFor(write),
      // Vitest puts its spies on the very objects, and so none on a frozen set.
      'spied.test.js': write('{ spy: true }', 'ran first, inlined'),
      'vitest.config.js': `import wrapless from 'wrapless/vite';
        export default { plugins: [wrapless()], test: { pool: 'threads' } };`,
    },
    { typescript: 7, packages: ['vite', 'vitest'] },
  );
  expect(await project.run('node_modules/vitest/vitest.mjs', 'run')).toMatch(/Tests +8 passed \(8\)/);
});

test('jest.mock of the shared module', async () => {
  const write = (mock, outcome) =>
    `${mock === undefined ? '' : `jest.mock('./src/hooks.ts', ${mock});`}
    test('outcome', async () => {
      expect(await (async () => require('./src/main.ts').outcome)().catch(String)).toBe('${outcome}');
    }, 170_000);`
      .replace('ASYNC', '')
      .replace('ACTUAL', "jest.requireActual('./src/hooks.ts')");
  const project = createProject(
    { ...filesWith('first'), ...testsFor(write), 'jest.config.json': jestConfig('wrapless/jest') },
    { typescript: 7, type: 'commonjs', packages: ['jest'] },
  );
  expect((await runJest(project)).output).toMatch(/Tests: +7 passed, 7 total/);
});
