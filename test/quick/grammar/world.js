// What generated programs import, and the calls that are made on each site. It only runs inside a `Realm`.
import { isWrapper, unwrap } from '../../../dist/esm/runtime/src/index.js';

const MOST_LINES = 1000;
/** A call is over when this many microtasks in a row have added nothing to the trace. */
const QUIET_TICKS = 24;

const CALLS = [
  ['plain', (wrapper) => wrapper.plain(3, 'b')],
  ['load', (wrapper) => wrapper.load('key')],
  ['plain', (wrapper) => wrapper.plain()],
  ['fails', (wrapper) => wrapper.fails(0)],
  ['load', (wrapper) => wrapper.load()],
  ['plain', (wrapper) => wrapper.plain(0, 1, 2, 3)],
];
const CALLS_BY_TYPE = {
  Subject: CALLS,
  Keyed: [...CALLS, ['split', (wrapper) => wrapper[Symbol.split](1)]],
  Client: [...CALLS, ['inner.plain', ({ inner }) => inner.plain(1)], ['inner.load', ({ inner }) => inner.load(2)]],
};

const sites = new Map();
const linesAtLoad = new Map();
let resetModule;
let lines;
let labels;
let objects;
let fuel;
/** How many microtasks have passed since the call, if that is compared. */
let tick;

// The source text of a function and the engine's messages hold names, which the compiler is free to change.
Function.prototype.toString = () => 'function';
Error.prototype.toString = function () {
  return this.name;
};

/** Shows a value without running its code. An object has a number, so the trace tells when two are the same. */
function show(value, depth = 3) {
  if (typeof value === 'string') return JSON.stringify(value.length > 200 ? `${value.length} characters` : value);
  if (typeof value === 'bigint') return `${BigInt.asIntN(64, value)}n`;
  if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
  if (labels.has(value)) return labels.get(value);
  if (isWrapper(value)) return `wrapper of ${show(unwrap(value))}`;
  if (value instanceof Promise) return 'a promise';
  if (!objects.has(value)) objects.set(value, objects.size + 1);
  const id = `#${objects.get(value)}`;
  if (typeof value === 'function') return `${id} function ${value.name}/${value.length}`;
  if (value instanceof Error) return `${id} ${value.name}${value.message.startsWith('own') ? ` ${value.message}` : ''}`;
  if (value instanceof RegExp) return `${id} ${value}`;
  if (depth === 0) return id;
  const members = Object.keys(value)
    .slice(0, 12)
    .map((key) => {
      const property = Object.getOwnPropertyDescriptor(value, key);
      return `${key}: ${property.get ? 'a getter' : show(property.value, depth - 1)}`;
    });
  return Array.isArray(value) ? `${id} [${members.join(', ')}] of ${value.length}` : `${id} {${members.join(', ')}}`;
}

function record(event, ...values) {
  if (lines.length >= MOST_LINES) return;
  lines.push(`${event} ${values.map((value) => show(value)).join(', ')}${tick ? ` (microtask ${tick})` : ''}`);
}

export const log = (...values) => record('log', ...values);
export const opaque = (value) => value;
export const run = (action, ...args) => action(...args);
export const resolved = (value) => Promise.resolve(value);
export const later = (action) => void resolved().then(() => record('later', action()));
export const state = {};
export const records = {
  get: (key) => stored.get(key),
  set: (key, value) => void stored.set(key, value),
};
let stored;

export function note(...values) {
  record('note', ...values);
  return values[0];
}

export function tag(strings, value) {
  record('tag', strings, strings.raw.join(), value);
  return value;
}

export function spend() {
  if (--fuel < 0) throw new Error('own: out of fuel');
}

export function attempt(action) {
  try {
    record('returned', action());
  } catch (error) {
    record('threw', error);
  }
}

export class Box {
  constructor(value) {
    this.value = value;
  }
}

export const probe = {
  get value() {
    record('probe read');
    return 5;
  },
  set value(value) {
    record('probe written', value);
  },
  self(value) {
    record('probe called', this === probe, value);
    return value;
  },
};

