// Generates the members of an interface, and writes them as TypeScript.
import fc from 'fast-check';

/** The symbols that a generated program declares, by their source text. */
export const SYMBOLS = new Map([
  [Symbol.iterator, 'Symbol.iterator'],
  [Symbol.asyncIterator, 'Symbol.asyncIterator'],
  [Symbol.for('shared'), 'shared'],
  [Symbol('own'), 'own'],
]);

const PLAIN_KEYS = ['get', 'set', 'put', 'size', 'next', 'delete', 'target', 'hooks', 'source', 'bound', 'Get'];
const BUILT_IN_KEYS = ['name', 'length', 'arguments', 'caller', 'call', 'apply', 'bind', 'prototype'];
const INHERITED_KEYS = ['constructor', '__proto__', 'toString', 'valueOf', 'hasOwnProperty'];
const ODD_KEYS = ['odd-key', '', '0', '1.5', 'a"b\\', '</script>', 'é', '\u2028', '#hash', '__two', '__@at', '${x}'];

/** Names that generated code could clash with. */
const PARAMETERS = ['key', 'value', 'target', 'args', 'self', 'result', 'swap', 'TARGET', 'pin', 'method', 'é', '{}'];

/** What a method does, and the type that it declares for that. */
const RESULTS = {
  number: 'number',
  list: 'unknown[]',
  self: 'this',
  undeclaredSelf: 'void',
  throws: 'number',
  callsItself: 'number',
  callsBack: 'number',
  promise: 'Promise<number>',
  promisedSelf: 'Promise<this>',
  rejects: 'Promise<number>',
  thenable: 'PromiseLike<number>',
  promiseSubclass: 'Promise<number>',
};

const DATA_TYPES = { data: 'unknown', getter: 'number', link: 'this', handler: '(() => void) | null' };

export const isData = ({ form }) => form in DATA_TYPES;
export const isInherited = (key) => key in Object.prototype;

const member = fc
  .record({
    key: fc.oneof(
      ...[PLAIN_KEYS, PLAIN_KEYS, BUILT_IN_KEYS, INHERITED_KEYS, ODD_KEYS, [...SYMBOLS.keys()]].map((keys) =>
        fc.constantFrom(...keys),
      ),
    ),
    form: fc.constantFrom(
      'method',
      'method',
      'method',
      'overloads',
      'function',
      'function',
      ...Object.keys(DATA_TYPES),
    ),
    presence: fc.constantFrom('required', 'required', 'required', 'required', 'present', 'absent'),
    readonly: fc.boolean(),
    parameters: fc.uniqueArray(fc.constantFrom(...PARAMETERS), { maxLength: 5 }),
    required: fc.nat(3),
    rest: fc.boolean(),
    result: fc.constantFrom(...Object.keys(RESULTS)),
  })
  // Node reads `constructor.prototype` to print an object, a different number of times for a Proxy.
  .filter(({ key, form }) => key !== 'constructor' || (form !== 'getter' && form !== 'link'))
  .map((each) => ({
    ...each,
    // No object lacks what it inherits.
    presence: each.presence === 'absent' && isInherited(each.key) ? 'present' : each.presence,
    readonly: each.readonly && each.form !== 'method' && each.form !== 'overloads',
    parameters: isData(each) ? [] : [...(each.result === 'callsBack' ? ['callback'] : []), ...each.parameters],
  }));

export const members = fc.uniqueArray(member, { minLength: 1, maxLength: 5, selector: ({ key }) => key });

export const keyValue = (key) => SYMBOLS.get(key) ?? JSON.stringify(key);

/** A key as the name of a member. Only when computed is `__proto__` or `constructor` an ordinary one. */
export function keyName(key) {
  if (typeof key === 'symbol' || isInherited(key)) return `[${keyValue(key)}]`;
  return /^(\w+|1\.5)$/.test(key) ? key : keyValue(key);
}

function declare(each) {
  const { key, form, presence, readonly, parameters, required, rest, result } = each;
  const name = `${readonly ? 'readonly ' : ''}${keyName(key)}${presence === 'required' ? '' : '?'}`;
  if (isData(each)) return `${name}: ${DATA_TYPES[form]};`;
  const list = parameters.map(
    (parameter, index) =>
      `${parameter}${index < required ? '' : '?'}: ${parameter === 'callback' ? '(from: unknown) => void' : 'any'}`,
  );
  const signature = `(${[...list, ...(rest ? ['...more: unknown[]'] : [])].join(', ')})`;
  if (form === 'function') return `${name}: ${signature} => ${RESULTS[result]};`;
  return `${form === 'overloads' ? `${name}(): ${RESULTS[result]}; ` : ''}${name}${signature}: ${RESULTS[result]};`;
}

export const declareInterface = (name, list) =>
  `interface ${name} {\n${list.map((each) => `  ${declare(each)}\n`).join('')}}`;
