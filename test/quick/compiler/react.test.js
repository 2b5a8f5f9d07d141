// What counts as a React component or hook, in which no hook is inlined. The real tools are in test/hosts/react.test.js.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Compiler } from '../../../dist/esm/service/src/index.js';
import { createProject, tsconfig } from '../../harness/project.js';

const PRELUDE = `import { type Hooks, instrument, wrap, Wrapper } from 'wrapless';
interface Job { run(): void }
declare const job: Job, app: any, React: any, memo: any, forwardRef: any, observer: any;
declare const useMemo: any, useState: any, useUser: any, useContainer: any;
`;
const SITE = 'wrap<Job>(job, { before() {} })';

/** These are components or hooks in a project that has React, and plain functions in any other. */
const REACT = [
  `function Page() { ${SITE}; return <p />; }`,
  `const Page = () => <>{${SITE}}</>;`,
  `function Page() { return useMemo(() => ${SITE}, []); }`,
  `function Page() { app.user.useQuery(); ${SITE}; }`,
  `function Page() { useUser(); return [1].map(() => instrument(job, { before() {} })); }`,
  `function Page() { useUser(); class A extends Wrapper<Job> { constructor() { super(job, { before() {} }); } } }`,
  `function useQueue() { useUser(); return ${SITE}; }`,
  `const use2 = function () { React.useRef(${SITE}); };`,
  `const hooks = { useQueue: () => useUser(${SITE}) };`,
  `app.Page = () => <p>{${SITE}}</p>;`,
  `export default function () { return <p>{${SITE}}</p>; }`,
  `export default observer(() => <p>{${SITE}}</p>);`,
  `const Page = observer(app.connect()(() => <p>{${SITE}}</p>));`,
  `const row = memo(() => <p>{${SITE}}</p>);`,
  `[React.forwardRef(function () { return <p>{${SITE}}</p>; })];`,
  `const withJob = () => () => useUser(${SITE});`,
  `function page() { useState(() => ${SITE}); }`,
  'const set: Hooks = { before() {} }; function Page() { useUser(wrap<Job>(job, set)); }',
  'function useHooks(): Hooks { const user = useUser(); return { before: () => user }; } wrap<Job>(job, [useHooks()]);',
];

const OPTED_IN = [
  `function make() { 'use memo'; return ${SITE}; }`,
  `const make = () => { 'use strict'; 'use memo if(isOn)'; return ${SITE}; };`,
  "function hooks(user: string): Hooks { 'use memo'; return { before: () => user }; } wrap<Job>(job, hooks('ada'));",
];

const PLAIN = [
  `function Foo() { return class { job = ${SITE}; }; }`,
  `function Foo() { ${SITE}; return () => <p />; }`,
  `function useQueue() { return ${SITE}; }`,
  `function bootstrap() { app.useLogger(); useContainer(); ${SITE}; }`,
  `app.listen(() => { app.useLogger(); ${SITE}; });`,
  `function render() { return <p>{${SITE}}</p>; }`,
  `class Page { render() { return <p>{${SITE}}</p>; } }`,
  `const total = memo(() => ${SITE});`,
  `function make() { ${SITE}; 'use memo'; }`,
  `const make = () => ${SITE}; function Page() { useState(make); return <p />; }`,
];

const IMPORTING = `import 'preact/hooks'; ${REACT[0]}`;
const lines = [...REACT, ...OPTED_IN, ...PLAIN, IMPORTING];
const filesIn = (folder) => lines.map((line, index) => [`src/${folder}/${index}.tsx`, PRELUDE + line]);

describe.each([6, 7])('TypeScript %i', (typescript) => {
  const compiler = new Compiler({});
  let project;
  beforeAll(() => {
    const files = Object.fromEntries([...filesIn('web'), ...filesIn('server')]);
    project = createProject(
      { ...files, 'tsconfig.json': tsconfig({ jsx: 'preserve' }), 'src/web/node_modules/react/package.json': '{}' },
      { typescript },
    );
  });
  afterAll(() => compiler.close());

  /** The verdict where React is installed, and where it is not. */
  const verdictsOf = (line) =>
    ['web', 'server'].flatMap((folder) => {
      const path = project.path('src', folder, `${lines.indexOf(line)}.tsx`);
      const { sites, diagnostics } = compiler.compile(path, PRELUDE + line);
      expect(diagnostics).toEqual([]);
      return sites.flatMap(({ hooks }) => hooks).map(({ outcome, reason }) => reason?.code ?? outcome);
    });

  test.each(REACT)('only with React: %s', (line) => expect(verdictsOf(line)).toEqual(['WL4011', 'inlined']));
  test.each([...OPTED_IN, IMPORTING])('always: %s', (line) => expect(verdictsOf(line)).toEqual(['WL4011', 'WL4011']));
  test.each(PLAIN)('never: %s', (line) => expect(verdictsOf(line)).toEqual(['inlined', 'inlined']));

  test('a result that was made without React does not outlast its install', () => {
    project.write({ 'src/server/node_modules/react/package.json': '{}' });
    compiler.expectChanges();
    expect(verdictsOf(REACT[0])).toEqual(['WL4011', 'WL4011']);
  });
});
