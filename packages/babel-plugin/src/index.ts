import type * as Babel from '@babel/core';
import { checkOptions, compilerFor, type Options, reportDiagnostics } from '../../compiler/src/index.ts';
import { applyEdits, type BabelApi } from './apply.ts';

export type { Options };

/**
 * The plugin for Babel 7 and 8. It needs a TypeScript preset or plugin beside it.
 *
 * @example
 * // babel.config.js
 * export default { presets: ['@babel/preset-typescript'], plugins: ['wrapless/babel'] };
 */
export default function wrapless(api: object, options: Options = {}): { name: string } {
  const babel = api as BabelApi & Babel.ConfigAPI;
  babel.assertVersion('^7.22.0 || ^8.0.0-0');
  const compiler = compilerFor(checkOptions(options));
  const plugin: Babel.PluginObj = {
    name: 'wrapless',
    // Before any visitor, so that the TypeScript plugin has yet to strip anything.
    pre({ opts: { filename }, code, path }) {
      const result = filename ? compiler.compile(filename, code) : undefined;
      if (!result) return;
      reportDiagnostics(result.diagnostics, code);
      if (result.edits.length > 0) applyEdits(babel, path, result);
    },
    visitor: {},
  };
  return plugin as { name: string };
}
