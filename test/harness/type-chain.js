import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packed, tsconfig } from './project.js';

/** Without Node's types and the larger libraries, a checker starts in a fraction of the time. */
export const leanConfig = (options = {}, rest = {}) => tsconfig({ lib: ['es2020'], types: [], ...options }, rest);

export const base = (...names) => `export interface Base { ${names.map((name) => `${name}(): number;`).join(' ')} }\n`;

/** Exports the names that a view has. Only generated code can know them: the runtime refuses this call. */
export const viewOf = (type) => `
  const source = { one: () => 1, two: () => 2, three: () => 3, four: () => 4 };
  const view = adapt<${type}>(source);
  export const names = Object.keys(source).filter((name) => name in view).join();
`;

/** `Base` is two type-only imports and a barrel away from the call site. */
export const chain = (baseFile = 'base.ts') => ({
  'tsconfig.json': leanConfig(),
  [`src/types/${baseFile}`]: base('one'),
  'src/types/repo.ts': "import type { Base } from './base.js';\nexport interface Repo extends Base {}\n",
  'src/types/index.ts': "export type { Repo } from './repo.js';\n",
  'src/main.ts': `import { adapt } from 'wrapless';\nimport type { Repo } from './types/index.js';\n${viewOf('Repo')}`,
});

/** Runs a built file, and resolves to the names that it exports. */
export const namesIn = async (project, file = 'out/main.js') =>
  (await project.run('-e', `import('./${file}').then((m) => console.log(m.names ?? m.default.names))`)).trim();

/** The compiler's own modules, from the published files. */
export const internals = () => createRequire(import.meta.url)(join(packed(), 'dist/cjs/service/src/index.js'));

/** A compiler in this process, which ends with the test. */
export function compilerOn(project, options = {}) {
  const { Compiler, readText } = internals();
  const compiler = new Compiler(options);
  onTestFinished(() => compiler.close());
  const compile = (file = 'src/main.ts', text = readText(project.path(file))) =>
    compiler.compile(project.path(file), text);
  return {
    compile,
    examine: (file = 'src/main.ts') => compiler.examine(project.path(file), project.read(file)),
    mayCompile: (file, text = project.read(file)) => compiler.mayCompile(project.path(file), text),
    /** The members of the generated class, or else the codes of the diagnostics. */
    members(...args) {
      const { code, diagnostics } = compile(...args) ?? { code: '', diagnostics: [] };
      const names = ['one', 'two', 'three', 'four'].filter((name) => code.includes(`${name}(`));
      return (diagnostics.length > 0 ? diagnostics.map((each) => each.code) : names).join();
    },
  };
}

/** Starts Node in a project, until the test ends. `next()` resolves to what it prints up to the next match. */
export function watch(project, pattern, ...args) {
  const child = spawn(process.execPath, args, { cwd: project.dir, env: { ...process.env, NODE_PATH: '' } });
  onTestFinished(() => child.kill());
  let output = '';
  let hasEnded = false;
  let wake = () => {};
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => {
      output += data;
      wake();
    });
  }
  child.on('close', () => {
    hasEnded = true;
    wake();
  });
  return async function next() {
    while (!pattern.test(output)) {
      if (hasEnded) throw new Error(`It ended early:\n${output}`);
      await new Promise((resolve) => (wake = resolve));
    }
    const { index, 0: match } = pattern.exec(output);
    const printed = output.slice(0, index + match.length);
    output = output.slice(printed.length);
    return printed;
  };
}
