// What TypeScript does to the user's own code, it has to do to the classes and to the copies of hooks.
import { expect, test } from 'vitest';
import { buildWith, hosts } from '../../harness/hosts.js';

const PRELUDE = "import { wrap } from 'wrapless';\n";

const PROGRAMS = [
  [
    'rewrites the extension of an import in a hook',
    { rewriteRelativeImportExtensions: true },
    `const lazy = wrap({ async load() { return 0; } }, { only: ['load'], aroundAsync: async () => (await import('./lazy.ts')).value });
    console.log(await lazy.load());`,
  ],
  [
    'hoists a function out of the scope of a top-level `using`',
    { lib: ['es2022', 'esnext.disposable'], sourceMap: false },
    `using resource = { [Symbol.dispose]() {} };
    export function get() { return wrap({ get: () => 1 }).get(); }
    console.log(get());`,
  ],
  [
    'gives a class with decorators another name inside itself',
    { target: 'es2021', experimentalDecorators: false, emitDecoratorMetadata: false },
    `const marked = (method: any, _context: unknown) => method;
    class Counter {
      static count = 0;
      static job = wrap({ run() {} }, { before: () => void Counter.count++ });
      @marked other() {}
    }
    Counter.job.run();
    console.log(Counter.count);`,
  ],
];

test.each(PROGRAMS)('tspc %s', async (_, compilerOptions, text) => {
  const files = { 'src/main.ts': PRELUDE + text, 'src/lazy.ts': 'export const value = 1;' };
  const project = await buildWith(hosts['tspc, ES modules'], files, { compilerOptions });
  expect(project.read('out/main.js')).toContain('class ObjectWrapper');
  expect((await project.runSource('src/main.ts')).trim()).toBe('1');
});
