import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { catalogue } from '../../../dist/esm/compiler/src/index.js';
import { Compiler, formatDiagnostic } from '../../../dist/esm/service/src/index.js';
import { buildWith, hosts } from '../../harness/hosts.js';
import { createProject, root } from '../../harness/project.js';

const PRELUDE = `import { adapt, adapter, combine, delegate, type Hooks, instrument, type Shape, wrap, Wrapper } from 'wrapless';
import type { Broken, Hidden } from './types.js'; import type { Pool } from 'pool';
interface Store { size: number; fetch(key: string): string; close(): void }
declare const store: Store; declare const anything: any; type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
`;
const RETRYING = 'const retrying = { aroundAsync: (_: unknown, next: () => Promise<any>) => next() };';
const THROUGH = "import { through } from 'wrapless/hooks';";
const HELPER = 'declare function noted<T extends object>(target: T, shape?: Shape<T>): T;';
const SDK = `interface Query extends PromiseLike<1> { where(): Query } interface Sdk { chat: { send(): Promise<1> }; \
open(): Store; query(): Query; load(): Promise<1> } declare const sdk: Sdk;`;
const REPORTED = `import { timed } from 'wrapless/hooks'; interface Table { find(): Promise<1>; name(): string } \
declare const db: { admin: { ping(): Promise<1> }; table(): Table };`;

