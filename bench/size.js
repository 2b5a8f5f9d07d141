import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { transformAsync } from '@babel/core';
import { build } from 'esbuild';

const folder = fileURLToPath(new URL('.', import.meta.url));

const STORE = `
  interface Store {
    get(key: string): string | undefined;
    set(key: string, value: string): this;
    has(key: string): boolean;
    delete(key: string): boolean;
    clear(): void;
  }`;

const wrapping = (options) => `
  import { type Hooks, wrap } from 'wrapless';
  import { announcing } from './sized-hooks.js';
  ${STORE}
  export const make = (store: Store, hooks: Hooks) => wrap<Store>(store, ${options});`;

const subclassing = (exported) => `
  import { Wrapper } from 'wrapless';
  ${STORE}
  class Loud extends Wrapper<Store> {
    override get(key: string) {
      return super.get(key)?.toUpperCase();
    }
  }
  export ${exported};`;

const holding = (members) => `
  export class Holder {
    readonly #store: Store;
    constructor(store: Store) {
      this.#store = store;
    }
    ${members}
  }`;

const BY_HAND = `
  clear() { this.#store.clear(); }
  delete(key: string) { return this.#store.delete(key); }
  get(key: string) { return this.#store.get(key); }
  has(key: string) { return this.#store.has(key); }
  set(key: string, value: string) { this.#store.set(key, value); return this; }`;

/** As a forwarder does, these pass on exactly the arguments given, and any result that is not the target. */
const BY_HAND_EXACTLY = `
  clear(...args) { return this.#store.clear(...args); }
  delete(...args) { return this.#store.delete(...args); }
  get(...args) { return this.#store.get(...args); }
  has(...args) { return this.#store.has(...args); }
  set(...args) { const store = this.#store, result = store.set(...args); return result === store ? this : result; }`;

const UNCHECKED = 'No hooks, with `checks: false`';

const PROGRAMS = {
  'A class written by hand': `${STORE} ${holding(BY_HAND)}`,
  'The same by hand, with `...args`': `${STORE} ${holding(BY_HAND_EXACTLY)}`,
  'The same with `forward`': `
    import { forward } from 'wrapless';
    ${STORE}
    export interface Holder extends Store {}
    ${holding('static { forward(this, (self) => self.#store); }')}`,
  'No hooks': wrapping(''),
  [UNCHECKED]: wrapping(''),
  'An inline `before`': wrapping('{ before: (call) => console.log(call.method, call.args) }'),
  'An inline `after`': wrapping('{ after: (call, result) => console.log(call.method, call.args, result) }'),
  'An imported set': wrapping('announcing'),
  'A set that is a parameter': wrapping('hooks'),
  'A `Wrapper` subclass whose every `new` is seen': subclassing('const make = (store: Store) => new Loud(store)'),
  'An exported `Wrapper` subclass with no constructor': subclassing('{ Loud }'),
  'A generic `wrap<T>`, left to the fallback': `
    import { wrap } from 'wrapless';
    export const make = <T extends object>(target: T) => wrap<T>(target, { before: (call) => console.log(call.path) });`,
  'ioredis, a set that is a parameter': `
    import type { Redis } from 'ioredis';
    import { type Hooks, wrap } from 'wrapless';
    export const make = (redis: Redis, hooks: Hooks) => wrap<Redis>(redis, [hooks, { transparent: false }]);`,
  'OpenAI, instrumented': `
    import type OpenAI from 'openai';
    import { type Hooks, instrument } from 'wrapless';
    export const make = (client: OpenAI, hooks: Hooks) => instrument(client, hooks);`,
  'OpenAI, with `operations`': `
    import type OpenAI from 'openai';
    import { type Hooks, instrument } from 'wrapless';
    export const make = (client: OpenAI, hooks: Hooks) => instrument(client, [hooks, { operations: true }]);`,
  'A generic `instrument<T>`, left to the fallback': `
    import { instrument } from 'wrapless';
    import { timed } from 'wrapless/hooks';
    export const make = <T extends object>(target: T) => instrument<T>(target, [timed(console.log)]);`,
  'No compiler: `wrap`': "export { wrap } from 'wrapless';",
  'No compiler: every export': "export * from 'wrapless';",
};

/** In bytes, gzipped. */
export const SIZE_TARGETS = {
  'No hooks': 650,
  'An inline `before`': 720,
  'A `Wrapper` subclass whose every `new` is seen': 1000,
  'A generic `wrap<T>`, left to the fallback': 5000,
};

/** The minified and the gzipped size of each program with all that it imports. */
export async function bundleSizes(isWanted = () => true) {
  const sizes = {};
  for (const [name, source] of Object.entries(PROGRAMS).filter(([each]) => isWanted(each))) {
    const { code } = await transformAsync(source, {
      filename: join(folder, 'sized.ts'),
      cwd: join(folder, '..'),
      plugins: [['wrapless/babel', { fallback: 'allow', checks: name !== UNCHECKED }]],
    });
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
      hasOperations: outputFiles[0].text.includes('@@observable'),
      hasProxy: outputFiles[0].text.includes('Proxy'),
    };
  }
  return sizes;
}
