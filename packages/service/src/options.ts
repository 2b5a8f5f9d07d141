import { resolve } from 'node:path';

/**
 * The options that every host takes.
 *
 * @example
 * { "transform": "wrapless/transformer", "fallback": "error" }
 */
export interface Options {
  /** What to do about a call that is left to the runtime. Default: `'allow'`. */
  fallback?: 'allow' | 'warn' | 'error' | undefined;
  /** `'error'` makes each warning with a code WL3xxx fail the build. Default: `'warn'`. */
  warnings?: 'warn' | 'error' | undefined;
  /** Where types come from. Default: the project that owns the file, through `references` too. */
  tsconfig?: string | undefined;
  /** `false` leaves inline hooks as they are written, which suits a debugger but is slower. */
  inlineHooks?: boolean | undefined;
  /**
   * `false` leaves out the friendly errors for a detached method and for a target that is not an object, so that a
   * method is the forwarder that one would write by hand. Adapters stay sealed. Default: `true`.
   */
  checks?: boolean | undefined;
  /**
   * The folder of the cache on disk, or `false` for none. Default: `node_modules/.cache/wrapless`.
   *
   * Where this is not given, `WRAPLESS_CACHE` is read, in which `off`, `no`, `none` and `0` also mean `false`. A
   * read-only folder is still used for reading, with no warning.
   */
  cache?: boolean | string | undefined;
}

const RULES: Record<keyof Options, [expected: string, accepts: (value: unknown) => boolean]> = {
  fallback: ["'allow', 'warn' or 'error'", (value) => value === 'allow' || value === 'warn' || value === 'error'],
  warnings: ["'warn' or 'error'", (value) => value === 'warn' || value === 'error'],
  tsconfig: ['a path', (value) => typeof value === 'string'],
  inlineHooks: ['true or false', (value) => typeof value === 'boolean'],
  checks: ['true or false', (value) => typeof value === 'boolean'],
  cache: [
    'true, false or a path',
    (value) => typeof value === 'boolean' || (typeof value === 'string' && value !== ''),
  ],
};

export const OPTION_NAMES = Object.keys(RULES) as readonly (keyof Options)[];

/** What a value has to be, if this one will not do. */
export function expectedOf(name: keyof Options, value: unknown): string | undefined {
  const [expected, accepts] = RULES[name];
  return value === undefined || accepts(value) ? undefined : expected;
}

/** The value that a text stands for, as a shell gives it. A folder named `off` is written `./off`. */
export function optionFromText(name: keyof Options, text: string): string | boolean {
  if (expectedOf(name, true)) return text;
  if (/^\s*(true|1|on|yes|enabled?)\s*$/i.test(text)) return true;
  return /^\s*(false|0|off|no|none|disabled?)\s*$/i.test(text) ? false : text;
}

/** Refuses a bad option. `hostKeys` are those that the host itself puts beside ours. */
export function checkOptions(options: object = {}, hostKeys: readonly string[] = []): Options {
  for (const [name, value] of Object.entries(options)) {
    if (hostKeys.includes(name)) continue;
    if (!Object.hasOwn(RULES, name)) {
      throw new TypeError(`wrapless: there is no option '${name}'. The options are ${OPTION_NAMES.join(', ')}`);
    }
    const expected = expectedOf(name as keyof Options, value);
    if (expected) {
      throw new TypeError(`wrapless: the option ${name} must be ${expected}, but got ${JSON.stringify(value)}`);
    }
  }
  const own: Options = Object.fromEntries(OPTION_NAMES.map((name) => [name, (options as Options)[name]]));
  // A configuration may pass on a variable of the environment as it is.
  return typeof own.cache === 'string' ? { ...own, cache: optionFromText('cache', own.cache) } : own;
}

/** Stands for the options that decide what becomes of a file, given its types. */
export function outputOptions(options: Options): unknown[] {
  const { fallback = 'allow', warnings = 'warn', inlineHooks = true, checks = true } = options;
  return [fallback, warnings, inlineHooks, checks];
}

/** The options with absolute paths, for a host whose relative paths start from a root of its own. */
export function optionsFrom(root: string, options: Options): Options {
  const { tsconfig, cache } = options;
  return {
    ...options,
    tsconfig: tsconfig && resolve(root, tsconfig),
    cache: typeof cache === 'string' ? resolve(root, cache) : cache,
  };
}