/** The code, a line of source, the text that is pointed at, and a part of the message. */
const FAULTS = [
  ['WL1001', 'wrap(new Missing())', 'wrap', "The argument's type does not resolve"],
  ['WL1001', 'wrap<Missing>(anything)', 'wrap', "'Missing' does not resolve"],
  ['WL1001', 'interface Part extends Store, Missing {}; wrap<Part>(anything)', 'wrap', "'Missing' does not resolve"],
  ['WL1001', "type Part = Omit<Missing, 'a'> & Store; adapt<Part>(anything)", 'adapt', "'Missing' does not resolve"],
  ['WL1001', "class A extends Wrapper<import('./nowhere.js').Gone> {}", 'Wrapper', 'nowhere.js'],
  [
    'WL1002',
    "wrap<Record<`m${D}${D}${D}${D}` | 'extra', number>>(anything)",
    'wrap',
    '10001 members, and the limit is 10000',
  ],
  ['WL1003', 'adapt<{ fetched(key: string): string }>(store)', 'adapt', "Did you mean 'fetch'?"],
  ['WL1003', 'adapter<{ erase(): void }, Store>()', 'adapter', "(Store) has no member 'erase'"],
  ['WL1004', "adapt<{ get(): string }>(store, { map: { get: 'fecth' } })", "'fecth'", "Did you mean 'fetch'?"],
  ['WL1005', 'adapt<{ close: number }>(store)', 'adapt', "'close' is data, but the source's 'close' is a method"],
  ['WL1005', "adapt<{ count(): number }>(store, { map: { count: 'size' } })", "'size'", "'count' is a method"],
  ['WL1006', "adapt<Store, Store>(store, { forward: ['size', 'fetch'] })", 'adapt', "'close' is in neither"],
  ['WL1007', "adapt<Store>(store, { map: { clsoe: 'close' } })", 'clsoe', "Did you mean 'close'?"],
  [
    'WL1008',
    'combine<{ sizes: number }>({ store, other: {} })',
    'combine',
    "(other, store) has 'sizes'. Did you mean 'size'?",
  ],
  ['WL1009', 'combine<{ close(): void }>({ a: store, b: store })', 'combine', "has 'close': a, b"],
  ['WL1010', "combine<{ close(): void }>({ store }, { from: { close: 'stroe' } })", "'stroe'", "Did you mean 'store'?"],
  ['WL1011', 'adapt(store)', 'adapt', 'adapt<T>'],
  ['WL1011', 'console.log(adapt(store))', 'adapt', 'adapt<T>'],
  ['WL1012', 'adapt<Hidden>(anything)', 'adapt', '[secret]'],
  ['WL1013', 'wrap<Store>(store, { before: @ })', undefined, 'syntax error'],
  ['WL1013', 'wrap<Broken>(anything)', 'wrap', 'broken.ts has a syntax error'],
  [
    'WL1019',
    'adapt<{ size: string }>(store)',
    'adapt',
    "'size' has to provide string, but the source's 'size' provides number",
  ],
  ['WL1019', 'combine<{ size: string | null }>({ store })', 'combine', 'provides number'],
  ['WL1019', 'adapt<{ fetch(key: string): Promise<string> }>(store)', 'adapt', 'has to provide Promise<string>'],
  ['WL1019', 'adapt<{ close(): Promise<void> }>(store)', 'adapt', 'provides void'],
  ['WL1019', 'adapt<{ rows(): string[] }>({ rows: async () => [""] })', 'adapt', 'provides Promise<object>'],
  ['WL1019', 'adapt<{ load(): Promise<string> }>({ load: async () => 1 })', 'adapt', 'provides Promise<number>'],
  [
    'WL1019',
    "adapt<{ at(key: string): string }>(new Map(), { map: { at: 'has' } })",
    "'has'",
    "'has' provides boolean",
  ],
  ['WL1019', 'adapt<{ get(key: 1): string | undefined }>(new Map<1, Date>())', 'adapt', 'provides object'],
  ['WL1019', 'adapt<{ getSize(): string }>(store, { accessors: true })', 'adapt', "'size' provides number"],
  ['WL1007', "wrap(store, { only: ['fecth'] })", "'fecth'", "Did you mean 'fetch'?"],
  ['WL1007', `${SDK} instrument(sdk, [{ except: ['chat.sned'] }])`, "'chat.sned'", "Did you mean 'chat.send'?"],
  ['WL1007', 'wrap(store, { methods: { fecth: { before() {} } } })', 'fecth', "`methods` names 'fecth'"],
  ['WL1007', 'delegate(() => store, { methods: { erase: anything } })', 'erase', 'add `?` after the name'],
  ['WL1007', `${SDK} wrap(sdk, { methods: { chat: { sned: { before() {} } } } })`, 'sned', "mean 'chat.send'?"],
  ['WL1007', `${SDK} wrap(sdk, { methods: { caht: { send: { before() {} } } } })`, 'caht', "mean 'chat'?"],
  ['WL1007', 'const rules = { methods: { clsoe: { before() {} } } }; wrap(store, rules)', 'rules', "mean 'close'?"],
  ['WL1007', 'const named = { clsoe: { before() {} } }; wrap(store, { methods: named })', 'named', "mean 'close'?"],
  ['WL1007', `${SDK} ${THROUGH} wrap(sdk, [through(anything, { only: ['laod'] })])`, undefined, "mean 'load'?"],
  ['WL1007', `${SDK} instrument(sdk, { only: ['caht.*'] })`, "'caht.*'", "Did you mean 'chat.*'?"],
  ['WL1020', "instrument(store, { deep: 'yes' })", "'yes'", '`deep` must be true or false'],
  ['WL1020', "wrap(store, { follow: 'fetch' })", "'fetch'", 'a list of names'],
  ['WL1020', "wrap(store, [{ settle: 'await' }])", "'await'", "'awaited'"],
  ['WL1020', 'wrap(store, { aroundAsync: 1 })', '1', 'a function'],
  ['WL1020', 'wrap(store, [{ befor() {} }])', 'befor', "no option 'befor'. Did you mean 'before'?"],
  ['WL1020', 'wrap(store, [() => {}])', '() => {}', 'an object of hooks'],
  ['WL1020', 'delegate(() => store, [{ bind: true }])', 'bind', "delegate() has no option 'bind'"],
  ['WL1021', 'wrap(store, [{ transparent: true }, { transparent: false }])', 'false', '`transparent`'],
  ['WL2001', '<T extends Store>(value: T) => wrap(value)', 'wrap', 'a parameter `shape?: Shape<T>`'],
  ['WL2001', `${HELPER} <T extends Store>(value: T) => noted(value)`, 'noted', 'type parameter'],
  ['WL2002', `${HELPER} noted(anything)`, 'noted', 'names no members'],
  ['WL2003', `${HELPER} noted([1])`, 'noted', 'index signature'],
  ['WL2008', `${HELPER} Promise.resolve(store).then(noted)`, 'noted', 'noted is used as a value'],
  ['WL2008', `${HELPER} noted(...([store] as const))`, 'noted', 'noted is given spread arguments'],
  ['WL2001', '<T extends Store>(value: Readonly<T>) => wrap<Readonly<T>>(value)', 'wrap', 'type parameter'],
  ['WL2001', "<T extends Store>(value: T) => wrap<Omit<T, 'size'> & Store>(value)", 'wrap', 'type parameter'],
  ['WL2002', 'wrap(anything as object)', 'wrap', 'names no members'],
  ['WL2002', 'wrap<any>(store)', 'wrap', 'names no members'],
  ['WL2003', 'wrap([1])', 'wrap', 'index signature'],
  ['WL2004', 'wrap<() => void>(anything)', 'wrap', 'can be called'],
  ['WL2005', 'adapt<Store>(store, { map: { ...anything } })', 'adapt', '`map`'],
  ['WL2006', "adapt<object>(store, { forward: 'public' })", 'adapt', "'public'"],
  ['WL2008', '[store].map(wrap)', 'wrap', 'used as a value'],
  ['WL2008', 'wrap<Store>(...([store] as const))', 'wrap', 'spread arguments'],
  ['WL2009', 'combine<Store>({ anything })', 'combine', 'sources'],
];

