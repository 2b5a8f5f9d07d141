// What the compiler says of `forward`, and of the older forms whose types do not fit.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Compiler, formatDiagnostic, splice } from '../../../dist/esm/service/src/index.js';
import { cliProject, leanConfig } from '../../harness/cli-project.js';

const PRELUDE = `import { adapt, adapter, combine, delegate, forward, instrument, wrap, Wrapper } from 'wrapless';
import { Elsewhere, type Hidden } from './types.js'; declare const anything: any; interface Context { user: string }
interface Store { size: number; fetch(key: string): string; close(): void } declare const store: Store;
class Builder { move() { return this; } turn(): this { return this; } clone(): Builder { return new Builder(); } build() {} }
`;

/** A class A with the fields `a` and `b`, whose interface has these members. */
const classWith = (members, calls, { base = '', body = '' } = {}) =>
  `interface A { ${members} } class A ${base} { a = store; b = store; ${body} static { ${calls} } }`;
const toA = (options) => `forward(this, (self) => self.a${options ? `, ${options}` : ''});`;
const TO_B = 'forward(this, (self) => self.b);';
const CLOSE = 'close(): void';
const CALLS_BACK = 'get(): Promise<string>; get(done: () => void): void';
const toGeneric = (result) => `forward(this, () => anything as { get<T>(): ${result} });`;
const failure = (body) =>
  `class A extends Error { a = { message: '' }; ${body} static { ${toA("{ only: ['message'] }")} } }`;

