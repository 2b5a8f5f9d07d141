import { Script } from 'node:vm';
import { expect, test } from 'vitest';
import { cliProject, GREETER, leanConfig, REFUSED } from '../../harness/cli-project.js';

const TWO_SITES = `${GREETER}import { wrap } from 'wrapless';
export const traced = <T extends object>(target: T): T => wrap<T>(target);
`;

const explain = (text, place) => cliProject({ 'src/main.ts': text }).wrapless('explain', place);

test('prints every call site of a file as JavaScript, with no tsconfig too', async () => {
  const project = cliProject({ 'tsconfig.json': null, 'main.ts': TWO_SITES });
  const { status, stdout } = await project.wrapless('explain', 'main.ts');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^\/\/ main.ts:4:24 adapt<Greeter>: compiled\n[\s\S]*class [\s\S]*greet\([\s\S]*WL2001/);
  expect(() => new Script(stdout)).not.toThrow();
});

test.each([
  [
    'one line',
    TWO_SITES,
    ':7',
    0,
    /^\/\/ \S+:7:59 wrap<T>: left to the runtime\n\/\/ +WL2001: .*\nfunction wrapAtRunTime[^}]*}\n$/,
  ],
  ['a pasted place', TWO_SITES, ':4:24', 0, /^(?![\s\S]*WL2001).*compiled/],
  ['a line with no call site', TWO_SITES, ':5', 1, /no call site on line 5. Lines that have one: 4, 7\./],
  ['a file with none', 'export {};', '', 1, /main.ts has no call site\./],
  ['a refused call site', REFUSED, '', 1, /refused\n\/\/ +WL1003/],
  ['a syntax error', `${GREETER}const = ;`, '', 1, /error WL1013/],
])('%s', async (_, text, line, status, message) => {
  expect(await explain(text, `src/main.ts${line}`)).toMatchObject({ status, output: expect.stringMatching(message) });
});

test('--passes prints the class after each pass, also when the result is in the cache', async () => {
  const project = cliProject({
    'src/main.ts': `import { wrap } from 'wrapless';
      export const job = wrap({ run() {} }, { before: (call) => call.method === 'run' && Math.random(/* any */) });`,
  });
  const plain = await project.wrapless('explain', 'src/main.ts');
  const { stdout } = await project.wrapless('explain', 'src/main.ts', '--passes');
  const after = Object.fromEntries(
    [...stdout.matchAll(/^\/\* After (\w+):([\s\S]*?)^\*\//gm)].map((match) => match.slice(1)),
  );
  expect(after.lower).toContain("call.method === 'run'");
  expect(after.replaceRecord).toContain(`"run" === 'run'`);
  expect(after.foldConstants).not.toContain("=== 'run'");
  expect(stdout).toContain(plain.stdout.slice(plain.stdout.indexOf('var ')));
  expect(() => new Script(stdout)).not.toThrow();
});

test('-p says where types come from', async () => {
  const project = cliProject({
    'other.json': leanConfig({ paths: { shapes: ['./src/shapes.ts'] } }),
    'src/shapes.ts': 'export interface Shape { area(): number }',
    'src/main.ts': "import { wrap } from 'wrapless'; import type { Shape } from 'shapes'; wrap<Shape>(null!);",
  });
  expect((await project.wrapless('explain', 'src/main.ts')).stdout).toContain('WL1001');
  expect((await project.wrapless('explain', 'src/main.ts', '-p', 'other.json')).stdout).toContain('area(');
});