/** As `FAULTS`, for calls that do compile. */
const WARNINGS = [
  ['WL3060', 'wrap<Store>(store, { befor() {} })', 'befor', "wrap() has no option 'befor'. Did you mean 'before'?"],
  ['WL3060', 'wrap(store, { before() {}, transparant: true })', 'transparant', "Did you mean 'transparent'?"],
  ['WL3060', "instrument(store, [{ before() {}, exept: ['close'] }])", 'exept', "Did you mean 'except'?"],
  ['WL3060', 'wrap(store, { methods: { close: { aftr() {} } } })', 'aftr', "Did you mean 'after'?"],
  ['WL3060', "wrap(store, { methods: { 'close?': [{ aftr() {} }] } })", 'aftr', "Did you mean 'after'?"],
  ['WL3060', 'delegate(() => store, { bind: true })', 'bind', "delegate() has no option 'bind'"],
  ['WL3060', 'wrap(store, { before() {}, quiet: true })', 'quiet', 'use one of before, around'],
  ['WL3002', 'wrap(anything as Pool)', 'wrap', 'Pool is a class from a package'],
  ['WL3002', 'delegate<Pool & Store>(anything, { before() {} })', 'delegate', 'transparent'],
  ['WL3002', 'class A extends Wrapper<Pool> { constructor() { super(anything) } }', 'Wrapper', 'instanceof'],
  ['WL3003', 'wrap(store, { before: async () => {} })', 'async () => {}', 'Use `aroundAsync`'],
  ['WL3003', 'const check = () => Promise.resolve(); wrap(store, [{ before: check }])', 'check', 'never awaited'],
  ['WL3003', 'const rules = { async before() {} }; instrument(store, rules)', 'rules', 'never awaited'],
  [
    'WL3003',
    `${SDK} instrument(sdk, { methods: { chat: { send: { async before() {} } } } })`,
    undefined,
    'never awaited',
  ],
  ['WL3004', `${SDK} wrap(sdk, { aroundAsync: (_, next) => next() })`, '(_, next) => next()', "for 'query',"],
  ['WL3003', 'const rules: Hooks = { async before() {} }; wrap(store, rules)', 'rules', 'never awaited'],
  ['WL3004', `${SDK} ${RETRYING} wrap(sdk, { ...retrying, except: ['load'] })`, undefined, "for 'query',"],
  [
    'WL3006',
    `${SDK} wrap(sdk, { only: ['open', 'load'], aroundAsync: (_, next) => next() })`,
    undefined,
    "for 'open',",
  ],
  ['WL3006', `${SDK} ${RETRYING} wrap(sdk, [{ ...retrying, only: ['open'] }])`, undefined, "for 'open',"],
  ['WL3040', `${THROUGH} wrap(store, [through(anything)])`, 'through(anything)', 'runs for no method'],
  ['WL3040', `${SDK} ${THROUGH} wrap<Pick<Sdk, 'chat'>>(sdk, through(anything))`, undefined, 'Use `instrument`'],
  ['WL3040', `${THROUGH} instrument({ store }, [through(anything, { only: ['store.*'] })])`, undefined, 'no method'],
  ['WL3004', `${THROUGH} instrument(anything as import('pg').Pool, [through(anything)])`, undefined, "'query'"],
  ['WL3004', `${THROUGH} instrument(anything as import('pg').Client, [through(anything)])`, undefined, "'query'"],
  ['WL3041', 'console.log({ ...wrap(store), size: 1 })', 'wrap(store)', 'Pass `transparent: true`'],
  [
    'WL3041',
    'const a = delegate(() => store); const b = a as Store; () => ({ ...(anything ? b : {}) })',
    undefined,
    'no methods',
  ],
  ['WL3041', 'const a = new Wrapper(store); const { size, ...rest } = a', 'a', 'no methods'],
  ['WL3041', 'class A { #a = wrap(store); copy() { return Object.assign({}, this.#a); } }', 'this.#a', 'no methods'],
  ['WL3041', 'const a = instrument(store, { transparent: false }); ({ ...a })', 'a', 'no methods'],
  ['WL3041', 'const a = adapt<Store>(store); ({ ...a })', 'a', 'Name the members'],
  ['WL3042', 'const slow: Hooks = { around: async (_, next) => next() }; wrap(store, [slow])', 'slow', "makes 'fetch'"],
  ['WL3043', "const rules: Hooks = { only: ['clsoe'], before() {} }; wrap(store, rules)", 'rules', "mean 'close'?"],
  ['WL3043', 'const rules = [{ methods: { clsoe: {} } }] as any; delegate(() => store, rules)', 'rules', '`methods`'],
  ['WL3043', `${SDK} const rules = { only: ['chat.sned'] }; instrument(sdk, [rules])`, 'rules', "'chat.send'"],
  ['WL3030', `${REPORTED} instrument(db, [timed(() => {})])`, 'timed(() => {})', "'table.find', so that work"],
  ['WL3030', `${REPORTED} wrap(db, timed(() => {}))`, 'timed(() => {})', "'admin.ping', 'table.find'"],
  ['WL3005', `${SDK} wrap(sdk, { follow: ['opne'] })`, "'opne'", "Did you mean 'open'?"],
];

