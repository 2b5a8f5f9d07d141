import { relative } from 'node:path';
import { type Compiled, isInstalled } from '@wrapless/compiler';
import { hashOf, hashOfOwnCode } from './cache/hash.ts';
import { Compiler } from './compiler.ts';
import { readText } from './disk/text-files.ts';
import { checkOptions, type Options } from './options.ts';
import { configPathOf } from './project/workspace.ts';

/** Changes exactly when what we do to a file changes. */
export const fingerprintOf = (compiled: Compiled | undefined): string =>
  hashOf(
    compiled
      ? [
          compiled.edits,
          compiled.imports,
          compiled.code,
          compiled.diagnostics.map(({ severity, cause }) => [severity, cause]),
        ]
      : null,
  );

/**
 * A text that changes whenever the code generated for a project does. It is for a tool that caches each
 * file by its own text, and takes one key for the whole build: Metro, or ts-jest.
 *
 * It covers `./tsconfig.json`, or the option `tsconfig`, with its references. Under ts-jest, name one that lists the
 * tests. As babel-loader's `cacheIdentifier`, it has that cache notice a new declaration file that nothing imports.
 *
 * @example
 * // metro.config.js
 * module.exports = { cacheVersion: require('wrapless/babel').cacheKey() };
 */
export function cacheKey(options: Options = {}): string {
  const compiler = new Compiler(checkOptions(options));
  try {
    const projects = [...compiler.workspace.family(configPathOf(options.tsconfig ?? 'tsconfig.json'))];
    const files = new Set(projects.flatMap(({ base }) => base.survey.files.filter((file) => !isInstalled(file))));
    const fingerprints = [...files].sort().flatMap((file) => {
      const compiled = compiler.compile(file, readText(file) ?? '');
      return compiled ? [[relative('', file), fingerprintOf(compiled)]] : [];
    });
    return hashOf([hashOfOwnCode(), fingerprints]);
  } finally {
    compiler.close();
  }
}
