import { sep } from 'node:path';
import type * as Babel from '@babel/core';
import { cacheKey, checkOptions, compilerFor, type Options } from '@wrapless/service';
import { ADDED_BY_CALLER, createPlugin, IS_PLUGIN } from './plugin.ts';

export { cacheKey, type Options };

type Api = Babel.ConfigAPI & { addExternalDependency(path: unknown): void };

/**
 * The plugin for Babel 7 and 8. It needs a TypeScript preset or plugin beside it.
 *
 * @example
 * // babel.config.js
 * export default { presets: ['@babel/preset-typescript'], plugins: ['wrapless/babel'] };
 */
export default function wrapless(api: object, options: Options = {}): { name: string } {
  const babel = api as Api;
  // This runs for every file, and Babel's own comparison of versions is slow.
  if (!/^(7\.(2[2-9]|[3-9]\d)|8)\./.test(babel.version)) babel.assertVersion('^7.22.0 || ^8.0.0-0');
  const checked = checkOptions(options);
  if (babel.caller((caller) => !!caller && ADDED_BY_CALLER in caller)) return { name: 'wrapless' };
  // Babel takes dependencies only now, before it names the file, but flattens nested lists only after the
  // transform. So each file gets a plugin of its own, with a list that is filled in between.
  babel.cache.never();
  const dependencies: string[] = [];
  const known = new Set<string>();
  babel.addExternalDependency(dependencies);
  return createPlugin(api, (fileName, text, mayInline) => {
    const examined = compilerFor(mayInline ? checked : { ...checked, inlineHooks: false }).examine(fileName, text);
    for (const path of examined.list('files'))
      if (!known.has(path) && known.add(path)) dependencies.push(path.replaceAll('/', sep));
    return examined.compiled;
  }) as { name: string };
}

Object.defineProperty(wrapless, IS_PLUGIN, { value: true });
