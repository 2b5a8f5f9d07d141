import { resolve } from 'node:path';
import { loaderEntry, loaderPlugin } from '@wrapless/bundlers/loader-rule';
import { checkOptions } from '@wrapless/service';
import type { Options } from '@wrapless/service/options';

export type { Options };

/** The part of Next's configuration that we change. Declared here, so that our types do not need those of Next. */
interface NextConfig {
  outputFileTracingRoot?: string;
  turbopack?: { root?: string; rules?: object };
  webpack?: ((config: WebpackConfig, context: object) => WebpackConfig) | null;
}

interface WebpackConfig {
  plugins?: unknown[];
}

/** Turbopack's rules are keyed by glob. This spelling is not one that a user's own rule is likely to have. */
const SOURCES = '*.{tsx,ts,mts,cts,jsx,js,mjs,cjs}';

function extend(config: NextConfig, options: Options | undefined): NextConfig {
  const { turbopack, webpack } = config;
  const root = config.outputFileTracingRoot || turbopack?.root;
  // 'foreign' is all of node_modules but `transpilePackages`.
  const rule = { condition: { not: 'foreign' }, loaders: [loaderEntry(options, root && resolve(root))] };
  return {
    ...config,
    turbopack: { ...turbopack, rules: { [SOURCES]: rule, ...turbopack?.rules } },
    webpack(given, context) {
      const own = webpack ? webpack(given, context) : given;
      return Object.assign(own, { plugins: [...(own.plugins ?? []), loaderPlugin(options)] });
    },
  };
}

/**
 * Adds wrapless to Next's configuration, for Turbopack and webpack. `config` may also be a promise or a function,
 * as Next allows, and comes back in the same form.
 *
 * @example
 * // next.config.ts
 * import { withWrapless } from 'wrapless/next';
 * export default withWrapless({ reactStrictMode: true }, { fallback: 'warn' });
 */
export function withWrapless<Config extends object>(config: Config = {} as Config, options?: Options): Config {
  checkOptions(options);
  if (typeof config === 'function')
    return ((...args: unknown[]) => withWrapless(Reflect.apply(config, undefined, args), options)) as Config;
  if (config instanceof Promise) return config.then((settled) => withWrapless(settled, options)) as Config;
  return extend(config, options) as Config;
}

export default withWrapless;
