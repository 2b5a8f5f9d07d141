// The text of a file of sites.
import { print } from './syntax.js';

/** Stands for a site's number in its file, which keeps its top-level names apart from those of the others. */
export const ID = '§';

/** Between these stands code of a second module, which the first imports as `shared`. One text holds both. */
export const SHARED = { start: '// shared {\n', end: '// } shared\n' };
const SHARED_PART = /^\/\/ shared \{\n([\s\S]*?)^\/\/ \} shared\n/gm;

const IMPORTS = `import { defineHooks, delegate, instrument, Wrapper, wrap } from 'wrapless';
import { atLoad, attempt, Box, later, log, note, onReset, opaque, probe, records } from './world.js';
import { resolved, run, site, spend, state, tag, type Client, type Keyed, type Subject } from './world.js';
declare global { var lateGlobal: any; }
declare const globalGetter: any;
let moduleCount: any = 0;
onReset(() => { moduleCount = 0; });
`;

/** The types of `world.js`. */
export const WORLD_TYPES = `
export interface Subject {
  plain(a?: any, b?: any): number | string | Subject;
  fails(value: any): number;
  load(...all: any[]): Promise<string>;
}
export interface Keyed extends Subject { [Symbol.split](a?: any): number }
export interface Inner { plain(a?: any): number | string | Inner; load(...all: any[]): Promise<string> }
export interface Client extends Subject { inner: Inner }
export declare class Box<T = any> { value: T; constructor(value?: T); }
export declare function note<T>(value: T, ...others: any[]): T;
export declare function opaque<T>(value: T): T;
export declare const atLoad: any, attempt: any, later: any, log: any, onReset: any, probe: any, records: any;
export declare const resolved: any, run: any, site: any, spend: any, state: any, tag: any;
`;

const headOf = (module, names) =>
  IMPORTS +
  names.map((name) => `const ${name}: any = ${name === 'String' ? 'note' : `'${module} ${name}'`};\n`).join('');

/** Without the empty lines that shrinking leaves. */
const textOf = (site, id) =>
  print(site)
    .replaceAll(ID, id)
    .replace(/\n\s*\n/g, '\n');

export const programOf = ({ moduleNames, sharedNames = [], sites }) =>
  SHARED.start +
  headOf('shared', sharedNames) +
  SHARED.end +
  headOf('module', moduleNames) +
  sites.map(textOf).join('');

/** The two modules of a program, the shared one first. */
export const modulesOf = (text, index) => [
  [`src/shared${index}.ts`, `${[...text.matchAll(SHARED_PART)].map(([, part]) => part).join('')}export {};\n`],
  [`src/sites${index}.ts`, `import * as shared from './shared${index}.js';\n${text.replace(SHARED_PART, '')}`],
];
