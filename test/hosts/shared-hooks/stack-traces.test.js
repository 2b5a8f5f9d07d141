import { expect, test } from 'vitest';
import { buildWith, hosts } from '../../harness/hosts.js';

const FILES = {
  'src/team/hooks.ts': `import { defineHooks } from 'wrapless';

const fail = (text: string): never => {
  throw new Error(text);
};
export const failing = defineHooks({
  before(call) {
    fail(call.path);
  },
});`,
  'src/main.ts': `import { wrap } from 'wrapless';
import { failing } from './team/hooks.js';
const job = wrap<{ run(): void }>({ run() {} }, failing);
Error.stackTraceLimit = 3;
try {
  job.run();
} catch (error) {
  if (Symbol.for('wrapless.hooks') in job) throw new Error('The hook was not inlined.');
  throw error;
}
declare global { interface ErrorConstructor { stackTraceLimit: number } }`,
};

const NAMES = [
  'tspc, ES modules',
  'Babel 8 on TypeScript 7',
  'Jest on TypeScript 7',
  'Vitest on TypeScript 7',
  'wrapless build on TypeScript 7',
  'wrapless/register on TypeScript 7',
  ...['esbuild', 'Vite', 'Rolldown', 'webpack', 'Rspack', 'Rollup'].map((name) => `${name} on TypeScript 7`),
];

test.each(NAMES)('%s: the frame of a copied hook leads to the file that defines it', async (name) => {
  const project = await buildWith(hosts[name], FILES, { compilerOptions: { types: [], lib: ['es2020'] } });
  const hasOwnRunner = /^(Jest|Vitest|wrapless\/register)/.test(name);
  const run = hasOwnRunner ? project.runSource('src/main.ts') : project.run('--enable-source-maps', 'out/main.js');
  const { message } = await run.catch((error) => error);
  const frames = Array.from(message.matchAll(/^ +at .*?src\/([\w/]+\.ts:\d+)/gm), ([, place]) => place);
  // The map of a Rollup plugin can only lead to the module that it changed, so there it is the call site.
  const copy = name.startsWith('Rollup') ? 'main.ts:3' : 'team/hooks.ts:8';
  expect(frames, message).toEqual(['team/hooks.ts:4', copy, 'main.ts:6']);
});
