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
  /** Where types come from. Default: the project that owns the file, through `references` too. */
  tsconfig?: string | undefined;
  /** `false` leaves inline hooks as they are written, which suits a debugger but is slower. */
  inlineHooks?: boolean | undefined;
  /** The folder of the cache on disk, or `false` for none. Default: `node_modules/.cache/wrapless`. */
  cache?: boolean | string | undefined;
}

const RULES: Record<keyof Options, [expected: string, accepts: (value: unknown) => boolean]> = {
  fallback: ["'allow', 'warn' or 'error'", (value) => value === 'allow' || value === 'warn' || value === 'error'],
  tsconfig: ['a path', (value) => typeof value === 'string'],
  inlineHooks: ['true or false', (value) => typeof value === 'boolean'],
  cache: [
    'true, false or a path',
    (value) => typeof value === 'boolean' || (typeof value === 'string' && value !== ''),
  ],
};

/** Refuses a bad option. `hostKeys` are those that the host itself puts beside ours. */
export function checkOptions(options: object = {}, hostKeys: readonly string[] = []): Options {
  for (const [name, value] of Object.entries(options)) {
    if (hostKeys.includes(name)) continue;
    if (!Object.hasOwn(RULES, name)) {
      throw new TypeError(`wrapless: there is no option '${name}'. The options are ${Object.keys(RULES).join(', ')}`);
    }
    const [expected, accepts] = RULES[name as keyof Options];
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`wrapless: the option ${name} must be ${expected}, but got ${JSON.stringify(value)}`);
    }
  }
  const { fallback, tsconfig, inlineHooks, cache }: Options = options;
  return { fallback, tsconfig, inlineHooks, cache };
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
