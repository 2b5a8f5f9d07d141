// Generates clients whose types refer to each other, and lists of hooks for them, as data and as source text.
import fc from 'fast-check';

/** How each kind of member is declared. `N` stands for the type that it leads to. */
export const DECLARATIONS = {
  link: 'readonly @: N',
  back: 'readonly @: N0',
  data: 'readonly @: { id: string }',
  builtIn: 'readonly @: Map<string, string>',
  value: '@(a: number): number',
  throws: '@(a: number): number',
  self: '@(a: number): this',
  root: '@(a: number): N0',
  child: '@(a: number): N',
  promisedChild: '@(a: number): Promise<N>',
  callback: '@(work: (child: N) => void): void',
  resolves: '@(a: number): Promise<number>',
  rejects: '@(a: number): Promise<number>',
  lazy: '@(a: number): Query',
  lazyFailing: '@(a: number): Query',
  stream: '@(a: number): AsyncIterable<number>',
  streamFailing: '@(a: number): AsyncIterable<number>',
  promisedStream: '@(a: number): Promise<AsyncIterable<number>>',
  take: '@(given: unknown): number',
};

export const isData = ({ kind }) => DECLARATIONS[kind].startsWith('readonly');
export const isAsync = ({ kind }) => DECLARATIONS[kind].includes('): Promise<');
export const givesChild = ({ kind }) => ['child', 'promisedChild', 'callback'].includes(kind);

const KINDS = [...Object.keys(DECLARATIONS), 'link', 'link', 'link', 'child', 'lazy'];

/** A name stands for one kind in all types, since `follow` goes by name. Some are also the names of hooks. */
const ODD_NAMES = { value: 'error', link: '_inner', resolves: 'after' };

const typeOf = (count) =>
  fc
    .array(fc.record({ kind: fc.constantFrom(...KINDS), to: fc.nat(count - 1), isOdd: fc.nat(4) }), {
      minLength: 3,
      maxLength: 7,
    })
    .map((members) => {
      const named = members.map(({ kind, to, isOdd }, index) => ({
        name: (isOdd === 0 && ODD_NAMES[kind]) || `${kind}${index % 2}`,
        kind,
        to,
      }));
      // Each type has a method, so that no object of it is plain data.
      return [...new Map(named.map((each) => [each.name, each])).values(), { name: 'take', kind: 'take' }];
    });

/** The methods and links within three steps of the root. */
function placesIn(types, index = 0, above = []) {
  return types[index].flatMap((member) => {
    const keys = [...above, member.name];
    const goesOn = keys.length < 3 && (member.kind === 'link' || givesChild(member));
    const own = isData(member) && member.kind !== 'link' ? [] : [{ keys, path: keys.join('.'), member }];
    return [...own, ...(goesOn ? placesIn(types, member.to, keys) : [])];
  });
}

const hookNames = fc.subarray(['before', 'around', 'after', 'error']);
const itemHookNames = fc.constantFrom([], [], [], ['eachItem', 'afterItems'], ['eachItem'], ['afterItems']);
const hooks = fc.tuple(hookNames, itemHookNames).map((lists) => lists.flat());

function setOf(places) {
  const some = (list) => fc.uniqueArray(fc.constantFrom(...list), { minLength: 1, maxLength: 3 });
  const paths = (list) => some(list.map(({ path }) => path));
  const asyncPlaces = places.filter(({ member }) => isAsync(member) && !givesChild(member));
  // With no compiler, `only` is all that tells which methods are async.
  const asyncOnly = fc.record({
    hooks: hookNames.map((names) => [...names, 'aroundAsync']),
    only: asyncPlaces.length > 0 ? paths(asyncPlaces) : fc.constant([]),
  });
  return fc.oneof(
    { weight: 6, arbitrary: fc.record({ hooks }) },
    { weight: 1, arbitrary: fc.record({ hooks, only: paths(places) }) },
    { weight: 1, arbitrary: fc.record({ hooks, except: paths(places) }) },
    { weight: 1, arbitrary: asyncOnly },
    {
      weight: 2,
      arbitrary: fc.record({
        hooks,
        level: fc.record({ place: fc.constantFrom(...places), hooks: hooks.filter((names) => names.length > 0) }),
      }),
    },
  );
}

