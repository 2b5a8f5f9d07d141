import { expect, test } from 'vitest';
import { buildWith, hosts } from '../harness/hosts.js';

const PROGRAM = `import { wrap } from 'wrapless';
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
for (const job of [wrap<Job>(failing), hooked]) {
  try {
    job.run();
  } catch (error) {
    console.log((error as Error).stack);
  }
}`;

const NAMES = [
  'tspc, ES modules',
  'Babel 8 on TypeScript 7',
  'Jest on TypeScript 7',
  'wrapless build on TypeScript 7',
  'wrapless/register on TypeScript 7',
];

test.each(NAMES)(
  "%s: an error in a target or a hook points at the user's own lines, and the class at its call site",
  async (name) => {
    const project = await buildWith(
      hosts[name],
      { 'src/main.ts': PROGRAM },
      { compilerOptions: { types: [], lib: ['es2020'] } },
    );
    const stacks = (await project.runSource('src/main.ts')).split(/^Error/m).slice(1);
    const lines = stacks.map((stack) => Array.from(stack.matchAll(/main\.ts:(\d+)/g), ([, line]) => Number(line)));
    expect(lines.map((each) => each.slice(0, 3))).toEqual([
      [5, 12, 14],
      [9, 7, 14],
    ]);
  },
);