Object.defineProperty(globalThis, 'globalGetter', { get: () => record('global read') ?? 6 });

class Inner {
  size = 2;

  plain(...args) {
    record('target plain', this, ...args);
    return 10 + args.length;
  }

  load(...args) {
    record('target load', this, ...args);
    return args.length > 0 ? Promise.resolve('row') : Promise.reject(new RangeError('own: rejected'));
  }
}

class Target extends Inner {
  inner = new Inner();

  fails(...args) {
    record('target fails', this, ...args);
    throw new SyntaxError('own: thrown');
  }

  [Symbol.split](...args) {
    record('target split', this, ...args);
    return 20;
  }
}

function makeTarget(name) {
  const target = new Target();
  labels.set(target, `${name} target`).set(target.inner, `${name} inner target`);
  return target;
}

function reset() {
  [lines, labels, objects, stored, fuel, tick] = [[], new Map(), new Map(), new WeakMap(), 200, 0];
  Object.assign(state, { count: 0, value: undefined });
  delete globalThis.lateGlobal;
  resetModule();
}

export function onReset(action) {
  resetModule = action;
  linesAtLoad.clear();
  sites.clear();
  reset();
}

export const site = (id, type, timing, make) => sites.set(id, { type, isTimed: timing === 'timed', make });

/** Makes a call while the module is loading. Its lines open the trace of that site. */
export function atLoad(id, action) {
  reset();
  attempt(() => action(makeTarget('early')));
  linesAtLoad.set(id, lines);
  reset();
}

/**
 * Compiled code only hands out the wrapper in place of the target where the method's type allows that result. So for
 * the other methods, the two count as the same.
 */
function recordOutcome(event, name, value) {
  const mayBeTarget = event === 'returned' && name.endsWith('plain');
  record(event, !mayBeTarget && isWrapper(value) ? unwrap(value) : value);
}

async function makeCall(name, action, isTimed) {
  let outcome;
  const settled = (event) => (value) => {
    if (isTimed) recordOutcome(event, name, value);
    else outcome = [event, name, value];
  };
  record(`call ${name}`);
  try {
    const result = action();
    recordOutcome('returned', name, result);
    if (result instanceof Promise) result.then(settled('resolved'), settled('rejected'));
  } catch (error) {
    record('threw', error);
  }
  for (let quiet = 0; quiet < QUIET_TICKS; quiet++) {
    const { length } = lines;
    await undefined;
    if (isTimed) tick++;
    if (lines.length > length) quiet = 0;
  }
  tick = 0;
  if (outcome) recordOutcome(...outcome);
}

/** Makes two wrappers at a site, which capture different values, and calls them in turn. */
async function drive(id) {
  reset();
  lines.push(...(linesAtLoad.get(id) ?? []));
  const { type, isTimed, make } = sites.get(id);
  try {
    const wrappers = [make(makeTarget('first'), 1), make(makeTarget('second'), 2)];
    for (const [index, [name, call]] of CALLS_BY_TYPE[type].entries()) {
      if (index === 2) globalThis.lateGlobal = 8;
      await makeCall(name, () => call(wrappers[index % 2]), isTimed);
    }
    record('state', state.count, state.value);
  } catch (error) {
    record('could not wrap', error);
  }
}

/**
 * Drives each site of the program. Node reports unhandled rejections afterwards and in order, so one more rejection
 * marks the end of each site, and carries what its trace needs.
 */
export async function driveAll() {
  for (const id of sites.keys()) {
    await drive(id);
    Promise.reject(new EndOfSite(lines, labels, objects));
  }
}

class EndOfSite {
  constructor(...recording) {
    this.recording = recording;
  }
}

/** The trace of each site, given the reasons of all unhandled rejections. */
export function tracesFrom(reasons) {
  const [traces, pending] = [[], []];
  for (const reason of reasons) {
    if (reason instanceof EndOfSite) {
      [lines, labels, objects] = reason.recording;
      for (const each of pending.splice(0)) record('unhandled', each);
      traces.push(lines);
    } else pending.push(reason);
  }
  return traces;
}