/** The code, a line of source, the text that is pointed at, and a part of the message. */
const REPORTED = [
  ['WL1001', `interface A extends Missing {} ${classWith('', toA())}`, 'forward', "'Missing' does not resolve"],
  ['WL1003', classWith('fetched(): string', toA("{ only: ['fetched'] }")), "'fetched'", "Did you mean 'fetch'?"],
  ['WL1004', classWith(CLOSE, toA("{ map: { close: 'clsoe' } }")), "'clsoe'", "Did you mean 'close'?"],
  ['WL1005', classWith('size(): number', toA()), 'forward', "write 'size' in the class"],
  ['WL1007', classWith(CLOSE, toA("{ only: ['clsoe'] }")), "'clsoe'", "a member of A. Did you mean 'close'?"],
  ['WL1007', classWith(CLOSE, toA("{ except: ['unheard'] }")), "'unheard'", 'an interface that has the name'],
  ['WL1007', classWith(CLOSE, toA("{ map: { clsoe: 'close' } }")), 'clsoe', '`map` names'],
  [
    'WL1012',
    'interface A extends Hidden {} class A { static { forward(this, () => anything); } }',
    'forward',
    '[secret]',
  ],
  ['WL1019', classWith('fetch(key: string): Promise<string>', toA()), 'forward', 'Pass `async: true`'],
  ['WL1019', classWith('fetch(key: string): Promise<number>', toA('{ async: true }')), 'forward', 'Promise<number>'],
  ['WL1019', classWith('close(): this', toA()), 'forward', 'provides void'],
  ['WL1020', classWith(CLOSE, toA('{ bind: true }')), 'bind', 'one of only, except, map, async'],
  ['WL1020', classWith(CLOSE, toA('{ only: [], map: { close: () => {} } }')), '() => {}', 'a member that you write'],
  ['WL1020', 'adapter<Store>({ plain: true })', 'adapter', 'gives a class'],
  ['WL1020', 'adapt<Store>(store, { plain: true, expose: true })', 'adapt', '`expose`'],
  ['WL1020', 'adapt<string[]>([], { plain: true })', 'adapt', 'an index or a call signature'],
  ['WL1050', "forward(Elsewhere, () => store, { only: ['close'] })", 'Elsewhere', 'not a class that this file'],
  ['WL1050', '(Class: typeof Builder) => forward(Class, () => store)', 'Class', 'Pass `this`'],
  ['WL1050', 'class A { run() { forward(this, () => store); } }', 'this', 'Pass `this`'],
  ['WL1050', 'declare class A {} forward(A, () => store)', 'A', 'Pass `this`'],
  ['WL1051', classWith(CLOSE, toA() + TO_B), 'forward', "'close': self.a, self.b. List it under `except`"],
  ['WL1051', classWith(CLOSE, toA("{ only: ['close'] }").repeat(2)), "'close'", "'close'"],
  [
    'WL1052',
    `class B { close() {} } ${classWith(CLOSE, toA(), { base: 'extends B' })}`,
    'forward',
    "self.a have 'close'",
  ],
  ['WL1053', classWith('fetch(context: Context, key: string): string', toA()), 'forward', "'context' (Context) would"],
  ['WL1053', classWith('fetch(): string', toA()), 'forward', "nothing would be passed as 'key'"],
  ['WL1053', classWith("fetch(key: string): 'a'", toA()), 'forward', 'gives string in place of "a"'],
  ['WL3052', classWith('fetch(key: string | number): string', toA()), 'forward', "'key' (string | number) would"],
  [
    'WL1053',
    classWith('get<T>(): Promise<T | undefined>', toGeneric('T | undefined')),
    'forward',
    'Pass `async: true`',
  ],
  ['WL1053', classWith('get<T>(): T | undefined', toGeneric('Promise<T>')), 'forward', 'gives a promise where'],
  ['WL3055', classWith('get<T>(): Promise<T>', toGeneric('T')), 'forward', 'Pass `async: true`'],
  ['WL3055', 'adapt<{ get<T>(): Promise<T> }, { get<T>(): T | undefined }>(anything)', 'adapt', 'Pass `async: true`'],
  ['WL3055', classWith(CALLS_BACK, 'forward(this, () => anything, { async: true });'), 'forward', 'declares `void`'],
  ['WL3055', `adapt<{ ${CALLS_BACK} }>(anything, { async: true })`, 'adapt', "write 'get' in `map`"],
  ['WL3054', failure(''), "'message'", "declares 'message' as a property"],
  [
    'WL3054',
    `import { Widget } from './widget.js'; ${classWith('', toA("{ only: ['size'] }"), { base: 'extends Widget' })}`,
    "'size'",
    'hides the forwarder',
  ],
  [
    'WL1054',
    `class B { size = 0 } ${classWith('', toA("{ only: ['size'] }"), { base: 'extends B', body: 'declare size: number;' })}`,
    "'size'",
    'base class',
  ],
  [
    'WL3050',
    `abstract class B { abstract erase(): void } ${classWith(`${CLOSE}; erase(): void`, toA(), { base: 'extends B' })}`,
    'forward',
    "'erase'",
  ],
  ...['self.get()', 'self.#own', 'self.list[0]!', "self.map.get('a')!", 'self.held.value ?? store'].map((target) => [
    'WL3050',
    `interface A<S> { ${CLOSE}; erase(): void } class A<S extends Store> { get!: () => S; #own!: S; list!: S[]; \
map!: Map<string, S>; held!: { value?: S }; static { forward(this, (self) => ${target}); } }`,
    'forward',
    "'erase'",
  ]),
  ['WL1053', classWith('size: 1', toA()), 'forward', 'gives number in place of 1'],
  ['WL1053', classWith(CLOSE, 'forward(this, (self) => self.a as Partial<Store>);'), 'forward', 'optional'],
  [
    'WL1053',
    classWith('get(): Date', 'forward(this, () => ({ get: () => store }));'),
    'forward',
    'Store in place of Date',
  ],
  ['WL1053', classWith('get(): this', 'forward(this, () => ({ get: () => store }));'), 'forward', 'Store in place of'],
  ['WL1054', classWith('', toA("{ only: ['size'] }"), { body: 'size = 0;' }), "'size'", 'A defines that member'],
  [
    'WL1054',
    `class C { size = 0 } class B extends C { declare size: 0 } ${classWith('size: 0', toA("{ only: ['size'] }"), { base: 'extends B' })}`,
    "'size'",
    'base class',
  ],
  ['WL1054', classWith('', toA("{ map: { end: 'close' } }"), { body: 'end() {}' }), 'end', 'A defines'],
  [
    'WL1054',
    `class B { size = 0 } ${classWith('size: number', toA(), { base: 'extends B' })}`,
    'forward',
    'base class',
  ],
  ['WL1055', classWith(CLOSE, `if (anything) ${toA()}`), 'forward', 'no statement of a static block'],
  ['WL1055', `${classWith(CLOSE, '')} new A(); forward(A, (self) => self.a)`, 'forward', 'just after the class'],
  ['WL1055', classWith(CLOSE, 'const own = store; forward(this, () => own);'), 'own', 'variable of the static block'],
  ['WL1055', classWith(CLOSE, 'forward(this, () => this.prototype.a);'), 'this', 'means something else'],
  ['WL1055', classWith(CLOSE, toA('anything')), 'anything', '`options` is not a constant'],
  [
    'WL1055',
    classWith(CLOSE, toA("{ map: { close: { to: 'fetch', prepend: [`${anything}`] } } }")),
    undefined,
    'prepend',
  ],
  ['WL1055', classWith(CLOSE, 'forward(this, (self) => wrap<Store>(self.a));'), 'wrap', 'another function of wrapless'],
  ['WL1055', classWith(CLOSE, toA('{ only: anything }') + TO_B), 'anything', '`only` is not a constant'],
  ['WL1056', `${classWith('[key]: 1', 'forward(this, () => anything);')} const key = Symbol();`, 'forward', '[key]'],
  ['WL2050', classWith(CLOSE, `if (anything) ${toA("{ only: ['close'] }")}`), 'forward', 'The runtime adds'],
  ['WL2050', classWith(CLOSE, toA('{ only: anything }')), 'anything', '`only` is not a constant'],
  ['WL3050', classWith(`${CLOSE}; erase(): void; flush?(): void`, toA()), 'forward', "gives A 'erase', which"],
  ['WL3050', classWith(`${CLOSE}; size: number`, toA("{ except: ['size'] }")), 'forward', "'size'"],
  [
    'WL3050',
    'interface A extends ArrayLike<1> {} class A { static { forward(this, () => [1 as const]); } }',
    'forward',
    '[index]',
  ],
  ['WL3051', classWith('', toA()), 'forward', 'adds no member to A'],
  [
    'WL3052',
    classWith('fetch(user: string, key: string): string', toA()),
    'forward',
    "'user' would be passed as 'key'",
  ],
  ['WL3052', 'adapt<{ fetch(context: Context, key: string): string }, Store>(store)', 'adapt', "'context' (Context)"],
  [
    'WL3052',
    'adapt<{ fetch(context: any, key: string): string }>(store)',
    'adapt',
    "'context' would be passed as 'key'",
  ],
  [
    'WL3052',
    "adapter<{ get(): string }, Store>({ map: { get: 'fetch' } })",
    'adapter',
    "the source's 'fetch': nothing",
  ],
  ['WL3052', 'combine<{ fetch(id: number): string }>({ store })', 'combine', "'id' (number) would be passed as"],
  ['WL3053', "wrap<Pick<Builder, 'move'>>(new Builder())", 'wrap', "lacks 'build', 'clone', 'turn'"],
  ['WL3053', "adapt<Pick<Builder, 'turn' | 'clone'>>(new Builder())", 'adapt', "of 'turn' is declared as Builder"],
  ['WL3053', "adapt(new Builder(), { forward: ['move'] })", 'adapt', "'move'"],
  ['WL3053', "adapt<{ go(): Builder }>(new Builder(), { map: { go: 'move' } })", 'adapt', "'go'"],
  ['WL3053', 'interface Mover { move(): Builder } wrap<Mover>(new Builder())', 'wrap', 'this Mover again'],
  ['WL3053', "delegate<Pick<Set<1>, 'add'>>(() => anything)", 'delegate', "'add'"],
  ['WL3053', "class A extends Wrapper<Pick<Builder, 'move'>> {}", 'Wrapper', "'move'"],
  ['WL3053', "interface Q { where(): Q; run(): void } wrap<Pick<Q, 'where'>>(anything)", 'wrap', "lacks 'run'"],
];

