import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import * as helpers from '../../../dist/esm/runtime/src/helpers.js';
import { Compiler } from '../../../dist/esm/service/src/index.js';
import { createProject, root } from '../../harness/project.js';
import { load } from '../differential/program.js';

const compiler = new Compiler({ fallback: 'error' });
afterAll(() => compiler.close());

function compile(text, packages) {
  const project = createProject({ 'src/main.ts': text }, { typescript: 7, packages });
  const { code, diagnostics } = compiler.transform(project.path('src', 'main.ts'), text);
  expect(diagnostics).toEqual([]);
  return code;
}

test('an instrumented client defines no class before its member is first read', async () => {
  const { default: OpenAI } = await import('openai');
  const code = compile(
    `import type OpenAI from 'openai'; import { instrument } from 'wrapless';
    export const makers = [(client: OpenAI) => instrument(client, { before() {} })];`,
    ['openai'],
  );
  const defined = [];
  const noting = (complete) => (Class) => defined.push(Class.name.replace(/Wrapper\d*$/, '')) && complete(Class);
  const spying = { wrapperClass: noting(helpers.wrapperClass), openWrapperClass: noting(helpers.openWrapperClass) };
  const [make] = load(code, { 'wrapless/helpers': { ...helpers, ...spying } });

  expect(code.match(/class \w+Wrapper/g).length).toBeGreaterThan(30);
  const client = make(new OpenAI({ apiKey: 'fake', baseURL: 'http://127.0.0.1:1' }));
  expect(defined).toEqual(['OpenAI']);
  expect(client.chat.completions).toBe(client.chat.completions);
  expect(defined).toEqual(['OpenAI', 'Chat', 'Completions']);
});

test('the class for ioredis, with hooks from a variable, is under 50 KB minified', () => {
  const code = compile(
    `import type { Redis } from 'ioredis'; import { type Hooks, wrap } from 'wrapless';
    export const make = (redis: Redis, hooks: Hooks) => wrap<Redis>(redis, [hooks, { transparent: false }]);`,
    ['ioredis'],
  );
  const { length } = transformSync(code, { loader: 'ts', minify: true, format: 'esm' }).code;
  expect(length).toSatisfy((bytes) => bytes > 5000 && bytes < 50_000);
});

test.each(['fallback/forwarders.js', 'wrappers/hooked-pool.js'])('the build writes out the spares in %s', (name) => {
  const built = readFileSync(join(root, 'dist', 'esm', 'runtime', 'src', name), 'utf8');
  expect(built.match(/=>\s*function \(|return function \(/g).length).toBeGreaterThanOrEqual(32);
});

test('following a generic method with many overloads makes only a few classes', () => {
  const code = compile(
    `import type { BehaviorSubject } from 'rxjs'; import { instrument } from 'wrapless';
    export const watch = (subject: BehaviorSubject<number>) => instrument(subject, { follow: ['pipe'], before() {} });`,
    ['rxjs'],
  );
  expect(code.match(/^ +class /gm).length).toBeLessThan(30);
});
