// Bundlers and coverage tools read comments, so those in a hook go with it into each method.
import { expect, test } from 'vitest';
import { buildWith, hosts } from '../../harness/hosts.js';
import { leanConfig } from '../../harness/type-chain.js';
import { createApp } from './app.js';

/** It reports whether its hook was inlined, and what the import gave. The file to import is in no bundle. */
const importing = (comment) => ({
  'src/main.ts': `import { wrap } from 'wrapless';
    const name = new URL(process.argv[2] ?? '../late.mjs', 'file://' + process.argv[1]).href;
    const loads: Promise<{ word: string }>[] = [];
    const job = wrap({ run() {} }, { before: () => void loads.push(import(${comment} name)) });
    job.run();
    loads[0]?.then(({ word }) => console.log(JSON.stringify({ word, isInlined: String(job.run).includes('loads') })));`,
  'late.mjs': "export const word = 'loaded';",
});

test('webpack leaves alone an import that a hook marks with webpackIgnore', async () => {
  const app = createApp('webpack', importing('/* webpackIgnore: true */'));
  await app.script("await build({ input: { main: 'src/main.ts' } }); report({});");
  expect(app.printed).not.toContain('Critical dependency');
  expect(await app.findings('out/main.js')).toEqual({ word: 'loaded', isInlined: true });
});

test("Vite's dev server warns of an import in a hook only if @vite-ignore does not mark it", async () => {
  const app = createApp('Vite', {
    ...importing('/* @vite-ignore */'),
    'src/unmarked.ts': importing('')['src/main.ts'],
  });
  const { warned, code } = await app.script(`
    import { createLogger, createServer } from 'vite';
    import wrapless from 'wrapless/vite';
    const warned = new Set();
    const warn = (text) => /cannot be analyzed/.test(text) && warned.add(/src.(\\w+)\\.ts/.exec(text)[1]);
    const server = await createServer({
      customLogger: { ...createLogger('silent'), warn },
      plugins: [wrapless()],
      server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
    });
    const { code } = await server.environments.ssr.transformRequest('/src/main.ts');
    await server.environments.ssr.transformRequest('/src/unmarked.ts');
    await server.close();
    report({ warned: [...warned], code });`);
  expect(code.slice(code.indexOf('class '))).toContain('loads.push');
  expect(warned).toEqual(['unmarked']);
});

const COMMENTS = [
  '// Above a statement.',
  '/* v8 ignore next */',
  '/* webpackChunkName: "late" */',
  '/* @__PURE__ */',
  '// After a statement.',
];
const COMMENTED = `import { wrap } from 'wrapless';
declare function use(...values: unknown[]): boolean;
export const job = wrap({ run(name: string) {} }, {
  before(call) {
    ${COMMENTS[0]}
    use(call.path);
    ${COMMENTS[1]}
    if (use()) use(import(${COMMENTS[2]} call.args[0]));
    use(${COMMENTS[3]} use()); ${COMMENTS[4]}
  },
});`;

test.each(['tspc, ES modules', 'Babel 7, CommonJS', 'Babel 8 on TypeScript 7', 'wrapless build on TypeScript 7'])(
  '%s writes each comment of a hook into the method, once and in order',
  async (name) => {
    const host = hosts[name];
    const files = { 'src/main.ts': COMMENTED, 'tsconfig.json': leanConfig(host.compilerOptions?.({})) };
    const output = (await buildWith(host, files)).read('out/main.js');
    const [written, generated] = [output.slice(0, output.indexOf('class ')), output.slice(output.indexOf('class '))];
    const commentsIn = (code) => code.match(/\/\/.*|\/\*.*?\*\//g)?.filter((each) => COMMENTS.includes(each)) ?? [];
    expect(written).not.toContain('before(');
    expect(commentsIn(generated.slice(0, generated.indexOf(COMMENTS[4]) + COMMENTS[4].length))).toEqual(COMMENTS);
    expect(generated).toMatch(/\/\* v8 ignore next \*\/\s*if \(/);
  },
);