const FINE = [
  failure('declare message: string;'),
  classWith('get<T>(): Promise<T>', toGeneric('Promise<T>')),
  `abstract class B { abstract close(): void; abstract erase(): void } interface A extends B {} \
abstract class A extends B { a = store; static { ${toA()} } }`,
  `interface Rows<R> { columns(): (keyof R)[]; draft(row: Partial<R>): Partial<R> } interface A<R> extends Rows<R> {} \
class A<R> { rows!: Rows<R>; static { forward(this, (self) => self.rows); } }`,
  `<B extends new (...args: any[]) => object>(Base: B) => class extends Base { a = store; declare size: number; \
static { ${toA("{ only: ['size'] }")} } }`,
  classWith(CLOSE, toA("{ only: ['close'] }") + TO_B.replace(');', ", { only: [], map: { end: 'close' } });"), {
    body: 'declare end: () => void;',
  }),
  `abstract class B { abstract close(): void } ${classWith(CLOSE, toA(), { base: 'extends B' })}`,
  `class B { erase() {} } ${classWith(`${CLOSE}; erase(): void`, toA(), { base: 'extends B' })}`,
  classWith(`${CLOSE}; injected: 1`, toA(), { body: 'declare injected: 1;' }),
  classWith('fetch(key: string, unused: Context): unknown; readonly size: number | null', toA()),
  'interface A<K, V> extends Map<K, V> {} class A<K, V> { #map = new Map<K, V>(); static { forward(this, (self) => self.#map); } }',
  'interface A extends Omit<Promise<1>, symbol> {} class A { static { forward(this, () => Promise.resolve(1 as const)); } }',
  "interface A extends Pick<string, 'replace' | 'length'> {} class A { static { forward(this, () => 'text'); } }",
  'adapt<{ fetch(key: string, unused: Context): string }>(store); adapt<{ fetch(key?: string | number): string }>(store)',
  "adapt<{ get(): string }>(store, { map: { get: { to: 'fetch', prepend: ['a'] } } }); adapt<Store>(anything)",
  'interface View { forEach(visit: (value: 1, key: 1, view: View) => void): void } adapt<View>(new Set<1>())',
  "wrap<Pick<Builder, 'clone'>>(new Builder()); wrap<Builder>(new Builder()); wrap(new Builder())",
  "instrument<Pick<Builder, 'move'>>(new Builder()); wrap<Pick<Builder, 'move'>>(new Builder(), { transparent: true })",
  'interface Mover { move(): this } wrap<Mover>(new Builder()); adapt<Mover>(new Builder())',
  "interface Log { child(): Log; end(): void } wrap<Pick<Log, 'child'>>(anything); wrap<Pick<Uint8Array, 'slice'>>(anything)",
  'const plain = adapt<Store>(store, { plain: true }); ({ ...plain })',
];

