import { expect, test } from 'vitest';
import { buildWith, hosts } from '../../harness/hosts.js';

const PROGRAM = `import { type Hooks, wrap } from 'wrapless';
declare const console: { log(text: unknown): void };
interface Job { run(): void }
const failing = { run() {
  throw new Error('target');
} };
const hooked = wrap<Job>(failing, {
  before(call) {
    throw new Error(String(call.args));
  },
});
const retrying = (tag: string): Hooks => ({
  around(call, next) {
    try {
      return next();
    } catch {
      const parts = [tag, call.path];
      return parts.map(() =>
        failing.run()) as never;
    }
  },
});
const proceeding = wrap<Job>(failing, { around: (_call, next) => {
  console.log('');
  return next();
} });
for (const job of [wrap<Job>(failing), hooked, wrap<Job>(failing, retrying('again')), proceeding]) {
  try {
    job.run();
  } catch (error) {
    console.log((error as Error).stack);
  }
}`;

const NAMES = [
  'tspc, ES modules',
  'Babel 8 on TypeScript 7',
  'Babel 7, CommonJS',
  'Jest on TypeScript 7',
  'wrapless build on TypeScript 7',
  'wrapless/register on TypeScript 7',
];

test.each(NAMES)(
  "%s: an error in a target or an inlined hook points at the user's own lines, and the class at its call site",
  async (name) => {
    const project = await buildWith(
      hosts[name],
      { 'src/main.ts': PROGRAM },
      { compilerOptions: { types: [], lib: ['es2020'] } },
    );
    const stacks = (await project.runSource('src/main.ts')).split(/^Error/m).slice(1);
    const lines = stacks.map((stack) => Array.from(stack.matchAll(/main\.ts:(\d+)/g), ([, line]) => Number(line)));
    expect(lines.map((each) => each.slice(0, Math.min(3, each.indexOf(29) + 1)))).toEqual([
      [5, 27, 29],
      [9, 29],
      [5, 19, 18],
      [5, 25, 29],
    ]);
  },
);