/** What `wrapless check` says of the branches of a call that compiles. No option makes these a diagnostic. */
const NOTES = [
  ['WL2010', 'instrument(anything as { close(): void; plugins: any })', "the value at 'plugins'"],
  ['WL2011', "interface Deep<T> { next(): Deep<T[]> } wrap<Deep<1>>(anything, { follow: ['next'] })", "'next.next."],
  ['WL2012', 'declare const names: string[]; wrap(store, { follow: names })', 'not visible'],
];

const FINE = [
  'wrap(store, { calls: 0, before() { this.calls++; } }); wrap(store, { calls: 0, before: anything })',
  "const rules: Hooks = { only: ['close', 'flush?'], except: ['on'], before() {} }; wrap(store, rules)",
  'const a = wrap(store, { transparent: true }); const b = instrument(store); ({ ...a, ...b })',
  'const a = wrap(store); Object.assign(a, store); const { size } = a; (a: object) => ({ ...a }); ({ ...(a && store) })',
  '[...wrap(new Set([1]))]',
  `${SDK} const slow: Hooks = { only: ['load'], around: async (_, next) => next() }; wrap(sdk, slow)`,
  'const cached: Hooks = { around: (_, next) => anything.get() ?? next() }; wrap(store, cached)',
  "wrap(store, { only: ['flush?', 'fetch?'], except: ['a.b?'], methods: { 'flush?': { before() {} } } })",
  'wrap(store, { methods: { fetch: { seen: new Map(), state: { count: 0 }, before() {} } } })',
  'wrap<Store & { flush?(): void }>(store, { methods: { flush: { before() {} } } })',
  `${SDK} ${THROUGH} instrument(sdk, [through(anything, { only: ['*'] }), through(anything, { only: ['flush?'] })])`,
  `${SDK} ${THROUGH} instrument({ a: sdk.chat, b: sdk.chat }, [through(anything, { only: ['b.*'] })])`,
  `${REPORTED} for (const operations of [true]) instrument(db, [timed(() => {}), { operations }])`,
  `${REPORTED} instrument(db, [timed(() => {}), { operations: false }]); instrument(db, { before() {} })`,
  `${REPORTED} instrument(db, [timed(() => {}), { follow: ['table'] }])`,
  'wrap(anything as Pool, { transparent: true }); wrap(anything as Pool, [{ transparent: false }])',
  "instrument(anything as Pool); wrap<Pick<Pool, 'connect'>>(anything); class Own { a() {} } wrap(new Own())",
  'const check = async () => {}; wrap(store, { before: () => void check(), after: check })',
  `${SDK} wrap(sdk, { aroundAsync: (_, next) => next(), except: ['query'] })`,
  `${SDK} instrument(sdk, { follow: ['open'], only: ['chat.send', 'open.fetch'] })`,
  `${HELPER} noted(store); console.log(noted); <T extends object>(value: T, shape?: Shape<T>) => wrap(value, { shape })`,
  'interface Tree { left: Tree; map(f: (tree: Tree) => Tree): Promise<Tree> }; wrap<Tree>(anything); adapt<Tree>(anything)',
  'type Deep<T> = { next(): Deep<T[]>; value: T }; wrap<Deep<number>>(anything)',
  "<T extends Store>(value: T) => wrap<Pick<T, 'fetch'>>(value)",
  'adapt<{ fetch(key: string): string; flush?(): void }>(store)',
  'wrap<Map<string, Missing>>(anything)',
  'adapt<{ fetch(key: string): void; size: unknown; close(): void | Promise<void> }>(store)',
  'adapt<{ fetch(key: string): Iterable<string>; size: {} }>(store)',
  "enum Size { One }; adapt<{ size: Size; fetch(key: string): string & { brand: 'id' } }>(store)",
  'interface Chain { add(item: 1): Chain }; adapt<Chain>(new Set<1>())',
  'adapt<{ load(): Promise<void>; read(): PromiseLike<1>; run(): void }>({ load: async () => 1, read: async () => 1, run: async () => 1 })',
  'interface Query extends PromiseLike<1> { where(): Query }; interface View { where(): View }; adapt<View>(anything as Query)',
  'adapt<{ read(): Promise<string> }>(anything as { read(done: () => void): void; read(): Promise<string> })',
  'adapt<{ get(): string; fail(): number }>(anything as { get<V>(): V; fail(): never })',
  '<V>(map: Map<string, V>) => adapt<{ get(key: string): Promise<V> | V | undefined }>(map)',
];

