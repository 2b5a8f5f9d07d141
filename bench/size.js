import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { transformAsync } from '@babel/core';
import { build } from 'esbuild';

const folder = fileURLToPath(new URL('.', import.meta.url));

const wrapping = (options) => `
  import { type Hooks, wrap } from 'wrapless';
  interface Store {
    get(key: string): string | undefined;
    set(key: string, value: string): this;
    has(key: string): boolean;
    delete(key: string): boolean;
    clear(): void;
  }
  export const make = (store: Store, hooks: Hooks) => wrap<Store>(store, ${options});`;

const PROGRAMS = {
  'No hooks': wrapping(''),
  'One inline hook': wrapping('{ after: (call, result) => console.log(call.method, call.args, result) }'),
  'One hook that keeps its call': wrapping('{ after: (call, result) => console.log(call, result) }'),
  'Hooks from a variable': wrapping('hooks'),
  'ioredis, hooks from a variable': `
    import type { Redis } from 'ioredis';
    import { type Hooks, wrap } from 'wrapless';
    export const make = (redis: Redis, hooks: Hooks) => wrap<Redis>(redis, [hooks, { transparent: false }]);`,
  'OpenAI, instrumented': `
    import type OpenAI from 'openai';
    import { type Hooks, instrument } from 'wrapless';
    export const make = (client: OpenAI, hooks: Hooks) => instrument(client, hooks);`,
  'Fallback: wrap': "export { wrap } from 'wrapless';",
  'Fallback: every export': "export * from 'wrapless';",
};

/** The minified and the gzipped size of each program with all that it imports. */
export async function bundleSizes(isWanted = () => true) {
  const sizes = {};
  for (const [name, source] of Object.entries(PROGRAMS).filter(([each]) => isWanted(each))) {
    const { code } = await transformAsync(source, { filename: join(folder, 'sized.ts'), cwd: join(folder, '..') });
    const { outputFiles } = await build({
      stdin: { contents: code, resolveDir: folder },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    sizes[name] = {
      minified: outputFiles[0].contents.length,
      bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
      hasProxy: outputFiles[0].text.includes('Proxy'),
    };
  }
  return sizes;
}
