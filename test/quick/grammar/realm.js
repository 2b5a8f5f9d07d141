// Runs programs in a realm of their own, where globals can be changed and a miscompiled loop can be stopped.
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { createContext, Script } from 'node:vm';
import { buildSync } from 'esbuild';
import { transformSync } from 'rolldown/utils';

const TIME_LIMIT = { timeout: 10_000 };
const MODULES = `
  import * as runtime from '../../../dist/esm/runtime/src/index.js';
  import * as helpers from '../../../dist/esm/runtime/src/helpers.js';
  import * as world from './world.js';
  globalThis.modules = { wrapless: { ...runtime }, 'wrapless/helpers': { ...helpers }, './world.js': { ...world } };`;
const DRIVE = new Script(`modules['./world.js'].driveAll()`);
/** Reading a global of such a realm is slow, so the runtime and the world get local copies. */
const GLOBALS = 'Array, Error, JSON, Map, Object, Promise, Reflect, RegExp, String, Symbol, WeakMap';

/** Throws if the text does not parse. Oxc removes the types, since esbuild would also rename variables. */
function functionOf(text) {
  const { code, errors } = transformSync('sites.ts', text);
  if (errors.length > 0) throw new SyntaxError(errors[0].message);
  const exported = [...code.matchAll(/^export (?:const|function) (\w+)/gm)].map(([, name]) => name);
  const body = code
    .replace(/^export (\{\};)?/gm, '')
    .replace(/^import \* as shared from .*/m, '')
    .replace(/^import \* as (\S+) from (".+");$/gm, 'const $1 = modules[$2];')
    .replace(
      /^import ({.*}) from (".+");$/gm,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = modules[${from}];`,
    );
  return `((shared) => { 'use strict';\n${body}\nreturn { ${exported} };\n})`;
}

export const scriptOf = ([shared, sites]) => new Script(`${functionOf(sites)}(${functionOf(shared)}())`);

/** A hook is free to drop a promise that rejects, so the test runner must not hear of those. */
async function unhandledDuring(action) {
  const [listeners, reasons] = [process.listeners('unhandledRejection'), []];
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', (reason) => reasons.push(reason));
  try {
    action();
  } finally {
    await setImmediate();
    process.removeAllListeners('unhandledRejection');
    for (const listener of listeners) process.on('unhandledRejection', listener);
  }
  return reasons;
}

export class Realm {
  #context = createContext({}, { microtaskMode: 'afterEvaluate' });

  constructor() {
    const stdin = { contents: MODULES, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
    const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
    new Script(`'use strict'; { const { ${GLOBALS} } = globalThis;\n${text} }`).runInContext(this.#context);
  }

  /** Loads a program, and returns the trace of each of its sites. */
  async traces(script, count) {
    const context = this.#context;
    await unhandledDuring(() => script.runInContext(context, TIME_LIMIT));
    const reasons = await unhandledDuring(() => DRIVE.runInContext(context, TIME_LIMIT));
    const traces = context.modules['./world.js'].tracesFrom(reasons);
    if (traces.length !== count) throw new Error(`${traces.length} of ${count} sites ran to their end`);
    return traces;
  }
}