const MISSPELT_ADAPTER = "adapt(store, { forward: ['fetch'], bnd: true })";

const sources = [...[...FAULTS, ...WARNINGS, ...NOTES].map(([, line]) => line), ...FINE, MISSPELT_ADAPTER];
const files = {
  ...Object.fromEntries(sources.map((line, index) => [`src/${index}.ts`, PRELUDE + line])),
  'src/types.ts':
    "export type { Broken } from './broken.js'; const secret = Symbol(); export interface Hidden { [secret]: 1 }",
  'node_modules/pool/package.json': '{ "name": "pool", "types": "index.d.ts" }',
  'node_modules/pool/index.d.ts': 'export declare class Pool { connect(): void }',
  'src/broken.ts': 'export interface Broken { one(): void; two(: }',
};

describe.each([6, 7])('TypeScript %i', (typescript) => {
  const compiler = new Compiler({ fallback: 'warn' });
  let project;
  beforeAll(() => {
    project = createProject(files, { typescript, packages: ['@types/pg'] });
  });
  afterAll(() => compiler.close());
  // Bundlers get a copy, from the checker's thread.
  const compile = (line) =>
    structuredClone(compiler.compile(project.path('src', `${sources.indexOf(line)}.ts`), PRELUDE + line));

  test.each(FAULTS)('%s: %s', (code, line, place, message) => {
    const { diagnostics, sites } = compile(line);
    expect(diagnostics).toMatchObject([{ code, line: 5, severity: code.startsWith('WL1') ? 'error' : 'warning' }]);
    expect(formatDiagnostic(diagnostics[0])).toContain(message);
    if (place) expect((PRELUDE + line).slice(diagnostics[0].start, diagnostics[0].end)).toBe(place);
    expect(sites.map(({ outcome }) => outcome)).not.toContain('compiled');
  });

  test.each(WARNINGS)('%s: %s', (code, line, place, message) => {
    const { diagnostics, sites } = compile(line);
    expect([diagnostics, sites]).toMatchObject([[{ code, line: 5, severity: 'warning' }], [{ outcome: 'compiled' }]]);
    expect(formatDiagnostic(diagnostics[0])).toContain(message);
    if (place) expect((PRELUDE + line).slice(diagnostics[0].start, diagnostics[0].end)).toBe(place);
  });

  test('an unknown option of an adapter is named', () =>
    expect(compile(MISSPELT_ADAPTER).diagnostics).toContainEqual(
      expect.objectContaining({ code: 'WL3060', cause: "adapt() has no option 'bnd'.", mend: "Did you mean 'bind'?" }),
    ));

  test.each(NOTES)('%s: %s', (code, line, message) =>
    expect(compile(line)).toMatchObject({
      diagnostics: [],
      sites: [{ outcome: 'compiled', findings: [{ code, cause: expect.stringContaining(message) }] }],
    }),
  );

  test.each(FINE)('compiles %s', (line) => {
    const { diagnostics, sites } = compile(line);
    expect([diagnostics, [...new Set(sites.map(({ outcome }) => outcome))]]).toEqual([[], ['compiled']]);
  });
});

