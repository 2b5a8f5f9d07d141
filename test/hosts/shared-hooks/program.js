import { leanConfig } from '../../harness/type-chain.js';

export const TSPC = 'node_modules/ts-patch/bin/tspc.js';
export const TRANSFORMER = { plugins: [{ transform: 'wrapless/transformer' }] };

/** A shared set whose hook adds a word. Its declaration file is the same for any word. */
export const hooksWith = (word) => `import { defineHooks } from 'wrapless';
const separator = ' ';
export const tagging = defineHooks({ around: (_call, next) => next() + separator + '${word}' });
`;

/** Exports what a call returns, and whether the copy of the hook ran or the runtime read the set. */
export const userOf = (from) => `import { wrap } from 'wrapless';
import { tagging } from '${from}';
declare const console: { log(text: string): void };
const job = wrap<{ run(): string }>({ run: () => 'ran' }, tagging);
export const outcome = job.run() + (Symbol.for('wrapless.hooks') in job ? ', general' : ', inlined');
console.log(outcome);
`;

/** The set is a barrel away from the call site. */
export const filesWith = (word, options) => ({
  'tsconfig.json': leanConfig(options),
  'src/hooks.ts': hooksWith(word),
  'src/barrel.ts': "export * from './hooks.js';\n",
  'src/main.ts': userOf('./barrel.js'),
});

export const outcomeIn = async (project, file = 'out/main.js') => (await project.run(file)).trim();