const SHOWN = `import { forward } from 'wrapless';
interface Preview { readonly isPreview: boolean; pin(): void }
class Preview {
  #support = { isPreview: true, pin() {} };
  static {
    forward(this, (self) => self.#support);
  }
  forward() {}
}
`;

const sources = [...REPORTED.map(([, line]) => line), ...FINE];
const files = {
  ...Object.fromEntries(sources.map((line, index) => [`src/${index}.ts`, PRELUDE + line])),
  'src/types.ts': 'const secret = Symbol(); export interface Hidden { [secret]: 1 } export class Elsewhere {}',
  'src/widget.d.ts': 'export declare class Widget { size: number }',
  'src/shown.ts': SHOWN,
  'tsconfig.json': leanConfig(),
};

describe.each([6, 7])('TypeScript %i', (typescript) => {
  const compiler = new Compiler({ fallback: 'warn' });
  let project;
  beforeAll(() => {
    project = cliProject(files, { typescript });
  });
  afterAll(() => compiler.close());
  const compile = (line) =>
    structuredClone(compiler.compile(project.path('src', `${sources.indexOf(line)}.ts`), PRELUDE + line));

  test.each(REPORTED)('%s: %s', (code, line, place, message) => {
    const { diagnostics } = compile(line);
    expect(diagnostics).toMatchObject([{ code, line: 5, severity: code.startsWith('WL1') ? 'error' : 'warning' }]);
    expect(formatDiagnostic(diagnostics[0])).toContain(message);
    if (place) expect((PRELUDE + line).slice(diagnostics[0].start, diagnostics[0].end)).toBe(place);
  });

  test.each(FINE)('compiles %s', (line) => {
    const { diagnostics, sites } = compile(line);
    expect([diagnostics, [...new Set(sites.map(({ outcome }) => outcome))]]).toEqual([[], ['compiled']]);
  });

  test.each(['', '\uFEFF'])('the output has no import, no helper and no static block, and no line moves', (mark) => {
    const output = splice(mark + SHOWN, compiler.compile(project.path('src/shown.ts'), mark + SHOWN)).toString();
    expect(output.split('\n').map((line) => line.trim())).toEqual([
      ';',
      ...SHOWN.split('\n', 4)
        .slice(1)
        .map((line) => line.trim()),
      '',
      'get isPreview() { return this.#support.isPreview; } pin(...args) { return this.#support.pin(...args); }',
      ...['', 'forward() {}', '}', ''],
    ]);
  });
});

test('check lists the call, and explain shows its members', async () => {
  const project = cliProject({ 'src/shown.ts': SHOWN });
  const [checked, explained] = await Promise.all([
    project.wrapless('check'),
    project.wrapless('explain', 'src/shown.ts:6'),
  ]);
  expect(checked.stdout).toContain('shown.ts:6:5 forward<Preview>: compiled');
  expect(explained.stdout).toContain(
    'class Preview {\n  get isPreview() {\n    return this.#support.isPreview;\n  }\n  pin(',
  );
});
