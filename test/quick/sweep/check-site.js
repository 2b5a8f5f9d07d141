// Holds one compiled site to what TypeScript says of its type. Each check throws.
import assert from 'node:assert/strict';

const hasOwnSymbol = ({ members }) => members.some(({ isSymbol, name }) => isSymbol && !(name in Symbol));

/** Whether each stated reason is true of a type. */
const REASONS = {
  WL2003: ({ hasIndex }) => hasIndex,
  WL2004: ({ isCallable }) => isCallable,
  WL1012: hasOwnSymbol,
};

/** An open class lacks the members whose symbols cannot be named, and forwards any symbol instead. */
function checkKeys(keys, members, isOpen = false) {
  // A well-known symbol that this Node lacks is `undefined`, as it would be in a class written by hand.
  const isSymbol = (key) => typeof key === 'symbol' || String(key) === 'undefined';
  const names = members.filter((each) => !each.isSymbol).map(({ name }) => name);
  const symbols = members.filter((each) => each.isSymbol);
  assert.deepEqual(keys.filter((key) => !isSymbol(key)).sort(), names.sort());
  assert.equal(Math.sign(symbols.length - keys.filter(isSymbol).length), Number(isOpen), 'the number of symbol keys');
  for (const { name } of symbols) assert.ok(typeof Symbol[name] !== 'symbol' || keys.includes(Symbol[name]), name);
}

/** Makes an instance on a target that has every method, and sees that each member leads to its namesake. */
function checkClass(make, members) {
  const target = new Proxy({}, { get: (_, key) => Object.assign((...args) => [key, ...args], { key }) });
  const instance = make(target);
  const prototype = Object.getPrototypeOf(instance);
  const keys = Reflect.ownKeys(prototype).filter(
    (key) => Object.getOwnPropertyDescriptor(prototype, key).value?.prototype !== prototype,
  );
  checkKeys(keys, members, !!instance[Symbol()]);
  for (const key of keys) assert.deepEqual(instance[key](1, 2), [key, 1, 2]);
}

export function checkSite(type, { api, outcome, findings }, make) {
  const members = type.members.filter(({ isPrivate }) => api === 'wrap' || !isPrivate);
  if (outcome === 'compiled') {
    assert.ok(!type.hasIndex, 'a class cannot serve an index signature');
    return checkClass(make, members);
  }
  const [reason] = findings;
  assert.ok(REASONS[reason?.code]?.(type), `${outcome}: ${reason?.code} ${reason?.cause}`);
  if (api === 'adapt' && outcome === 'runtime') {
    const listed = make({}).members.map(({ key }) => key);
    checkKeys(listed, members);
  }
}
