// A project is a choice of one text for each file, and an edit is another choice for one of them.
import { mkdirSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { dirname } from 'node:path';
import { createProject } from '../../harness/project.js';

const ABSENT = null;
const json = JSON.stringify;

/** Each variant has a member of its own, so the output shows which one was read. All have the same length. */
const types = (name, tag) => [1, 2].map((number) => `export interface ${name} { ${tag}${number}(): void }\n`);
const optional = (variants) => [...variants, ABSENT];

const SPECIFIERS = ['./base', './shadow', '@/aliased', '#mapped', 'lib', 'installed', 'linked', './barrel'];

const extending = (from) => `import type { Base } from '${from}';\nexport interface Model extends Base {}\n`;

const OPTIONS = { module: 'preserve', target: 'es2022', strict: true, noLib: true, types: [] };
const settings = (options) => json({ compilerOptions: { ...OPTIONS, ...options } });
const library = (options) =>
  json({
    compilerOptions: { ...OPTIONS, composite: true, rootDir: 'src', outDir: 'dist', ...options },
    include: ['src'],
  });
const packageWith = (name, fields) => json({ name, version: '1.0.0', ...fields });

const site = (imports, type, callee = 'wrap') => `${imports}\nexport const made = ${callee}<${type}>({} as never);\n`;
const WRAP = "import { wrap } from 'wrapless';";
const MODEL = "import type { Model } from './types/model';";
const RELAY = "export { wrap as decorate } from 'wrapless';\n";
const NO_RELAY = 'export declare function decorate<T>(x: T): T;\n';

/** A call site for each way to a type, so that most edits change some output. */
const PROBES = Object.fromEntries(
  SPECIFIERS.map((from, index) => [
    `src/types/probe${index}.ts`,
    [site(`${WRAP}import type { Base } from '${from}';`, 'Base')],
  ]),
);

/** The variants of each file. */
export const FILES = {
  'package.json': ['./src/types/base.ts', './src/types/shadow/index.ts'].map((target) =>
    packageWith('app', { imports: { '#mapped': target } }),
  ),
  'tsconfig.json': [['src'], ['src', 'more'], ['src/*.ts', 'src/types/probe*.ts']].map((include) =>
    json({ extends: './settings.json', include, references: [{ path: './lib' }] }),
  ),
  'settings.json': [
    settings({ paths: { '@/*': ['./first/*', './second/*'] } }),
    settings({ paths: { '@/*': ['./second/*', './first/*'] } }),
    settings({ paths: { '@/*': ['./first/*', './second/*'] }, types: ['*'] }),
    settings({ paths: { '@/*': ['./second/*'] }, customConditions: ['custom'] }),
  ],
  'src/types/model.ts': [
    ...SPECIFIERS.map(extending),
    `/*\n${extending('./shadow')}*/\n${extending('./base')}`,
    `  \n${extending('./shadow')}/*\n${extending('./base')}*/`,
    "type Other = import('installed').Base;\nexport interface Model extends Other {}\n",
  ],
  'src/types/package.json': [ABSENT, ABSENT, json({ imports: { '#mapped': './shadow.ts' } })],
  'src/types/base.ts': optional(types('Base', 'base')),
  'src/types/barrel.ts': ["export * from './base';\n", "export * from './shadow';\n", "export type * from 'lib';\n"],
  'src/types/shadow.ts': optional(types('Base', 'shadow')),
  'src/types/shadow/index.ts': types('Base', 'index'),
  'first/aliased.ts': optional(types('Base', 'first')),
  'second/aliased.ts': types('Base', 'second'),
  'lib/package.json': [packageWith('lib', { exports: { types: './dist/index.d.ts' } })],
  'lib/tsconfig.json': [library({}), library({ stripInternal: true })],
  'lib/src/index.ts': [
    ...types('Base', 'lib').map((text) => text + NO_RELAY),
    `export interface Base {\n  /** @internal */\n  secret(): void;\n  open(): void;\n}\n${RELAY}`,
    `export type { Base } from './inner';\n${RELAY}`,
  ],
  'lib/src/inner.ts': types('Base', 'inner'),
  'lib/dist/index.d.ts': optional(types('Base', 'built').map((text) => text + NO_RELAY)),
  'node_modules/installed/package.json': [
    packageWith('installed', { types: 'a.d.ts' }),
    packageWith('installed', { types: 'b.d.ts', dependencies: { wrapless: '*' } }),
    packageWith('installed', { exports: { custom: './b.d.ts', types: './a.d.ts' }, dependencies: { wrapless: '*' } }),
  ],
  'node_modules/installed/a.d.ts': optional(types('Base', 'installed').map((text) => text + NO_RELAY)),
  'node_modules/installed/b.d.ts': types('Base', 'other').map((text) => text + RELAY),
  'src/node_modules/installed/index.d.ts': [ABSENT, ABSENT, ...types('Base', 'nested')],
  'node_modules/linked': [{ linkTo: 'vendor/old' }, { linkTo: 'vendor/new' }, ABSENT],
  'vendor/old/index.d.ts': types('Base', 'old'),
  'vendor/new/index.d.ts': types('Base', 'new'),
  'node_modules/effects/index.d.ts': [1, 2].map(
    (number) => `export {};\ndeclare global { interface Global { effect${number}(): void } }\n`,
  ),
  'node_modules/@types/found/index.d.ts': optional([1, 2].map((n) => `interface Global { found${n}(): void }\n`)),
  'src/globals.d.ts': [
    'interface Global { global1(): void }\n',
    'interface Global { global2(): void }\n',
    'declare namespace Api { type Id = 1 }\nimport Id = Api.Id;\ninterface Global { global3(): void }\n',
    "/*\nimport x from 'y';\n*/\ninterface Global { global4(): void }\n",
    "type Inherited = import('./types/base').Base;\ninterface Global extends Inherited {}\n",
  ],
  'src/inherited.d.ts': ["type Ancestor = import('./types/ancestor').Base;\ninterface Global extends Ancestor {}\n"],
  'src/types/ancestor.ts': types('Base', 'ancestor'),
  'src/bystander.ts': optional([
    'export {};\ninterface Global { script(): void }\n',
    '/* export {}; */\ninterface Global { script(): void }\n',
    'export {};\ndeclare global { interface Global { declared(): void } }\n',
    "export {};\ndeclare module './types/model' { interface Model { augmented(): void } }\n",
    "export {};\n/*\nimport 'effects';\n*/\n",
    "export {};\n  \nimport 'effects';\n  \n",
    '/// <reference path="../more/extra.d.ts" />\nexport {};\n',
  ]),
  'more/extra.d.ts': optional([1, 2].map((n) => `interface Global { extra${n}(): void }\n`)),
  'src/late/deep/added.d.ts': [ABSENT, ABSENT, 'interface Global { added(): void }\n'],
  'src/api.ts': [RELAY, NO_RELAY, "export * from 'lib';\n", "export { decorate } from 'installed';\n"],
  'src/direct.ts': [site(WRAP + MODEL, 'Model'), site(WRAP + MODEL, 'Model & Global')],
  'src/global.ts': [site(WRAP, 'Global')],
  'src/relayed.ts': [site(`import { decorate } from './api';${MODEL}`, 'Model', 'decorate')],
  ...PROBES,
  'test/outside.ts': [site(WRAP, 'Global'), site(`${WRAP}import 'effects';`, 'Global')],
};

/** An edit to one of these can reach a file that neither imports it nor had it among its global types. */
export const MAY_BECOME_GLOBAL = ['src/bystander.ts', 'test/outside.ts'];

/** What a host asks about: each file with its text on disk, and one with a text of the host's own. */
export const requestsIn = (project) => [
  ...['src/relayed.ts', 'test/outside.ts', 'src/direct.ts', 'src/global.ts', ...Object.keys(PROBES)].map((file) => [
    file,
    project.read(file),
  ]),
  ['src/global.ts', site(`${WRAP}import type { Base } from './types/base';`, 'Global & Base')],
];

/** Where `keepsTime`, an edit to a text of the same length leaves nothing but the change of status to tell of it. */
export function edit(project, file, variant, keepsTime) {
  const path = project.path(file);
  const before = variant?.linkTo ? undefined : statSync(path, { throwIfNoEntry: false });
  if (typeof variant !== 'string') rmSync(path, { force: true });
  if (variant?.linkTo) {
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(project.path(variant.linkTo), path, 'junction');
  } else project.write({ [file]: variant });
  if (keepsTime && before && typeof variant === 'string')
    utimesSync(path, before.atimeMs / 1000, before.mtimeMs / 1000);
}

export const variantOf = (file, choice) => FILES[file][choice % FILES[file].length];

export function randomProject(choices, typescript) {
  const project = createProject({}, { typescript });
  for (const file of Object.keys(FILES)) edit(project, file, variantOf(file, choices[file]), false);
  symlinkSync(project.path('lib'), project.path('node_modules/lib'), 'junction');
  return project;
}
