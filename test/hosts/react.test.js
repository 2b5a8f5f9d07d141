// The React Compiler and Fast Refresh make of a compiled component what they make of its source.
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject } from '../harness/project.js';
import { leanConfig } from '../harness/type-chain.js';

const PRELUDE = `import { forwardRef, memo, useEffect, useMemo, useState } from 'react';
import { adapt, delegate, instrument, wrap, Wrapper } from 'wrapless';
import { type Api, api, log, type Props } from './api.js';
`;
const HOOKS = '{ before: () => log(props.user) }';
const component = (name, value) => `export function ${name}(props: Props) {
  const client = ${value};
  useEffect(() => client.load(), [client]);
  return <p>{props.title}</p>;
}`;

const CALLS = {
  Memoised: component('Memoised', `useMemo(() => wrap<Api>(api, ${HOOKS}), [props.user])`),
  Bare: component('Bare', `wrap<Api>(api, ${HOOKS})`),
  Instrumented: component('Instrumented', `instrument(api, [${HOOKS}, { after: () => log(props.title) }])`),
  Delegated: component('Delegated', `delegate<Api>(() => api, ${HOOKS})`),
  Adapted: component('Adapted', 'adapt<Api>(api, { map: { load: () => log(props.user) } })'),
  Constructed: component('Constructed', `new Wrapper<Api>(api, ${HOOKS})`),
  Local: `export function Local(props: Props) {
    const hooks = ${HOOKS};
    return <p>{String(wrap<Api>(api, hooks))}</p>;
  }`,
  Row: `export const Row = memo(forwardRef((props: Props, _ref: unknown) => <p>{String(wrap<Api>(api, ${HOOKS}))}</p>));`,
  useApi: `export const useApi = (props: Props) => useMemo(() => wrap<Api>(api, ${HOOKS}), [props.user]);`,
  optedIn: `export function optedIn(props: Props) {
    'use memo';
    return wrap<Api>(api, ${HOOKS});
  }`,
};

/** The React Compiler would move the callback out of the component, and so out of the signature. */
const stateful = (word) => `${PRELUDE}export function Page() {
  'use no memo';
  const [client] = useState(() => wrap<Api>(api, { before: () => log('${word}') }));
  return <p>{String(client)}</p>;
}`;

const files = {
  'tsconfig.json': leanConfig({ jsx: 'preserve', module: 'preserve' }),
  'src/api.ts': `export interface Api { load(): void }
    export interface Props { user: string; title: string }
    export declare const api: Api;
    export declare function log(text: string): void;`,
  ...Object.fromEntries(Object.entries(CALLS).map(([name, source]) => [`src/${name}.tsx`, PRELUDE + source])),
  'src/first.tsx': stateful('first'),
  'src/edited.tsx': stateful('edited'),
  'src/unedited.tsx': stateful('first'),
};

/** Each defines `start(isCompiled)`, which resolves to a function from a file to its output, and one that ends it. */
const TOOLS = {
  Babel: `
    import { transformFileSync } from '@babel/core';
    function start(isCompiled) {
      const transform = (file) => {
        const plugins = ['babel-plugin-react-compiler', ['react-refresh/babel', { skipEnvCheck: true }]];
        const ours = isCompiled ? ['wrapless/babel'] : [];
        return transformFileSync(file, { presets: ['@babel/preset-typescript'], plugins: [...ours, ...plugins] }).code;
      };
      return [transform, () => {}];
    }`,
  Vite: `
    import babel from '@rolldown/plugin-babel';
    import react, { reactCompilerPreset } from '@vitejs/plugin-react';
    import { createServer } from 'vite';
    import wrapless from 'wrapless/vite';
    process.env.NODE_ENV = 'development';
    async function start(isCompiled) {
      const server = await createServer({
        logLevel: 'error',
        plugins: [react(), babel({ presets: [reactCompilerPreset()] }), isCompiled && wrapless()],
        server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
        environments: { client: { dev: { preTransformRequests: false } } },
        optimizeDeps: { noDiscovery: true },
      });
      const transform = async (file) => (await server.environments.client.transformRequest('/' + file)).code;
      return [transform, () => server.close()];
    }`,
};

const TRANSFORM_ALL = `
  import { readdirSync, writeFileSync } from 'node:fs';
  const outputs = [{}, {}];
  for (const [index, output] of outputs.entries()) {
    const [transform, end] = await start(index === 1);
    for (const name of readdirSync('src').filter((each) => each.endsWith('.tsx')))
      output[name.replace('.tsx', '')] = await transform('src/' + name);
    await end();
  }
  writeFileSync('outputs.json', JSON.stringify(outputs));`;

/** What each memoised value depends on, as the React Compiler tests it. */
const dependenciesIn = (code) => code.match(/\$\[\d+\] [!=]== [\w.]+/g);
const signatureIn = (code) => /_s\(Page, "([^"]+)"/.exec(code)[1];

describe.each(Object.keys(TOOLS))('%s', (tool) => {
  let plain;
  let compiled;
  beforeAll(async () => {
    const packages = ['react', 'react-refresh', 'babel-plugin-react-compiler'];
    const project = createProject(
      { ...files, 'transform.mjs': TOOLS[tool] + TRANSFORM_ALL },
      { typescript: 7, packages: [...packages, 'vite', '@vitejs/plugin-react', '@rolldown/plugin-babel'] },
    );
    await project.run('transform.mjs');
    [plain, compiled] = JSON.parse(project.read('outputs.json'));
  });

  test.each(Object.keys(CALLS))('the React Compiler memoises %s as it does without us', (name) => {
    expect(compiled[name]).toMatch(/class \w*Api/);
    expect(dependenciesIn(plain[name]).join()).toContain('props');
    expect(dependenciesIn(compiled[name])).toEqual(dependenciesIn(plain[name]));
  });

  test("Fast Refresh's signature changes with a hook in the initial state", () => {
    expect(compiled.first).toMatch(/class \w*Api/);
    for (const { first, unedited, edited } of [plain, compiled]) {
      expect(signatureIn(unedited)).toBe(signatureIn(first));
      expect(signatureIn(edited)).not.toBe(signatureIn(first));
    }
  });
});
