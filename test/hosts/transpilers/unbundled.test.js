import { expect, test } from 'vitest';
import { buildWith, hosts } from '../../harness/hosts.js';

const PROGRAM = `import { isWrapper, qualifiedName, unwrap as inner, wrap } from 'wrapless';
declare const console: { log(...values: unknown[]): void };
declare const require: { cache: object };
class Job { run() {} }
const job = new Job();
const wrapper = wrap<Job>(job, { before: (call) => console.log(qualifiedName(call)) });
wrapper.run();
console.log(inner(wrapper) === job, [wrapper, job].map(isWrapper).join());
console.log(Object.keys(require.cache).some((path) => path.includes('fallback')));`;

test.each(['tspc, CommonJS for ES2017', 'Babel 7, CommonJS'])(
  '%s: `unwrap` and its kin beside a compiled call do not load the fallback',
  async (name) => {
    const compilerOptions = { types: [], lib: ['es2020'] };
    const project = await buildWith(hosts[name], { 'src/main.ts': PROGRAM }, { compilerOptions });
    expect(await project.runSource('src/main.ts')).toBe('Job.run\ntrue true,false\nfalse\n');
  },
);
