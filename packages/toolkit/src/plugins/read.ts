import {
  BEHAVIOUR_NAMES,
  checkFunction,
  checkObject,
  type Members,
  type Options,
  readOptions,
  refuse,
} from '@wrapless/runtime/internal';

/** A plugin, checked and copied. */
export interface CheckedPlugin {
  name: string;
  options: Options;
  members: ((host: object) => unknown) | undefined;
  extensions: Map<string, Options>;
}

const PLUGIN_NAMES = /* @__PURE__ */ BEHAVIOUR_NAMES.concat('name', 'members', 'extensions');

function readExtensions({ name, extensions = {} }: Members): Map<string, Options> {
  if (Array.isArray(extensions)) refuse('extensions', 'an object of hooks by plugin name', extensions);
  return new Map(
    Object.entries(checkObject(extensions, 'extensions')).map(([other, behaviour]) => {
      if (other === name) refuse('each key of extensions', 'the name of another plugin', other);
      return [other, readOptions(checkObject(behaviour, `extensions.${other}`), BEHAVIOUR_NAMES)];
    }),
  );
}

export function readPlugin(value: unknown): CheckedPlugin {
  const plugin = checkObject(value, 'a plugin');
  if (typeof plugin === 'function') refuse('a plugin', 'an object (call a factory, or construct a class)', plugin);
  const { name, members } = plugin;
  if (typeof name !== 'string' || !name) refuse("a plugin's name", 'a string that is not empty', name);
  try {
    // Other keys pass for the plugin's own state, so the likeliest slips need a check of their own.
    for (const key of ['method', 'member', 'extension']) {
      if (typeof plugin[key] === 'object' && !(`${key}s` in plugin)) refuse('the key', `'${key}s'`, key);
    }
    return {
      name,
      options: readOptions(plugin, PLUGIN_NAMES),
      members: members === undefined ? undefined : checkFunction(members, 'members').bind(plugin),
      extensions: readExtensions(plugin),
    };
  } catch (error) {
    if (error instanceof TypeError) error.message += ` (in plugin '${name}')`;
    throw error;
  }
}
