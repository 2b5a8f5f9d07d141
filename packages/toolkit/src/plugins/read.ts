import {
  BEHAVIOUR_NAMES,
  checkFunction,
  checkObject,
  type Fn,
  type Members,
  type Options,
  readInPlace,
  refuse,
} from '@wrapless/runtime/internal';

/** What a plugin and an extension can both hold, checked and copied. */
export interface Part {
  options: Options;
  members: ((host: object) => unknown) | undefined;
  /** One for each set in a list. They may be async, so they are not joined as a wrapper's are. */
  onWraps: Fn[];
}

export interface CheckedPlugin extends Part {
  name: string;
  extensions: Map<string, Part>;
}

const EXTENSION_NAMES = /* @__PURE__ */ BEHAVIOUR_NAMES.concat('members');
const PLUGIN_NAMES = /* @__PURE__ */ EXTENSION_NAMES.concat('name', 'extensions');

/** The sets of a list, or the one set that is no list. */
function setsOf(value: unknown, name: string): Members[] {
  const sets = Array.isArray(value) ? value.flat(9).filter((set) => set !== false && set !== undefined) : [value];
  return sets.map((set) =>
    typeof set === 'function'
      ? refuse(name, 'an object (call a factory, or construct a class)', set)
      : checkObject(set, name),
  );
}

/** The one set that has this key, if any. */
function holderOf(sets: Members[], key: string): Members | undefined {
  const [holder, second] = sets.filter((set) => set[key] !== undefined);
  if (!second) return holder;
  throw new TypeError(
    `wrapless: two sets in a list have \`${key}\`. A list is the hooks of one plugin: load each plugin by itself`,
  );
}

function readPart(sets: Members[], known: readonly string[]): Part {
  // Other keys pass for the plugin's own state, so the likeliest slips need a check of their own.
  for (const set of sets) {
    for (const key of ['method', 'member', 'extension']) {
      if (typeof set[key] === 'object' && !(`${key}s` in set)) refuse('the key', `'${key}s'`, key);
    }
  }
  const holder = holderOf(sets, 'members');
  return {
    options: readInPlace(sets, known),
    members: holder && checkFunction(holder.members, 'members').bind(holder),
    onWraps: sets.flatMap((set) => set.onWrap?.bind(set) ?? []),
  };
}

function readExtensions(name: string, extensions: unknown = {}): Map<string, Part> {
  if (Array.isArray(extensions)) refuse('extensions', 'an object of hooks by plugin name', extensions);
  return new Map(
    Object.entries(checkObject(extensions, 'extensions')).map(([other, extension]) => {
      if (other === name) refuse('each key of extensions', 'the name of another plugin', other);
      return [other, readPart(setsOf(extension, `extensions.${other}`), EXTENSION_NAMES)];
    }),
  );
}

export function readPlugin(value: unknown): CheckedPlugin {
  const sets = setsOf(value, 'a plugin');
  const name = holderOf(sets, 'name')?.name;
  if (typeof name !== 'string' || !name) refuse("a plugin's name", 'a string that is not empty', name);
  try {
    const part = readPart(sets, PLUGIN_NAMES);
    return { name, ...part, extensions: readExtensions(name, holderOf(sets, 'extensions')?.extensions) };
  } catch (error) {
    if (error instanceof TypeError) error.message += ` (in plugin '${name}')`;
    throw error;
  }
}