describe.each(['tspc, ES modules', 'Babel 8 on TypeScript 7'])('%s', (name) => {
  const build = (line, options) =>
    buildWith(
      hosts[name],
      { 'src/a.ts': `import { adapt, wrap } from 'wrapless';\n${line}` },
      { options, compilerOptions: { types: [] } },
    );

  test('fails the build, with the place, the cause and the mend', () =>
    expect(build('adapt<{ has(): boolean; sise: number }>(new Set());')).rejects.toThrow(
      /a\.ts[(:]2[,:]1.*WL1003.*no member 'sise'.*Did you mean 'size'/,
    ));

  test('fails on a fallback where asked to', () =>
    expect(build('wrap([1]);', { fallback: 'error' })).rejects.toThrow('WL2003'));

  test('a warning fails no build, unless it is asked to', async () => {
    const line = 'wrap(new Set(), { before: async () => {} });';
    expect((await build(line, { fallback: 'error' })).printed).toContain('WL3003');
    await expect(build(line, { warnings: 'error' })).rejects.toThrow(/error.*WL3003/);
  });

  test('refuses a bad option', () =>
    expect(build('', { fallback: 'never' })).rejects.toThrow(/fallback must be 'allow', 'warn' or 'error'/));
});

test('the reference page lists exactly the codes of the catalogue', () => {
  const page = readFileSync(join(root, 'docs', 'diagnostics.md'), 'utf8');
  const codes = Object.values(catalogue).map((message) => message([], [], [], [])[0]);
  expect(page.match(/(?<=^\| )WL\d+/gm)).toEqual([...new Set(codes)].sort());
});
