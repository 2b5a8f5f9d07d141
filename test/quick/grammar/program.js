// The text of a file of sites.
import { print } from './syntax.js';

/** Stands for a site's number in its file, which keeps its top-level names apart from those of the others. */
export const ID = '§';

const IMPORTS = `import { delegate, instrument, Wrapper, wrap } from 'wrapless';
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

const declarationOf = (name) => `const ${name}: any = ${name === 'String' ? 'note' : `'module ${name}'`};\n`;

/** Without the empty lines that shrinking leaves. */
const textOf = (site, id) =>
  print(site)
    .replaceAll(ID, id)
    .replace(/\n\s*\n/g, '\n');

export const programOf = ({ moduleNames, sites }) =>
  IMPORTS + moduleNames.map(declarationOf).join('') + sites.map(textOf).join('');
