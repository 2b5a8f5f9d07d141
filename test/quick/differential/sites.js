// Generates call sites. Each is the body of a function of `{ targets, resolve, log, later, drop }`.
import fc from 'fast-check';
import { optionEntries } from './hooks.js';
import { declareInterface, isData, isInherited, keyName, keyValue, members } from './members.js';

const targetKind = fc.constantFrom('class', 'class', 'literal', 'frozen', 'bare');

const SPELLINGS = {
  literal: (entries) => `{\n    ${entries}\n  }`,
  asserted: (entries) => `({\n    ${entries}\n  } satisfies object as any)`,
  spread: (entries) => `{ ...{\n    ${entries}\n  } }`,
  variable: (entries) => `hide<WrapOptions<T>>({\n    ${entries}\n  })`,
};

const WRAPPERS = {
  wrap: (options) => `return wrap<T>(targets[0], ${options});`,
  inferred: (options) => `return wrap(targets[0] as T, ${options});`,
  delegate: (options) => `return delegate<T>(resolve, ${options});`,
  instance: (options) => `return new Wrapper<T>(targets[0], ${options});`,
  subclass: (options, override) =>
    `class Sub extends Wrapper<T> { ${override} constructor(target: T) { super(target, ${options}); } }
  return new Sub(targets[0]);`,
  inheritedConstructor: (options, override) =>
    `class Sub extends Wrapper<T> { ${override} }\n  return new Sub(targets[0], ${options});`,
};

const isSubclass = ({ api }) => api === 'subclass' || api === 'inheritedConstructor';

const overrideOf = ({ key }) =>
  `${keyName(key)}(...args: any[]) { log('override'); return super[${keyValue(key)}](...args); }`;

export const wrapperSite = fc
  .record({
    api: fc.constantFrom('wrap', 'wrap', 'delegate', ...Object.keys(WRAPPERS)),
    spelling: fc.constantFrom('literal', 'literal', 'literal', 'literal', ...Object.keys(SPELLINGS)),
    members,
    targetKind,
  })
  // The `constructor` of any subclass hides a member of that name.
  .filter((site) => !isSubclass(site) || site.members.every(({ key }) => key !== 'constructor'))
  .chain((site) => {
    const methods = site.members.filter((member) => !isData(member));
    const overridden = methods.find(({ form, presence }) => form === 'method' && presence === 'required');
    return optionEntries(methods, site.api === 'delegate' ? [] : ['bind', 'transparent']).map((entries) => ({
      ...site,
      isPlain: !entries && !isSubclass(site),
      isTransparent: /transparent: (?!false)/.test(entries),
      types: declareInterface('T', site.members),
      body: WRAPPERS[site.api](
        entries ? SPELLINGS[site.spelling](entries) : '',
        overridden ? overrideOf(overridden) : '',
      ),
    }));
  });

const ROUTES = {
  renamed: (to) => `'${to}'`,
  constants: (to) => `{ to: '${to}', prepend: ['first', null], append: [1.5] }`,
  values: (to) => `{ to: '${to}', append: [log, ...[2]] }`,
  function: (to) => `(source: any, ...args: any[]) => source.${to}('routed', ...args)`,
  get: (to) => `{ get: (source: any) => source.${to} }`,
  getAndSet: (to) => `{ get: (source: any) => source.${to}, set(source: any, value: any) { source.${to} = value; } }`,
};

const routesFor = (member) => {
  if (member.presence === 'absent') return ['same'];
  return isData(member)
    ? ['same', 'same', 'renamed', 'get', 'getAndSet']
    : ['same', 'same', 'same', 'renamed', 'constants', 'values', 'function'];
};

const ADAPTERS = {
  adapt: (options) => `return adapt<T, S>(targets[0], ${options});`,
  adapter: (options) => `return new (adapter<T, S>(${options}))(targets[0]);`,
  combine: (options) => `return combine<T>({ a: targets[0] as S, b: targets[1] as S }, ${options});`,
};

function adapterOptions({ api, members: list, flags, hasForward }) {
  if (api === 'combine') return `from: { ${list.map(({ key }, index) => `${keyName(key)}: '${'ab'[index % 2]}'`)} }`;
  const forward = list.filter(({ route }) => route === 'same').map(({ key }) => keyValue(key));
  const map = list.flatMap(({ key, route, to }) => (route === 'same' ? [] : `${keyName(key)}: ${ROUTES[route](to)}`));
  return [...flags, `map: { ${map.join(', ')} }`, ...(hasForward ? [`forward: [${forward}]`] : [])].join(', ');
}

/** `hiddenBody` is the same call with options that the compiler cannot see, which leaves it to the runtime. */
export const adapterSite = fc
  .record({
    api: fc.constantFrom('adapt', 'adapt', 'adapter', 'adapter', 'combine'),
    members,
    targetKind,
    flags: fc.subarray(['bind: true', 'expose: true', "isa: 'source'"]),
    hasForward: fc.boolean(),
    choices: fc.array(fc.nat(34), { minLength: 5, maxLength: 5 }),
  })
  .map(({ choices, ...given }) => {
    const list = given.members.map((member, index) => {
      const routes = given.api === 'combine' ? ['same'] : routesFor(member);
      const route = routes[choices[index] % routes.length];
      return { ...member, route, to: route === 'same' ? member.key : `inner${index}` };
    });
    const hasForward =
      given.hasForward && given.api !== 'combine' && list.every(({ to }) => typeof to === 'string' && !isInherited(to));
    const site = { ...given, members: list, hasForward, isAdapter: true };
    const options = `{ ${adapterOptions(site)} }`;
    const served = list.map((member) => ({ ...member, key: member.to }));
    return {
      ...site,
      types: `${declareInterface('T', list)}\n${declareInterface('S', served)}`,
      body: ADAPTERS[site.api](options),
      hiddenBody: ADAPTERS[site.api](`hide(${options})`),
    };
  });
