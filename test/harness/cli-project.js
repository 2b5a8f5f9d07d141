import { existsSync, readdirSync } from 'node:fs';
import { BIN } from './cli-hosts.js';
import { createProject, tsconfig } from './project.js';

/** Without Node's types and with a small library, a checker starts in a fraction of the time. */
export const leanConfig = (options = {}, rest = {}) => tsconfig({ types: [], lib: ['es2020'], ...options }, rest);

/** A project with `wrapless(...args)`, which runs the command, and `list(folder)`, which names the files below. */
export function cliProject(files = {}, settings = {}) {
  const project = createProject({ 'tsconfig.json': leanConfig(), ...files }, { typescript: 7, ...settings });
  return Object.assign(project, {
    wrapless: (...args) => project.node(BIN, ...args),
    list: (folder) =>
      (existsSync(project.path(folder)) ? readdirSync(project.path(folder), { recursive: true }) : [])
        .map((name) => name.replaceAll('\\', '/'))
        .filter((name) => name.includes('.'))
        .sort(),
  });
}

/** Prints `hello`. Without the compiler, `adapt` throws. */
export const GREETER = `import { adapt } from 'wrapless';
declare const console: { log(value: unknown): void };
export interface Greeter { greet(): string }
export const greeter = adapt<Greeter>({ greet: () => 'hello' });
console.log(greeter.greet());
`;

/** Prints the stacks of an error from a target, thrown on line 7, and of one from a hook, thrown on line 11. */
export const THROWER = `import { wrap } from 'wrapless';
declare const console: { log(value: unknown): void };
interface Job {
  run(): void;
}
const note = 'café 🎉';
const target: Job = { run() { throw new Error('target ' + note); } };
const plain = wrap<Job>(target);
const hooked = wrap<Job>(target, {
  before({ method }) {
    throw new Error('hook ' + method);
  },
});
for (const job of [plain, hooked]) try { job.run(); } catch (error) { console.log((error as Error).stack); }
`;

export const THROWN_AT = /Error: target café 🎉\n.*main\.[cm]?ts:7:37\b[\s\S]*Error: hook run\n.*main\.[cm]?ts:11:11\b/;

/** Has a call site on line 2 that is left to the runtime. */
export const GENERIC = `import { wrap } from 'wrapless';
export const traced = <T extends object>(target: T): T => wrap<T>(target);
`;

/** Has a call site on line 2 that TypeScript accepts and wrapless refuses. */
export const REFUSED = `import { adapt } from 'wrapless';
export const broken = adapt<{ greet(): string }>({ great: () => 'hello' });
`;
