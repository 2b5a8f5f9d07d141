import { relative } from 'node:path';
import type { Compiled } from '@wrapless/compiler';
import { Compiler } from './compiler.ts';
import { load, ownVersion } from './load.cts';
import { checkOptions, type Options } from './options.ts';
import { readText } from './project/text-files.ts';

export const hashOf = (value: unknown): string =>
  (load('node:crypto') as typeof import('node:crypto'))
    .createHash('sha256')
    .update(JSON.stringify(value))
    .digest('hex')
    .slice(0, 32);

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
 * @example
 * // metro.config.js
 * module.exports = { cacheVersion: require('wrapless/babel').cacheKey() };
 */
export function cacheKey(options: Options = {}): string {
  const compiler = new Compiler(checkOptions(options));
  try {
    const files = new Set(
      compiler.workspace.projectsOf(options.tsconfig ?? 'tsconfig.json').flatMap((each) => each.ownFiles()),
    );
    const fingerprints = [...files].sort().flatMap((file) => {
      const compiled = compiler.compile(file, readText(file) ?? '');
      return compiled ? [[relative('', file), fingerprintOf(compiled)]] : [];
    });
    return hashOf([ownVersion(), fingerprints]);
  } finally {
    compiler.close();
  }
}