const hookText = (name, tag) =>
  ({
    before: `before: (call: any) => log('${tag} before', call.path, call.method, call.target)`,
    around: `around(call: any, next: any) { log('${tag} around', call.path); return next(); }`,
    aroundAsync: `async aroundAsync(call: any, next: any) { log('${tag} aroundAsync', call.path); return next(); }`,
  })[name] ?? `${name}: (call: any, value: any) => log('${tag} ${name}', call.path, value)`;

function setText({ hooks: names, only, except, level }, index) {
  const inner = level?.hooks.map((name) => hookText(name, `${index}.own`)).join(', ');
  const entries = [
    ...names.map((name) => hookText(name, index)),
    only && `only: ${JSON.stringify(only)}`,
    except && `except: ${JSON.stringify(except)}`,
    level && `methods: { ${level.place.keys.reduceRight((text, key) => `${key}: { ${text} }`, inner)} }`,
  ];
  return `{ ${entries.filter(Boolean).join(',\n      ')} }`;
}

const declare = (members, index) =>
  `  interface N${index} { readonly id: string; ${members
    .map(({ name, kind, to }) => DECLARATIONS[kind].replace(/\bN\b/, `N${to}`).replace('@', name))
    .join('; ')} }`;

function textOf({ types, api, deep, settle, follow, sets, isHidden }) {
  const flags = [
    ...(api === 'instrument' && deep ? [] : [`deep: ${deep}`]),
    ...(api === 'instrument' && settle === 'awaited' ? [] : [`settle: '${settle}'`]),
    `follow: ${JSON.stringify(follow)}`,
  ];
  const written = sets.map(setText).map((text) => (isHidden ? `hide(${text})` : text));
  const options = `[\n    ${[`{ ${flags.join(', ')} }`, 'false', ...written].join(',\n    ')}\n  ]`;
  const call = {
    instrument: `instrument<N0>(target, ${options})`,
    wrap: `wrap<N0>(target, ${options})`,
    delegate: `delegate<N0>(() => target, ${options})`,
    Wrapper: `new Wrapper<N0>(target, ${options})`,
    helper: `shaped<N0>(target, ${options})`,
  }[api];
  return `(target: any) => {\n${types.map(declare).join('\n')}\n  return ${call};\n}`;
}

export const treeSite = fc
  .integer({ min: 1, max: 3 })
  .chain((count) => fc.array(typeOf(count), { minLength: count, maxLength: count }))
  .chain((types) => {
    const places = placesIn(types);
    const followable = places.filter(({ member }) => member.kind === 'link' || givesChild(member));
    return fc.record({
      types: fc.constant(types),
      api: fc.constantFrom('instrument', 'instrument', 'instrument', 'wrap', 'delegate', 'Wrapper', 'helper'),
      deep: fc.constantFrom(true, true, true, false),
      settle: fc.constantFrom('awaited', 'awaited', 'promises'),
      follow: fc.subarray([...new Set(followable.map(({ member }) => member.name))]),
      sets: fc.array(setOf(places), { minLength: 1, maxLength: 3 }),
      isHidden: fc.constantFrom(false, false, false, true),
    });
  })
  .filter(({ deep, follow }) => deep || follow.length > 0)
  .map((site) => ({ ...site, text: textOf(site) }));

export const programOf = (sites) => `import { delegate, instrument, type Shape, Wrapper, wrap } from 'wrapless';
const log: (...values: unknown[]) => void = require('log');
const hide = <V,>(value: V): V => value;
const shaped = <T extends object>(target: T, sets: any[], shape?: Shape<T>): T => wrap(target, [{ shape }, ...sets]);
interface Query extends PromiseLike<number> { where(): Query; exec(): Promise<number> }
export const makers = [\n${sites.map(({ text }) => text).join(',\n')}\n];\n`;
