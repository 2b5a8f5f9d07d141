import { expect, test } from 'vitest';
import { scanModule } from '../../../packages/service/src/scan/module-syntax.ts';
import { createProject } from '../../harness/project.js';
import { compilerOn, leanConfig } from '../../harness/type-chain.js';

const API = "import { wrap } from 'wrapless';";
const call = (callee) => `\n${callee}<{ one(): number }>({ one: () => 1 });`;
const installed = (name, dependencies, text) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, dependencies, main: 'index.js' }),
  [`node_modules/${name}/index.js`]: '',
  [`node_modules/${name}/index.d.ts`]: text,
});

const MODULES = {
  'tsconfig.json': leanConfig({ module: 'preserve', allowJs: true, rootDirs: ['src', 'src/generated'] }),
  'src/star.ts': "export * from 'wrapless';\nexport * from './cycle';\nexport const unrelated = 1;",
  'src/cycle.ts': "export * from './star';\nexport { wrap as looped } from './star';",
  'src/diamond.ts': "export { unrelated } from './star';\nexport { looped as second } from './cycle';",
  'src/late.ts': `export { w as later };\nimport { wrap as w } from 'wrapless';`,
  'src/odd.ts': `export /* a */ { wrap /* it's */ as "a b", // from 'x';\n wrap as é, wrap as type } from "wrapless"`,
  'src/default.ts': `${API}export default wrap`,
  'src/assigned.cts': "import wl = require('wrapless');\nexport = wl;",
  'src/alias.ts': "import * as wl from 'wrapless';\nexport import aliased = wl.wrap;",
  'src/space.d.ts': `${API}\ndeclare namespace inner {\n  export { wrap as held };\n}\nexport { inner as outer };`,
  'src/whole.ts': "export * as whole from './star';",
  'src/script.js': "export { wrap as scripted } from 'wrapless';",
  'src/generated/merged.ts': "export { wrap as merged } from 'wrapless';",
  'src/ambient.d.ts': "declare module 'declared' { export { wrap as declared } from 'wrapless'; }",
  'src/gifts.ts': `${API}\nexport const wrapped = wrap({});\nexport function adapt() {}`,
  ...installed('inner', { wrapless: '*' }, "export { wrap as inner } from 'wrapless';"),
  ...installed('outer', { inner: '*' }, "export { inner as outer } from 'inner';"),
  ...installed('other', {}, 'export declare function wrap(): void;'),
};

const CALL_SITES = [
  `import{wrap}from"wrapless"${call('wrap')}`,
  `/* a */ import /* from 'b'; */ { wrap } // c\n from 'wrapless';${call('wrap')}`,
  `const quote = /'/; /*\n * */ ${API}${call('wrap')}`,
  `import { wr\\u0061p as w } from './star';${call('w')}`,
  `import { second } from './diamond';${call('second')}`,
  `import { later } from './late';${call('later')}`,
  `import { "a b" as w } from './odd';${call('w')}`,
  `import { é } from './odd';${call('é')}`,
  `import { type } from './odd';${call('type')}`,
  `import type from './default';${call('type')}`,
  `import wl = require('./assigned.cjs');${call('wl.wrap')}`,
  `import { wrap } from './assigned.cjs';${call('wrap')}`,
  `import { aliased } from './alias';${call('aliased')}`,
  `import { outer } from './space';${call('outer.held')}`,
  `import { whole } from './whole';${call('whole.looped')}`,
  `import { scripted } from './script.js';${call('scripted')}`,
  `import { merged } from './merged';${call('merged')}`,
  `import { declared } from 'declared';${call('declared')}`,
  `import { outer } from 'outer';${call('outer')}`,
];

test('says yes for every call site that the checker finds', () => {
  const files = Object.fromEntries(CALL_SITES.map((text, index) => [`src/site${index}.ts`, text]));
  const { members } = compilerOn(createProject({ ...MODULES, ...files }, { typescript: 7 }));
  expect(Object.keys(files).flatMap((file) => (members(file) === 'one' ? [] : files[file]))).toEqual([]);
});

test('says no where nothing leads to the API, until something does', () => {
  const project = createProject(MODULES);
  const { mayCompile } = compilerOn(project);
  const gift = "import { adapt, wrapped } from './gifts';";
  const texts = [
    gift,
    "import { wrap } from 'other';",
    "import { unrelated } from './diamond';",
    "import { unrelated } from './star';",
    "import type { wrap } from 'wrapless';",
    "import { type Wrapper, unwrap } from 'wrapless';",
    "export { wrap } from 'wrapless';",
    "import logo from './logo.svg';\nimport fs from 'fs';",
    `/**\n * ${API}\n */`,
  ];
  expect(texts.filter((text) => mayCompile('src/main.ts', text))).toEqual([]);
  project.write({ 'src/gifts.ts': "export { adapt } from 'wrapless';" });
  expect(mayCompile('src/main.ts', gift)).toBe(true);
});

// At this size, a scan that is quadratic would not end.
test.each(['import ', 'import /* ', 'export { a, ', "import '", 'import // ', 'import a = b; export { a };\n'])(
  'gets through a megabyte of %j',
  (piece) => {
    const syntax = scanModule(`${piece.repeat(2 ** 20 / piece.length)}\n${API}`);
    expect(syntax?.imports.at(-1)[0] ?? 'wrap').toBe('wrap');
  },
);
