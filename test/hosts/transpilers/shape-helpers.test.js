import { describe, expect, test } from 'vitest';
import { classicChecker, findCallSites, mayDeclareHelper } from '../../../dist/esm/compiler/src/index.js';
import { buildWith, hosts, noCompiler } from '../../harness/hosts.js';
import { createProject, tsconfig } from '../../harness/project.js';

const LIBRARY = {
  'src/index.ts': "export * from './guarded.js';",
  'src/guarded.ts': `import { type Shape, wrap } from 'wrapless';
    export const guarded = <T extends object>(target: T, log: string[], shape?: Shape<T>): T =>
      wrap(target, { shape, before: (call) => void log.push(call.path) });`,
};

const APP = {
  'src/barrel.ts': "export { guarded as watched } from 'guards';",
  'src/main.ts': `import { watched } from './barrel.js';
    interface Counter { next(): number }
    const log: string[] = [];
    const counter = { next: () => 1, secret: 's' };
    const wrapper = watched<Counter>(counter, log);
    console.log(wrapper.next(), log.join(), 'secret' in wrapper);`,
};

const compilerOptions = { types: [], lib: ['es2020', 'dom'] };

/** The library as npm would install it: its JavaScript and its declarations, from plain `tsc`. */
let installed;
async function install() {
  const project = createProject({ ...LIBRARY, 'tsconfig.json': tsconfig({ ...compilerOptions, declaration: true }) });
  await project.run('node_modules/typescript/bin/tsc');
  const built = ['index.js', 'index.d.ts', 'guarded.js', 'guarded.d.ts'];
  return {
    'node_modules/guards/package.json': JSON.stringify({
      name: 'guards',
      type: 'module',
      exports: './out/index.js',
      dependencies: { wrapless: '*' },
    }),
    ...Object.fromEntries(built.map((name) => [`node_modules/guards/out/${name}`, project.read(`out/${name}`)])),
  };
}
const build = async (host) =>
  buildWith(
    host,
    { ...APP, ...(await (installed ??= install())) },
    { options: { fallback: 'error' }, compilerOptions },
  );

describe('a helper from a packed library, through a barrel', () => {
  // One host for each way to the compiler. The cases take helpers through all the others.
  test.each(['tspc, ES modules', 'Babel 8', 'Babel 8 on TypeScript 7'])('compiles in %s', async (name) => {
    const project = await build(hosts[name]);
    expect(await project.runSource('src/main.ts')).toBe('1 next false\n');
  });

  test('works for a caller that is not compiled, and `check` lists that caller', async () => {
    const project = await build(noCompiler());
    expect(await project.runSource('src/main.ts')).toBe('1 next true\n');
    expect(await project.run('node_modules/wrapless/dist/esm/cli/src/bin.js', 'check')).toMatch(
      /main\.ts:5:21 watched<Counter>: compiled/,
    );
  });
});

test('a project with no helper has the type of no call looked up', async () => {
  const { default: ts } = await import('typescript');
  const project = createProject({
    'src/geometry.ts': 'export interface Shape { area(): number }',
    'src/main.ts': `import { wrap } from 'wrapless'; import type { Shape } from './geometry.js';
      export const measure = (shape: Shape) => wrap<Shape>(shape).area();`,
    ...LIBRARY,
  });
  const checkerOf = (name) => {
    const program = ts.createProgram([project.path('src', name)], { module: ts.ModuleKind.NodeNext, noLib: true });
    const checker = classicChecker(ts, program, ts.sys.fileExists);
    return [checker, program.getSourceFiles().some(({ fileName, text }) => mayDeclareHelper(checker, fileName, text))];
  };
  expect(checkerOf('index.ts')[1]).toBe(true);
  const [checker, hasHelpers] = checkerOf('main.ts');
  const asked = [];
  const getTypeAtLocation = (node) => asked.push(node.getText()) && checker.ask.getTypeAtLocation(node);
  const spying = { ...checker, ask: { ...checker.ask, getTypeAtLocation } };
  findCallSites(spying, checker.sourceFile(project.path('src', 'main.ts')), hasHelpers);
  expect(new Set(asked)).toEqual(new Set(['Shape']));
});
